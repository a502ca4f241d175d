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
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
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
    private final List<Action> actions;
    private Optional<Spot> mouse = Optional.empty();

    /** A command, with the keys that run it. The first is the one to show. */
    private record Action(String name, Runnable run, List<KeyCombination> keys) {
        Action(String name, Runnable run, String... keys) {
            this(name, run, Stream.of(keys).map(KeyCombination::keyCombination).toList());
        }
    }

    GateTool(Session session) {
        this.session = session;
        gates = session.gates();
        actions = List.of(
                onGates("Reverse", GateEdit.Reverse::new, "F"),
                onGates("Delete", GateEdit.Delete::new, "Delete", "Backspace"),
                onGates("Move to the Layer Before", qubits -> new GateEdit.Move(qubits, -1), "Shortcut+Left"),
                onGates("Move to the Layer After", qubits -> new GateEdit.Move(qubits, 1), "Shortcut+Right"),
                new Action("Select All", this::selectAll, "Shortcut+A"),
                new Action(
                        "Cut", () -> gates.cut(gates.selected.get().isEmpty() ? allQubits() : chosen()), "Shortcut+X"),
                new Action("Copy", () -> gates.copy(List.copyOf(gates.selected.get())), "Shortcut+C"),
                new Action("Paste", gates::paste, "Shortcut+V"),
                new Action(
                        "Insert a Layer",
                        () -> gates.apply("Insert a Layer", (sketch, tick) -> new GateEdit.InsertLayer()),
                        "Shortcut+Insert"),
                new Action(
                        "Delete the Layer",
                        () -> gates.apply("Delete the Layer", (sketch, tick) -> new GateEdit.DeleteLayer()),
                        "Shortcut+Delete",
                        "Shortcut+Backspace"),
                new Action(
                        "Remove the Qubits",
                        () -> gates.apply("Remove Qubits", (sketch, tick) -> new GateEdit.RemoveQubits(chosen())),
                        "Shift+Delete"),
                new Action("Follow an X Error", () -> gates.strike(chosen(), 'X'), "X"),
                new Action("Follow a Y Error", () -> gates.strike(chosen(), 'Y'), "Y"),
                new Action("Follow a Z Error", () -> gates.strike(chosen(), 'Z'), "Z"),
                new Action("Follow Nothing", () -> gates.followed.set(Optional.empty()), "Space"),
                new Action("Derive the Detectors Anew", gates::rederive, "Shortcut+D"));
    }

    private Action onGates(String name, Function<List<Integer>, GateEdit> edit, String... keys) {
        return new Action(name, () -> gates.change(name, chosen(), edit), keys);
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
        MenuButton more = new MenuButton("More");
        more.setId("gate-commands");
        more.setFocusTraversable(false);
        // The keys are only named here. As accelerators they would take over those of the menu bar.
        actions.forEach(action -> {
            MenuItem item =
                    new MenuItem(action.name() + "  (" + action.keys().get(0).getDisplayText() + ")");
            item.setOnAction(event -> action.run().run());
            more.getItems().add(item);
        });
        return List.of(click, drag, scopes, more);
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
        if (selects(gesture)) { gesture.drawFrame(drawing);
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
        if (plain && (chords.press(event.getCode()) || step(event))) {
            return true;
        }
        Optional<Action> action = actions.stream()
                .filter(each -> each.keys().stream().anyMatch(keys -> keys.match(event)))
                .findFirst();
        action.ifPresent(each -> each.run().run());
        return action.isPresent();
    }

    private boolean step(KeyEvent event) {
        int stride = event.isShiftDown() ? 5 : 1;
        int tick = session.viewpoint().tick().orElse(0);
        switch (event.getCode()) {
            case Q -> session.viewpoint().showTick(tick - stride);
            case E -> session.viewpoint().showTick(tick + stride);
            case HOME -> session.viewpoint().showTick(0);
            case END -> session.viewpoint().showTick(Integer.MAX_VALUE);
            case ESCAPE -> gates.clear();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void finishChord(String chord, boolean inverse) {
        if (chord.matches("[XYZ]")) {
            gates.strike(chosen(), chord.charAt(0));
        }
        GateChords.gateOf(chord, inverse)
                .filter(any -> !chosen().isEmpty())
                .ifPresent(gate -> gates.place(
                        switch (gate.arity()) {
                            case 0 ->
                                List.of(Instruction.measuring(List.of(Pauli.positive(Bits.of(chosen().stream()
                                        .flatMapToInt(qubit -> IntStream.of(0, 1)
                                                .filter(bit -> chord.charAt(2) != "ZX".charAt(bit))
                                                .map(bit -> 2 * qubit + bit))
                                        .toArray())))));
                            case 1 ->
                                chosen().stream()
                                        .map(qubit -> new Instruction(gate, new int[] {qubit}))
                                        .toList();
                            default -> towardsTheMouse(gate);
                        }));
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
