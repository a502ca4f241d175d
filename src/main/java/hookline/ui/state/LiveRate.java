package hookline.ui.state;

import hookline.app.Rates;
import hookline.app.report.Diagnosis;
import hookline.app.sources.Source;
import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.circuit.annotated.Schedule;
import hookline.decoding.Budget;
import hookline.decoding.Curve;
import hookline.decoding.Estimate;
import hookline.decoding.Estimator;
import hookline.decoding.Rate;
import hookline.decoding.RateModel;
import hookline.decoding.RateRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The logical error rate of the findings on show. It starts only once they are settled, and sharpens in the background. */
public final class LiveRate {
    private static final double SECONDS = 20;
    private static final double SECONDS_FOR_THE_BUDGET = 3;
    private static final List<Double> SWEEP = List.of(0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005);

    /** While edits follow one another faster than this, the cores stay free for the distance. */
    private static final long PAUSE_MILLIS = 250;

    /** What is known of the rate. */
    public sealed interface State {}

    /** Nothing yet. */
    public record Unknown() implements State {}

    /** There is no rate, for this reason. */
    public record Refused(String reason) implements State {}

    /** An estimate, which may still be sharpening. */
    public record Found(RateModel model, Estimate estimate, boolean finished) implements State {}

    public final Derived<Optional<Budget>> budget;

    /** The sweep as far as it has come, or why there is none. Like the budget, it runs only while the Rate tab shows. */
    public final ObjectProperty<Optional<Curve>> curve = new SimpleObjectProperty<>(Optional.empty());

    public final StringProperty whyNoCurve = new SimpleStringProperty("");

    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(new Unknown());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final Background sampler = new Background("rate");
    private final Background sweeper = new Background("sweep");
    private final Document document;
    private Optional<Rate> earlier = Optional.empty();

    LiveRate(Document document, Viewpoint viewpoint, LiveAnalysis live, Fixing fixing) {
        this.document = document;

        document.opened().subscribe((before, now) -> {
            earlier = Optional.empty();
            state.set(new Unknown());
        });
        Stream.of(live.findings(), live.stale(), fixing.working.map(step -> step.isPresent() && fixing.wasAsked()))
                .forEach(value -> value.subscribe(
                        (before, now) -> restart(live, fixing.working.get().isPresent() && fixing.wasAsked())));
        ObservableValue<Boolean> onTab = viewpoint.settings().tab.map(ViewSettings.Tab.RATE::equals);
        Supplier<Optional<Found>> wanted = () -> found().filter(
                        each -> each.finished() && !stale.get() && !live.stale().get() && onTab.getValue());
        budget = new Derived<>(
                "budget",
                () -> wanted.get().map(each -> {
                    Schedule schedule =
                            live.layout().orElseThrow().analysis().circuit().schedule();
                    return () -> Budget.of(
                            each.model(), each.estimate(), schedule, Deadline.inSeconds(SECONDS_FOR_THE_BUDGET));
                }),
                viewpoint.notice()::set,
                state,
                stale,
                onTab);
        budget.property().subscribe(now -> sweep(now.isPresent()));
    }

    private void restart(LiveAnalysis live, boolean searching) {
        sampler.cancel();
        if (live.stale().get()) {
            earlier =
                    stale.get() ? earlier : found().map(each -> each.estimate().rate());
            stale.set(true);
            return;
        }
        live.findings()
                .get()
                .analyzed()
                .ifPresentOrElse(
                        found -> {
                            if (!found.searching()
                                    && !searching
                                    && (stale.get()
                                            || found().filter(each -> !each.finished())
                                                    .isPresent())) {
                                start(found.diagnosis());
                            }
                        },
                        () -> state.set(new Unknown()));
    }

    private void start(Diagnosis diagnosis) {
        sampler.start(
                window -> {
                    Cancellation.sleep(PAUSE_MILLIS);
                    RateModel model = new RateModel(
                            diagnosis.source(), diagnosis.analysis().separation());
                    Estimate last = Estimator.run(
                            model,
                            RateRequest.DEFAULT.leavingOneCore().within(RateRequest.DEFAULT.precision(), SECONDS),
                            sofar -> window.execute(() -> publish(new Found(model, sofar, false))));
                    window.execute(() -> publish(new Found(model, last, true)));
                },
                reason -> publish(new Refused(reason)));
    }

    private void publish(State changed) {
        state.set(changed);
        stale.set(false);
    }

    private void sweep(boolean wanted) {
        sweeper.cancel();
        curve.set(Optional.empty());
        whyNoCurve.set("");
        Source source = document.source();
        if (wanted) {
            sweeper.start(
                    window -> Rates.sweep(
                            "",
                            source,
                            SWEEP,
                            RateRequest.DEFAULT.leavingOneCore().within(0.15, SECONDS),
                            sofar -> window.execute(() -> curve.set(Optional.of(sofar)))),
                    whyNoCurve::set);
        }
    }

    public ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    /** True while the state belongs to an older edit. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    public Optional<Found> found() {
        return state.get() instanceof Found found ? Optional.of(found) : Optional.empty();
    }

    /** What the last edit did to the rate, if the intervals can tell. */
    public Optional<String> change() {
        return found().filter(each -> !stale.get())
                .flatMap(now -> earlier.flatMap(now.estimate().rate()::comparedWith));
    }
}
