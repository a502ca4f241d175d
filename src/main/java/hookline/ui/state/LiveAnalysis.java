package hookline.ui.state;

import hookline.app.report.Consequences;
import hookline.app.report.Diagnosis;
import hookline.app.report.Reasons;
import hookline.app.sources.Import;
import hookline.app.sources.ImportedCircuit;
import hookline.base.InputException;
import hookline.base.lattice.Place;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.edit.Sketch;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.DesignLayers;
import hookline.design.edit.QubitNumbers;
import hookline.engine.Analysis;
import hookline.engine.HookGroup;
import hookline.engine.Options;
import hookline.engine.Subset;
import hookline.engine.detectors.Breakage;
import hookline.engine.distance.Distance;
import hookline.figure.GraphLayout;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Analyzes each new version of the document in the background. */
public final class LiveAnalysis {
    /** Bounds that are not settled are shown at once, and then narrowed with more and more time. */
    private static final double[] TIME_LIMITS = {0.05, 1, Options.DEFAULT_SECONDS};

    /** A text, and its layers. */
    public record Sketched(String text, Sketch sketch) {}

    private final ReadOnlyObjectWrapper<Optional<Sketched>> sketch = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Background background = new Background("analysis");
    private final ReadOnlyObjectWrapper<Findings> findings = new ReadOnlyObjectWrapper<>(new Findings.Pending());
    private final ReadOnlyObjectWrapper<Optional<Distance>> bounds = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper(true);

    private final Document document;
    private final ObjectProperty<Options> options = new SimpleObjectProperty<>(Options.DEFAULT);
    private final ObservableValue<Subset> subsetInUse = Bindings.createObjectBinding(
            () -> diagnosis()
                    .map(found -> found.analysis().options())
                    .orElseGet(options::get)
                    .subset(),
            findings,
            options);

    /** The last result for an earlier version of the document, and the last for any. */
    private Optional<Diagnosis> earlier = Optional.empty();

    private Optional<Diagnosis> latest = Optional.empty();

    /** Where qubits were last drawn, so that an edit does not rearrange a circuit that has no coordinates. */
    private Map<Integer, Place> places = Map.of();

    private final ReadOnlyObjectWrapper<Optional<Blame>> blame = new ReadOnlyObjectWrapper<>(Optional.empty());
    private QubitNumbers numbers = new QubitNumbers();
    private Optional<LayeredDesign> layered = Optional.empty();

    LiveAnalysis(Document document) {
        this.document = document;
        document.content().subscribe((before, now) -> restart());
        options.subscribe((before, now) -> restart());
        document.opened().subscribe((before, now) -> forget());
    }

    public ObjectProperty<Options> options() {
        return options;
    }

    /** That of the findings, where an automatic one has been settled; with no findings, the one that was chosen. */
    public ObservableValue<Subset> subsetInUse() {
        return subsetInUse;
    }

    public void useSubset(Subset subset) {
        options.set(options.get().withSubset(subset));
    }

    private void restart() {
        Options chosen = options.get();
        Map<Integer, Place> kept = places;
        document.text().ifPresent(text -> start(window -> analyze(text, kept, chosen, window)));
        Optional<Design> lastWorking = latest.flatMap(Diagnosis::channel)
                .map(channel -> channel.realized().drawn());
        layered = document.design()
                .filter(DesignLayers::fits)
                .map(design -> new LayeredDesign(design, numbers, lastWorking));
        Optional<LayeredDesign> layers = layered;
        document.design().ifPresent(design -> start(window -> analyze(design, layers, chosen, window)));
    }

    private void analyze(Design design, Optional<LayeredDesign> layers, Options options, Executor window) {
        Compiled compiled = Channel.compile(design, design.settings().noise());
        if (compiled instanceof Compiled.Invalid invalid) {
            window.execute(() -> publish(new Findings.Invalid(invalid.problems())));
        } else {
            analyze((Channel) compiled, options, window);
        }
        if (design.hasGates() && (!(compiled instanceof Channel channel) || LayeredDesign.isDisturbed(channel))) {
            layers.flatMap(LayeredDesign::blame).ifPresent(found -> window.execute(() -> publish(found)));
        }
    }

    /** The likely cause is listed before what it broke. */
    private void publish(Blame found) {
        blame.set(Optional.of(found));
        if (findings.get() instanceof Findings.Invalid invalid) {
            findings.set(new Findings.Invalid(Stream.concat(found.problem().stream(), invalid.problems().stream())
                    .toList()));
        }
    }

    /** For the latest edit of a design whose gates lose parities. It comes after the findings. */
    public ReadOnlyObjectProperty<Optional<Blame>> blame() {
        return blame.getReadOnlyProperty();
    }

    /** The open design, unless it has no rounds or too many. */
    Optional<LayeredDesign> layered() {
        return layered;
    }

    /** The gates are shown before anything is known of their faults, and whether or not the detectors hold. */
    private void analyze(Import text, Map<Integer, Place> kept, Options options, Executor window) {
        ImportedCircuit written = text.asWritten().load().keeping(kept);
        Sketch drawn = new Sketch(written.annotated());
        Map<Integer, Place> now = new HashMap<>(drawn.places());
        // A qubit that has lost its last gate may come back, unless the rest have moved.
        if (kept.entrySet().containsAll(now.entrySet())) {
            now.putAll(kept);
        }
        window.execute(() -> {
            places = now;
            sketch.set(Optional.of(new Sketched(text.text(), drawn)));
        });
        try {
            analyze(text.equals(text.asWritten()) ? written : text.load().keeping(now), options, window);
        } catch (InputException e) {
            Breakage breakage = Breakage.of(written.program()).orElseThrow(() -> e);
            window.execute(() -> publish(new Findings.Broken(breakage)));
            Breakage explained = breakage.withSuspect(drawn);
            window.execute(() -> publish(new Findings.Broken(explained)));
        }
    }

    /** The layers of the last text that could be read. They stay while a newer text cannot. */
    public ReadOnlyObjectProperty<Optional<Sketched>> sketch() {
        return sketch.getReadOnlyProperty();
    }

    Map<Integer, Place> places() {
        return places;
    }

    private void start(Background.Job job) {
        stale.set(true);
        bounds.set(Optional.empty());
        blame.set(Optional.empty());
        background.start(
                window -> {
                    try {
                        job.run(window);
                    } catch (InputException e) {
                        window.execute(() -> publish(new Findings.Failed(e.text(Advice.WORDING), e.line())));
                    }
                },
                message -> publish(new Findings.Failed(message, OptionalInt.empty())));
    }

    /** A subset with rules or from a file belongs to what was open before. */
    private void forget() {
        earlier = Optional.empty();
        latest = Optional.empty();
        places = Map.of();
        numbers = new QubitNumbers();
        sketch.set(Optional.empty());
        useSubset(Subset.of(options.get().subset().base()));
        restart();
        findings.set(new Findings.Pending());
    }

    private void analyze(CircuitSource circuit, Options options, Executor window) {
        for (double seconds : TIME_LIMITS) {
            Diagnosis diagnosis = Diagnosis.of(
                    circuit, options.withSeconds(seconds), narrower -> window.execute(() -> narrow(narrower)));
            Analysis analysis = diagnosis.analysis();
            boolean searching = !diagnosis.isSettled() && seconds < Options.DEFAULT_SECONDS;
            Findings found = new Findings.Analyzed(
                    diagnosis, new GraphLayout(analysis), HookGroup.of(analysis), searching, diagnosis.fullDistance());
            // These are kept once worked out, so the window does not wait for them.
            analysis.timeline();
            diagnosis.reason(Advice.WORDING);
            analysis.full().lightest().count();
            window.execute(() -> publish(found));
            if (!searching) {
                return;
            }
        }
    }

    /** A longer search starts from the beginning, so only what it adds to the bounds on show is passed on. */
    private void narrow(Distance found) {
        bounds.get()
                .ifPresent(known -> bounds.set(Optional.of(new Distance(
                        Math.max(known.lower(), found.lower()),
                        Math.min(known.upper(), found.upper()),
                        found.lower() >= known.lower() ? found.method() : known.method()))));
    }

    /** The narrowest bounds so far for the latest edit. They can be ahead of the findings. */
    public ReadOnlyObjectProperty<Optional<Distance>> bounds() {
        return bounds.getReadOnlyProperty();
    }

    /** What the last edit did to the distance and to the number of minimal configurations. */
    public Optional<String> change() {
        return earlier.flatMap(
                before -> findings.get().analyzed().map(now -> Reasons.ofChange(before.analysis(), now.analysis())));
    }

    /** What the last edit of a design did, compared with its last version that was valid. */
    public Optional<Consequences> consequences() {
        return earlier.flatMap(before -> diagnosis()
                .flatMap(now -> before.channel()
                        .flatMap(old -> now.channel()
                                .map(channel -> Consequences.of(old, before.analysis(), channel, now.analysis())))));
    }

    private void publish(Findings found) {
        if (document.isBlank()) {
            earlier = Optional.empty();
            latest = Optional.empty();
        }
        found.analyzed().map(Findings.Analyzed::diagnosis).ifPresent(diagnosis -> {
            if (latest.filter(last -> !version(last).equals(version(diagnosis))).isPresent()) {
                earlier = latest;
            }
            latest = Optional.of(diagnosis);
        });
        bounds.set(found.analyzed().map(each -> each.analysis().distance()));
        findings.set(found);
        stale.set(false);
    }

    public ReadOnlyObjectProperty<Findings> findings() {
        return findings.getReadOnlyProperty();
    }

    /** True while the findings belong to an older edit. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    public Optional<GraphLayout> layout() {
        return findings.get().analyzed().map(Findings.Analyzed::layout);
    }

    public Optional<Diagnosis> diagnosis() {
        return findings.get().analyzed().map(Findings.Analyzed::diagnosis);
    }

    /** Present if the findings are those of a design. */
    public Optional<Channel> channel() {
        return diagnosis().flatMap(Diagnosis::channel);
    }

    private static Record version(Diagnosis diagnosis) {
        return diagnosis.source() instanceof ImportedCircuit imported
                ? imported.source()
                : diagnosis.channel().orElseThrow().realized().drawn();
    }
}
