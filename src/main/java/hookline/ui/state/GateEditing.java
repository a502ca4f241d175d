package hookline.ui.state;

import hookline.app.sources.Conversion;
import hookline.app.sources.Import;
import hookline.app.sources.OpenedFit;
import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.Target;
import hookline.circuit.edit.GateEdit;
import hookline.circuit.edit.Sketch;
import hookline.design.Design;
import hookline.design.edit.DesignLayers;
import hookline.design.edit.Edit;
import hookline.design.edit.LayerEdits;
import hookline.engine.detectors.Rederivation;
import hookline.engine.detectors.Trace;
import hookline.engine.faults.Effect;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Edits of Stim text or of a design's rounds at the layer on show, with the selected qubits and the Pauli that is being followed. */
public final class GateEditing {
    /** What is followed through the layers. */
    public sealed interface Followed {}

    /** An error that strikes at the end of a layer. */
    public record Struck(Pauli error, int tick) implements Followed {}

    /** A detector or an observable. */
    public record Parity(Effect which) implements Followed {}

    /** The clipboard's gates, and the corner of the qubits that they were copied from. */
    private record Copied(List<Instruction> gates, Place corner) {}

    /** The document before and after gates were cut from a layer. */
    private record Cut(Source before, Source after, int tick) {}

    public final ObjectProperty<Sketch.Scope> scope = new SimpleObjectProperty<>(Sketch.Scope.EVERY_ROUND);
    public final ObjectProperty<Set<Integer>> selected = new SimpleObjectProperty<>(Set.of());
    public final ObjectProperty<Optional<Followed>> followed = new SimpleObjectProperty<>(Optional.empty());

    /** What is followed, at the end of the layer on show. */
    public final Derived<Trace> trace;

    private final Document document;
    private final Viewpoint viewpoint;
    private final Editor editor;
    private final LiveAnalysis live;
    private Copied copied = new Copied(List.of(), new Place(0, 0));

    private Optional<Cut> lastCut = Optional.empty();

    GateEditing(Document document, Viewpoint viewpoint, Editor editor, LiveAnalysis live) {
        this.document = document;
        this.viewpoint = viewpoint;
        this.editor = editor;
        this.live = live;
        document.opened().subscribe(count -> clear());
        live.sketch().subscribe(now -> now.ifPresent(each -> keepWhatIsIn(each.sketch())));
        Stream.of(document.content(), viewpoint.settings().editsGates)
                .forEach(value -> value.subscribe(now -> document.design()
                        .ifPresent(design -> viewpoint.sketch().ifPresentOrElse(this::keepWhatIsIn, this::clear))));
        trace = new Derived<>(
                "trace",
                () -> viewpoint
                        .sketchWithParities()
                        .flatMap(sketch -> viewpoint
                                .tick()
                                .flatMap(tick -> followed.get().map(what -> () -> traceOf(what, sketch.get(), tick)))),
                viewpoint.notice()::set,
                followed,
                live.sketch(),
                document.content(),
                viewpoint.slice(),
                viewpoint.settings().layer);
    }

    /** An edit may remove qubits, and gives the detectors other numbers. */
    private void keepWhatIsIn(Sketch sketch) {
        Set<Integer> qubits = sketch.places().keySet();
        selected.set(selected.get().stream().filter(qubits::contains).collect(Collectors.toSet()));
        followed.set(followed.get()
                .filter(what -> what instanceof Struck struck
                        && Arrays.stream(struck.error().qubits()).allMatch(qubits::contains)));
    }

    private static Trace traceOf(Followed what, Sketch sketch, int tick) {
        Program program = sketch.circuit().program();
        return what instanceof Struck struck
                ? Trace.ofError(program, struck.error(), sketch.endOf(struck.tick()), sketch.endOf(tick))
                : Trace.ofParity(program, ((Parity) what).which(), sketch.endOf(tick));
    }

    public Optional<String> describeTrace() {
        return trace.get()
                .flatMap(now -> followed.get()
                        .map(what -> what instanceof Parity parity
                                ? parity.which()
                                        + (now.pauli().isIdentity() ? " watches no qubit" : " watches these qubits")
                                        + " at the end of this layer. Point at the picture, and step to others."
                                : now.flipped().equals(Effect.NONE)
                                        ? "The error has flipped nothing so far."
                                        : "The error has flipped "
                                                + Words.some(
                                                        List.of(now.flipped()
                                                                .toString()
                                                                .split(" ", -1)),
                                                        8) + " so far."));
    }

    public void clear() {
        selected.set(Set.of());
        followed.set(Optional.empty());
    }

    /** Multiplies the error that is followed from this layer, or starts a new one. */
    public void strike(List<Integer> qubits, char letter) {
        viewpoint.tick().ifPresent(tick -> {
            Pauli before = followed.get().orElse(null) instanceof Struck struck && struck.tick() == tick
                    ? struck.error()
                    : Pauli.IDENTITY;
            int[] at = qubits.stream().mapToInt(each -> each).toArray();
            Bits error = before.bits()
                    .plus(letter == 'Z' ? Bits.ZERO : Pauli.of(Basis.X, at).bits())
                    .plus(letter == 'X' ? Bits.ZERO : Pauli.of(Basis.Z, at).bits());
            followed.set(Optional.<Followed>of(new Struck(Pauli.positive(error), tick))
                    .filter(any -> !error.isZero()));
        });
    }

    /** Shows the layer of a line of the text, and follows the parity that the line declares. */
    public void showLine(int line) {
        viewpoint.sketchOfText().ifPresent(sketch -> {
            Program program = sketch.circuit().program();
            int near = viewpoint.tick().map(sketch::endOf).orElse(0);
            IntStream.range(0, program.length())
                    .filter(at -> program.instruction(at).origin().line() == line)
                    .boxed()
                    .min(Comparator.comparingInt(at -> Math.abs(at - near)))
                    .ifPresent(position -> {
                        Optional<Effect> parity = Trace.parityOnLine(program, line, position);
                        // A parity watches nothing once its last outcome is in, so it is shown from the layer before.
                        viewpoint.showTick(sketch.tickAt(position) - (parity.isPresent() ? 1 : 0));
                        parity.ifPresent(which -> followed.set(Optional.of(new Parity(which))));
                    });
        });
    }

    /** The chosen qubits, and as many like them as the scope asks for. */
    public List<Integer> reach(List<Integer> qubits, Sketch sketch, int tick) {
        return qubits.stream()
                .flatMap(qubit -> sketch.placesLike(qubit, tick, scope.get()).stream())
                .distinct()
                .toList();
    }

    public void place(List<Instruction> gates) {
        if (!gates.isEmpty()) {
            apply(
                    "Place " + gates.get(0).gate(),
                    (sketch, tick) -> new GateEdit.Place(sketch.atPlacesLike(gates, tick, scope.get())));
        }
    }

    public void change(String name, List<Integer> qubits, Function<List<Integer>, GateEdit> edit) {
        apply(name, (sketch, tick) -> edit.apply(reach(qubits, sketch, tick)));
    }

    /** With no qubits it is the whole layer. */
    public void copy(List<Integer> qubits) {
        viewpoint
                .sketch()
                .ifPresent(sketch -> viewpoint.tick().ifPresent(tick -> {
                    List<Instruction> gates = sketch.gates(tick).stream()
                            .filter(gate -> !gate.hasControls()
                                    && (qubits.isEmpty()
                                            || Arrays.stream(gate.qubits()).anyMatch(qubits::contains)))
                            .toList();
                    lastCut = Optional.empty();
                    copied = new Copied(
                            gates,
                            sketch.cornerOf(
                                    qubits.isEmpty()
                                            ? gates.stream()
                                                    .map(gate -> Target.value(gate.target(0)))
                                                    .toList()
                                            : qubits));
                    viewpoint
                            .notice()
                            .set("Copied " + Words.count(gates.size(), "gate")
                                    + ". Paste them in any layer, at the selection or in place.");
                }));
    }

    public void cut(List<Integer> qubits) {
        Source before = document.source();
        copy(qubits);
        change("Cut", qubits, GateEdit.Delete::new);
        lastCut = viewpoint.tick().map(tick -> new Cut(before, document.source(), tick));
    }

    /** At the corner of the selection, or else where they were. */
    public void paste() {
        // Put straight back, the gates get all that they had: their rounds, their noise and their part in the
        // detectors.
        Optional<Cut> undone = lastCut.filter(cut -> cut.after().hasTextOf(document.source())
                && viewpoint.tick().equals(Optional.of(cut.tick()))
                && (selected.get().isEmpty()
                        || viewpoint
                                .sketch()
                                .orElseThrow()
                                .cornerOf(List.copyOf(selected.get()))
                                .equals(copied.corner())));
        if (undone.isPresent()) {
            document.replace("Paste", undone.get().before());
            return;
        }
        apply("Paste", (sketch, tick) -> {
            Place corner = selected.get().isEmpty() ? copied.corner() : sketch.cornerOf(List.copyOf(selected.get()));
            return new GateEdit.Place(sketch.atPlacesLike(
                    copied.gates().stream()
                            .map(gate -> sketch.shifted(gate, copied.corner(), corner)
                                    .orElseThrow(() ->
                                            new InputException("some of the gates would land where there is no qubit")))
                            .toList(),
                    tick,
                    scope.get()));
        });
    }

    /** An edit that is refused leaves its reason. */
    public void apply(String name, BiFunction<Sketch, Integer, GateEdit> edit) {
        try {
            int tick = viewpoint.tick().orElseThrow(() -> new InputException("step to a layer first, with Q or E"));
            viewpoint
                    .layered()
                    .ifPresentOrElse(
                            design -> applyToDesign(name, design, tick, edit),
                            () -> applyToText(name, document.text().orElseThrow(), tick, edit));
        } catch (InputException e) {
            editor.refuse(e);
        }
    }

    /** Turns a design that runs in mid-cycle rounds into a design of their gates, at the same round. */
    public void openFit() {
        int round = Math.max(1, viewpoint.currentSlice().round());
        withOpenedFit(opened -> {
            editor.replace("Open as Gates", opened.design());
            viewpoint.showRound(round);
            editor.remark().set(Optional.of(String.join(" ", opened.changes())));
        });
    }

    private void withOpenedFit(Consumer<Conversion> use) {
        Design fitted = editor.design();
        viewpoint.notice().set("Opening the mid-cycle rounds as gates…");
        editor.later(
                () -> OpenedFit.of(fitted),
                opened -> {
                    viewpoint.notice().set("");
                    try {
                        use.accept(opened);
                    } catch (InputException e) {
                        editor.refuse(e);
                    }
                },
                message -> {
                    viewpoint.notice().set("");
                    editor.refuse(new InputException(message));
                });
    }

    private void applyToDesign(
            String name, LayeredDesign design, int tick, BiFunction<Sketch, Integer, GateEdit> edit) {
        if (editor.runsMidCycle()) {
            int shifted = tick + OpenedFit.layersAddedInFront(editor.design());
            withOpenedFit(opened -> {
                if (applyToLayers(name, opened.design(), design.layersOf(opened.design()), shifted, edit)) {
                    editor.remark().set(Optional.of(String.join(" ", opened.changes())));
                }
            });
            return;
        }
        if (editor.design().settings().chip().hinders(editor.design())
                && !editor.design().hasGates()) {
            throw new InputException(
                    "the gates that run around the chip's dead parts are not these. Choose Design → Open the Stage as Gates first");
        }
        applyToLayers(name, editor.design(), design.layers(), tick, edit);
    }

    /** Tells whether the edit changed those layers. */
    private boolean applyToLayers(
            String name, Design design, DesignLayers layers, int tick, BiFunction<Sketch, Integer, GateEdit> edit) {
        List<Integer> ticks = layers.sketch().repetitionsOf(tick, scope.get());
        GateEdit made = edit.apply(layers.sketch(), tick);
        LayerEdits.Result result = LayerEdits.apply(layers, made, ticks);
        if (result.design().equals(design)) {
            tellNothingChanged();
            return false;
        }
        editor.apply(new Edit(name, before -> result.design()));
        viewpoint.showTick(made.follow(tick, ticks));
        viewpoint.notice().set(String.join(" ", result.notes()));
        return true;
    }

    private void tellNothingChanged() {
        viewpoint.notice().set("There was nothing to change.");
        editor.refusal().set(Optional.empty());
    }

    private void applyToText(String name, Import text, int tick, BiFunction<Sketch, Integer, GateEdit> edit) {
        // A quick hand can be ahead of the picture.
        Sketch sketch = live.sketch()
                .get()
                .filter(each -> each.text().equals(text.text()))
                .map(LiveAnalysis.Sketched::sketch)
                .orElseGet(() -> new Sketch(text.asWritten().load().annotated().keeping(live.places())));
        String layered = sketch.withTicks(text.text());
        int shown = Math.min(tick, sketch.layerCount() - 1);
        List<Integer> ticks = sketch.repetitionsOf(shown, scope.get());
        GateEdit made = edit.apply(sketch, shown);
        GateEdit.Result result = made.applyTo(layered, ticks);
        if (result.text().equals(layered)) {
            tellNothingChanged();
            return;
        }
        document.changeText(name, old -> old.withText(result.text()));
        viewpoint
                .notice()
                .set((layered.equals(text.text()) ? "" : "TICKs were added, to keep the layers as they were shown. ")
                        + String.join(" ", result.notes()));
        editor.refusal().set(result.loss());
        viewpoint.showTickOnceRead(made.follow(shown, ticks), result.text());
    }

    public void rederive() {
        if (document.design().isPresent()) {
            viewpoint
                    .notice()
                    .set(
                            editor.design().statesParities()
                                    ? "This design states its own detectors. They can be derived anew in Stim text."
                                    : "A design's detectors are derived anew at every edit.");
            return;
        }
        Import text = document.text().orElseThrow();
        viewpoint.notice().set("Deriving the detectors…");
        editor.later(
                () -> Rederivation.of(text.name(), text.text()),
                found -> {
                    document.changeText("Derive the Detectors Anew", old -> old.withText(found.text()));
                    viewpoint.notice().set(found.describe());
                },
                message -> {
                    viewpoint.notice().set("");
                    editor.refuse(new InputException(message));
                });
    }
}
