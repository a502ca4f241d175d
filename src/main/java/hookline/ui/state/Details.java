package hookline.ui.state;

import hookline.app.report.Diagnosis;
import hookline.app.report.Reasons;
import hookline.app.sources.ImportedCircuit;
import hookline.base.Deadline;
import hookline.base.Words;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.stim.StimText;
import hookline.decoding.Budget;
import hookline.design.Design;
import hookline.design.compiler.Compiled;
import hookline.design.deformation.Deformation;
import hookline.design.deformation.Deformations;
import hookline.design.file.DesignFile;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.detectors.DetectorSupports;
import hookline.figure.HeatMap;
import hookline.figure.Overlay;
import hookline.figure.Slice;
import hookline.synthesis.composition.CompositionTheorem;
import hookline.synthesis.composition.TimeLocality;
import hookline.synthesis.orders.HookForecast;
import hookline.synthesis.orders.Memories;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the engine works out beyond the findings, and only while it is on show. */
public final class Details {
    private static final double SECONDS = 2;

    public final Derived<Deformation> deformation;
    public final Derived<HookForecast> forecast;
    public final Derived<HeatMap> heat;
    public final Derived<String> stimText;
    public final Derived<TimeLocality> locality;
    public final Derived<DetectorSupports> supports;

    /** Whether a file's circuit can be turned into a design. */
    public final Derived<Boolean> convertible;

    /** The findings, with a file's detectors checked and each observable's distance. It never holds up the first answer. */
    public final Derived<Diagnosis> thorough;

    /** The result of the last check of the design in context, until the next edit. */
    public final ObjectProperty<List<String>> context = new SimpleObjectProperty<>(List.of());

    private final Document document;
    private final Viewpoint viewpoint;
    private final LiveAnalysis live;
    private final Background checker = new Background("context");

    Details(Document document, Viewpoint viewpoint, LiveAnalysis live, LiveRate rate) {
        this.document = document;
        this.viewpoint = viewpoint;
        this.live = live;
        ViewSettings view = viewpoint.settings();
        deformation = derived(
                "deformation",
                forChecksOnTab(ViewSettings.Tab.STAGE),
                found -> {
                    int card = viewpoint.card();
                    return () -> Deformations.at(
                            found.diagnosis().channel().orElseThrow(), card, Deadline.inSeconds(SECONDS));
                },
                viewpoint.slice().map(Slice::stageIndex));
        forecast = derived(
                "forecast",
                view.shownOverlays.map(shown -> shown.contains(Overlay.HOOK_DIRECTIONS)),
                found -> {
                    int round = viewpoint.currentSlice().round();
                    return () -> found.diagnosis()
                            .channel()
                            .map(channel -> HookForecast.of(found.analysis(), channel.design(), round))
                            .orElse(new HookForecast(Map.of()));
                },
                viewpoint.slice());
        heat = derived(
                "heat map",
                Bindings.createBooleanBinding(
                        () -> view.shownOverlays.getValue().contains(Overlay.HEAT)
                                || (rate.budget.get().flatMap(each -> each).isPresent()
                                        && viewpoint.selection().failure.get().isEmpty()),
                        viewpoint.selection().failure,
                        view.shownOverlays,
                        rate.budget.property()),
                found -> {
                    Optional<Budget> budget = rate.budget.get().flatMap(each -> each);
                    return () -> budget.map(each -> HeatMap.ofFailures(found.layout(), each))
                            .orElseGet(() -> new HeatMap(found.layout()));
                },
                rate.budget.property());
        stimText = derived(
                "text",
                onTab(ViewSettings.Tab.STIM),
                found -> () -> StimText.of(found.diagnosis().source().circuit()));
        locality = derived(
                "time-locality",
                forChecksOnTab(ViewSettings.Tab.ACTION),
                found -> () -> TimeLocality.of(found.diagnosis().channel().orElseThrow()));
        supports = new Derived<>(
                "supports",
                () -> viewpoint
                        .sketchOfText()
                        .filter(any -> !live.stale().get())
                        .map(sketch -> {
                            // Detectors that were derived for the text are drawn once they are known.
                            AnnotatedCircuit circuit = live.layout()
                                    .map(layout -> layout.analysis().circuit())
                                    .orElse(sketch.circuit());
                            int round = viewpoint.currentSlice().round();
                            return () -> DetectorSupports.of(circuit, round);
                        }),
                viewpoint.notice()::set,
                live.findings(),
                live.stale(),
                viewpoint.slice());
        convertible = derived(
                "form of a design",
                Bindings.createBooleanBinding(
                        () -> document.text().isPresent()
                                && (view.tab.get() == ViewSettings.Tab.ACTION
                                        || view.tab.get() == ViewSettings.Tab.STAGE),
                        document.content(),
                        view.tab),
                found -> () -> found.diagnosis().source() instanceof ImportedCircuit file && file.hasFormOfDesign());
        thorough = derived(
                "details",
                Bindings.createBooleanBinding(
                        () -> document.text().isPresent() || view.tab.get() == ViewSettings.Tab.ACTION,
                        document.content(),
                        view.tab),
                found -> () -> found.diagnosis()
                        .withDetails(Deadline.inSeconds(found.searching() ? SECONDS : Options.DEFAULT_SECONDS)));
        document.content().subscribe(content -> {
            checker.cancel();
            context.set(List.of());
        });
    }

    /** The most that is known so far. */
    public Optional<Diagnosis> diagnosis() {
        return thorough.get()
                .filter(found -> live.layout()
                        .filter(layout -> layout.analysis().equals(found.analysis()))
                        .isPresent())
                .or(live::diagnosis);
    }

    /** For what only a design has. */
    private ObservableValue<Boolean> onTab(ViewSettings.Tab tab) {
        return Bindings.createBooleanBinding(
                () -> viewpoint.settings().tab.get() == tab && live.channel().isPresent(),
                viewpoint.settings().tab,
                live.findings());
    }

    /** For what is worked out from a design's checks, and so says nothing of mid-cycle rounds. */
    private ObservableValue<Boolean> forChecksOnTab(ViewSettings.Tab tab) {
        return Bindings.createBooleanBinding(
                () -> viewpoint.settings().tab.get() == tab
                        && live.channel()
                                .filter(channel -> channel.realized().midCycle().isEmpty())
                                .isPresent(),
                viewpoint.settings().tab,
                live.findings());
    }

    private <T> Derived<T> derived(
            String name,
            ObservableValue<Boolean> wanted,
            Function<Findings.Analyzed, Supplier<T>> work,
            ObservableValue<?>... more) {
        return new Derived<>(
                name,
                () -> live.findings()
                        .get()
                        .analyzed()
                        .filter(found -> wanted.getValue() && !live.stale().get())
                        .map(work),
                viewpoint.notice()::set,
                Stream.concat(Stream.of(wanted, live.findings(), live.stale()), Arrays.stream(more))
                        .toArray(ObservableValue<?>[]::new));
    }

    public void checkWithMemory() {
        Design design = document.design().orElseThrow();
        check(() -> {
            Design padded = Memories.around(design);
            Analysis analysis =
                    Analysis.of(Compiled.require(padded, design.settings().noise()), Options.DEFAULT);
            return List.of(
                    "With " + Words.count(padded.totalRounds() - design.totalRounds(), "memory round")
                            + " around it, the distance is " + analysis.distance() + ".",
                    Reasons.ofDistance(analysis));
        });
    }

    /** Applies the composition theorem to this design and those in the files. */
    public void checkTheorem(List<Path> files) {
        Design design = document.design().orElseThrow();
        check(() -> {
            CompositionTheorem theorem = CompositionTheorem.of(
                    Stream.concat(Stream.of(design), files.stream().map(DesignFile::read))
                            .distinct()
                            .toList(),
                    design.settings().goal().distance(),
                    Options.DEFAULT);
            return Stream.concat(
                            Stream.of(theorem.verdict()),
                            theorem.conditions().stream().map(each -> (each.holds() ? "Holds. " : "Fails. ") + each))
                    .toList();
        });
    }

    private void check(Supplier<List<String>> work) {
        viewpoint.settings().tab.set(ViewSettings.Tab.ACTION);
        context.set(List.of("Checking…"));
        checker.start(
                window -> {
                    List<String> lines = work.get();
                    window.execute(() -> context.set(lines));
                },
                message -> context.set(List.of(Words.capitalized(message))));
    }
}
