package hookline.ui.tools;

import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.edit.GateEdit;
import hookline.circuit.edit.Sketch;
import hookline.design.edit.Edit;
import hookline.figure.CodeDrawing;
import hookline.figure.EditMarks;
import hookline.ui.paint.Controls;
import hookline.ui.state.Editor;
import hookline.ui.state.GateEditing;
import hookline.ui.state.Session;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.SegmentedButton;

/** Edits the gates of one layer of Stim text: a click places a one-qubit gate, and a drag a two-qubit one. */
public final class GateTool implements Tool {
    /** How far from a qubit the mouse may be, in units of the lattice. */
    private static final double REACH = 0.27;

    private final Session session;
    private final GateEditing gates;
    private final GateChords chords = new GateChords();
    private final ObjectProperty<Gate> single = new SimpleObjectProperty<>(Gate.H);
    private final ObjectProperty<Gate> pair = new SimpleObjectProperty<>(Gate.CX);
    private final Lazy<List<Node>> settings = new Lazy<>(this::makeSettings);
    private final List<List<Action>> edits;
    private final List<Action> steps;
    private final List<Action> follows;
    private Optional<Spot> mouse = Optional.empty();

    /** A command, with the keys that run it. The first is the one to show. */
    public record Action(String name, Runnable run, List<KeyCombination> keys) {
        Action(String name, Runnable run, String... keys) {
            this(name, run, Stream.of(keys).map(KeyCombination::keyCombination).toList());
        }
    }

    GateTool(Session session) {
        this.session = session;
        gates = session.gates();
        edits = List.of(
                List.of(
                        new Action(
                                "Cut",
                                () -> gates.cut(gates.selected.get().isEmpty() ? allQubits() : chosen()),
                                "Shortcut+X"),
                        new Action("Copy", () -> gates.copy(List.copyOf(gates.selected.get())), "Shortcut+C"),
                        new Action("Paste", gates::paste, "Shortcut+V")),
                List.of(
                        onGates("Reverse", GateEdit.Reverse::new, "F"),
                        onGates("Delete", GateEdit.Delete::new, "Delete", "Backspace"),
                        onGates("Move to the Layer Before", qubits -> new GateEdit.Move(qubits, -1), "Shortcut+Left"),
                        onGates("Move to the Layer After", qubits -> new GateEdit.Move(qubits, 1), "Shortcut+Right")),
                List.of(
                        new Action(
                                "Insert a Layer",
                                () -> gates.apply("Insert a Layer", (sketch, tick) -> new GateEdit.InsertLayer()),
                                "Shortcut+Insert"),
                        new Action(
                                "Delete the Layer",
                                () -> gates.apply("Delete the Layer", (sketch, tick) -> new GateEdit.DeleteLayer()),
                                "Shortcut+Delete",
                                "Shortcut+Backspace"),
                        onQubits(
                                "Remove the Qubits",
                                qubits -> gates.apply(
                                        "Remove Qubits", (sketch, tick) -> new GateEdit.RemoveQubits(qubits)),
                                "Shift+Delete"),
                        new Action("Derive the Detectors Anew", gates::rederive, "Shortcut+D")),
                List.of(new Action("Select All", this::selectAll, "Shortcut+A")));
        steps = List.of(
                new Action("Previous", () -> step(-1), "Q"),
                new Action("Next", () -> step(1), "E"),
                new Action("Five Back", () -> step(-5), "Shift+Q"),
                new Action("Five On", () -> step(5), "Shift+E"),
                new Action("First", () -> session.viewpoint().showTick(0), "Home"),
                new Action("Last", () -> session.viewpoint().showTick(Integer.MAX_VALUE), "End"));
        follows = List.of(
                onQubits("An X Error", qubits -> gates.strike(qubits, 'X'), "X"),
                onQubits("A Y Error", qubits -> gates.strike(qubits, 'Y'), "Y"),
                onQubits("A Z Error", qubits -> gates.strike(qubits, 'Z'), "Z"),
                new Action("Nothing", () -> gates.followed.set(Optional.empty()), "Space"));
    }

    /** Its commands that change the circuit or the selection, in groups. */
    public List<List<Action>> edits() {
        return edits;
    }

    /** Its commands that go to another layer. */
    public List<Action> steps() {
        return steps;
    }

    /** Its commands that choose what to follow through the layers. */
    public List<Action> follows() {
        return follows;
    }

    private Action onGates(String name, Function<List<Integer>, GateEdit> edit, String... keys) {
        return onQubits(name, qubits -> gates.change(name, qubits, edit), keys);
    }

    private Action onQubits(String name, Consumer<List<Integer>> run, String... keys) {
        return new Action(name, () -> withChosen(run), keys);
    }

    private void withChosen(Consumer<List<Integer>> run) {
        if (chosen().isEmpty()) {
            session.tell("First point at a qubit, or drag around some to select them.");
        } else {
            run.accept(chosen());
        }
    }

    private List<Node> makeSettings() {
        IntFunction<List<Gate>> ofArity = arity -> Stream.of(Gate.values())
                .filter(gate -> gate.isQuantum() && gate.arity() == arity)
                .sorted(Comparator.comparingInt((Gate gate) -> gate.name().length())
                        .thenComparing(Gate::name))
                .toList();
        ChoiceBox<Gate> click = Controls.choice(ofArity.apply(1), Gate::name, single, single::set);
        ChoiceBox<Gate> drag = Controls.choice(ofArity.apply(2), Gate::name, pair, pair::set);
        click.setTooltip(Controls.tooltip("The gate that a click places"));
        drag.setTooltip(Controls.tooltip("The gate that a drag from one qubit to another places"));
        Stream.of(click, drag).forEach(box -> box.setPrefWidth(72));
        SegmentedButton scopes = Controls.segments(
                List.of(Sketch.Scope.values()),
                scope -> Words.capitalized(Words.lowerCase(scope).replace('-', ' ')),
                gates.scope,
                gates.scope::set);
        scopes.setTooltip(
                Controls.tooltip(
                        "Where an edit applies: in this layer alone, in every round that has the same layer, or also at every qubit that stands as this one does."));
        return List.of(captioned("Click", click), captioned("Drag", drag), scopes);
    }

    private static Node captioned(String text, Node control) {
        Label label = Controls.label(text, "muted");
        label.setGraphic(control);
        label.setContentDisplay(ContentDisplay.RIGHT);
        return label;
    }

    @Override
    public Editor editor() {
        return session.editor();
    }

    @Override
    public String name() {
        return "Gate";
    }

    @Override
    public String shortcut() {
        return "Shift+G";
    }

    @Override
    public String hint() {
        return "Click or drag between qubits to place a gate. Drag around qubits to select; double-click to add one. Q and E step, F reverses, and gates have Crumble's keys.";
    }

    @Override
    public List<Node> settings() {
        return settings.get();
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        return Optional.empty();
    }

    @Override
    public void consider(Optional<Gesture> gesture) {
        mouse = gesture.map(Gesture::end).or(() -> mouse);
    }

    private Optional<Integer> qubitAt(Spot spot) {
        return session.viewpoint().sketch().flatMap(sketch -> sketch.qubitNear(new Place(spot.x(), spot.y()), REACH));
    }

    /** The selection, or else the qubit under the mouse. */
    private List<Integer> chosen() {
        return gates.selected.get().isEmpty()
                ? mouse.flatMap(this::qubitAt).stream().toList()
                : gates.selected.get().stream().sorted().toList();
    }

    private List<Integer> allQubits() {
        return session.viewpoint().sketch().stream()
                .flatMap(sketch ->
                        Arrays.stream(sketch.circuit().program().qubits()).boxed())
                .toList();
    }

    private void selectAll() {
        gates.selected.set(Set.copyOf(allQubits()));
    }

    private Optional<Instruction> gateFor(Gesture gesture) {
        return qubitAt(gesture.start())
                .filter(any -> !gesture.alternative())
                .flatMap(from -> qubitAt(gesture.end())
                        .flatMap(to -> from.equals(to)
                                ? Optional.of(new Instruction(single.get(), new int[] {from}))
                                        .filter(any -> gesture.isClick())
                                : Optional.of(new Instruction(pair.get(), new int[] {from, to}))));
    }

    private boolean selects(Gesture gesture) {
        return gesture.alternative() || qubitAt(gesture.start()).isEmpty();
    }

    @Override
    public void finish(Gesture gesture, int clicks) {
        if (!selects(gesture)) {
            gateFor(gesture).ifPresent(gate -> gates.place(List.of(gate)));
        } else if (clicks == 2 && qubitAt(gesture.start()).isEmpty()) {
            gates.apply(
                    "Add a Qubit",
                    (sketch, tick) -> sketch.qubitAt(sketch.freePlaceNear(
                            new Place(gesture.end().x(), gesture.end().y()))));
        } else {
            session.tell("");
            Set<Integer> before = gesture.alternative() ? gates.selected.get() : Set.of();
            Set<Integer> touched = Set.copyOf(
                    gesture.isClick()
                            ? qubitAt(gesture.end()).stream().toList()
                            : allQubits().stream()
                                    .filter(qubit -> isBoxed(qubit, gesture))
                                    .toList());
            gates.selected.set(Stream.concat(before.stream(), touched.stream())
                    .filter(qubit -> !(gesture.isClick() && before.contains(qubit) && touched.contains(qubit)))
                    .collect(Collectors.toSet()));
        }
    }

    private boolean isBoxed(int qubit, Gesture gesture) {
        Place at = session.viewpoint().sketch().orElseThrow().placeOf(qubit);
        return gesture.encloses(at.x(), at.y());
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        if (selects(gesture)) {
            gesture.drawFrame(drawing);
        }
        session.viewpoint()
                .sketch()
                .ifPresent(sketch -> session.viewpoint()
                        .tick()
                        .ifPresent(tick -> gateFor(gesture).ifPresent(gate -> {
                            List<Instruction> all = sketch.atPlacesLike(List.of(gate), tick, gates.scope.get());
                            new EditMarks(drawing, sketch)
                                    .drawPreview(
                                            all,
                                            gate.gate() + (all.size() > 1 ? " at " + all.size() + " places" : "")
                                                    + " in "
                                                    + sketch.repetitionsOf(tick, gates.scope.get())
                                                            .size() + " of "
                                                    + Words.count(
                                                            sketch.circuit()
                                                                    .timeline()
                                                                    .totalRounds(),
                                                            "round"));
                        })));
    }

    @Override
    public boolean handle(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_RELEASED) {
            finishChord(chords.release(), event.isShiftDown());
            return false;
        }
        boolean plain = !event.isShortcutDown() && !event.isAltDown();
        if (plain && chords.press(event.getCode())) {
            return true;
        }
        if (event.getCode() == KeyCode.ESCAPE) {
            gates.clear();
            return true;
        }
        Optional<Action> action = Stream.concat(edits.stream(), Stream.of(steps, follows))
                .flatMap(List::stream)
                .filter(each -> each.keys().stream().anyMatch(keys -> keys.match(event)))
                .findFirst();
        action.ifPresent(each -> each.run().run());
        return action.isPresent();
    }

    private void step(int layers) {
        session.viewpoint().showTick(session.viewpoint().tick().orElse(0) + layers);
    }

    private void finishChord(String chord, boolean inverse) {
        if (chord.matches("[XYZ]")) {
            withChosen(qubits -> gates.strike(qubits, chord.charAt(0)));
        }
        GateChords.gateOf(chord, inverse)
                .ifPresent(gate -> withChosen(qubits -> gates.place(
                        switch (gate.arity()) {
                            case 0 ->
                                List.of(Instruction.measuring(List.of(Pauli.positive(Bits.of(qubits.stream()
                                        .flatMapToInt(qubit -> IntStream.of(0, 1)
                                                .filter(bit -> chord.charAt(2) != "ZX".charAt(bit))
                                                .map(bit -> 2 * qubit + bit))
                                        .toArray())))));
                            case 1 ->
                                qubits.stream()
                                        .map(qubit -> new Instruction(gate, new int[] {qubit}))
                                        .toList();
                            default -> towardsTheMouse(gate);
                        })));
    }

    /** Each selected qubit gets the partner that is to it as the qubit under the mouse is to the first of them. */
    private List<Instruction> towardsTheMouse(Gate gate) {
        Sketch sketch = session.viewpoint().sketch().orElseThrow();
        Place corner = sketch.cornerOf(chosen());
        List<Instruction> pairs = mouse.flatMap(this::qubitAt).stream()
                .flatMap(target -> chosen().stream()
                        .flatMap(qubit -> sketch
                                .shifted(qubit, corner, sketch.placeOf(target))
                                .filter(other -> !other.equals(qubit))
                                .map(other -> new Instruction(gate, new int[] {qubit, other}))
                                .stream()))
                .toList();
        if (pairs.isEmpty()) {
            pair.set(gate);
            session.tell("Drag from one qubit to another to place " + gate + ".");
        }
        return pairs;
    }
}
