package hookline.ui.state;

import hookline.analysis.Analysis;
import hookline.analysis.HookGroup;
import hookline.analysis.Options;
import hookline.analysis.Reasons;
import hookline.channel.Channel;
import hookline.channel.Compiled;
import hookline.channel.NoisyCircuit;
import hookline.design.Design;
import hookline.distance.Distance;
import hookline.figure.GraphLayout;
import hookline.imported.Import;
import hookline.imported.ImportedCircuit;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Analyzes each new version of the design in the background. */
public final class LiveAnalysis {
    /** Bounds that are not settled are shown at once, and then narrowed with more and more time. */
    private static final double[] TIME_LIMITS = {0.05, 1, Options.DEFAULT_SECONDS};

    private final Background background = new Background("analysis");
    private final ReadOnlyObjectWrapper<Findings> findings = new ReadOnlyObjectWrapper<>(new Findings.Pending());
    private final ReadOnlyObjectWrapper<Optional<Distance>> bounds = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper(true);

    /** The last result for an earlier version of the design, and the last for any. */
    private Optional<Analysis> earlier = Optional.empty();

    private Optional<Analysis> latest = Optional.empty();

    void restart(Design design, Options options) {
        start(window -> {
            Compiled compiled = Channel.compile(design, design.settings().noise());
            if (compiled instanceof Compiled.Invalid invalid) {
                window.execute(() -> publish(new Findings.Invalid(invalid.problems())));
            } else {
                analyze((Channel) compiled, options, window);
            }
        });
    }

    void restart(Import text, Options options) {
        start(window -> analyze(text.load(), options, window));
    }

    private void start(Background.Job job) {
        stale.set(true);
        bounds.set(Optional.empty());
        background.start(job, message -> publish(new Findings.Failed(message)));
    }

    void forget() {
        earlier = Optional.empty();
        latest = Optional.empty();
        findings.set(new Findings.Pending());
    }

    private void analyze(NoisyCircuit circuit, Options options, Executor window) {
        for (double seconds : TIME_LIMITS) {
            Analysis analysis = Analysis.of(
                    circuit, options.withSeconds(seconds), narrower -> window.execute(() -> narrow(narrower)));
            boolean searching = !analysis.isSettled() && seconds < Options.DEFAULT_SECONDS;
            Findings found = new Findings.Analyzed(new GraphLayout(analysis), HookGroup.of(analysis), searching);
            // These are kept once worked out, so the window does not wait for them.
            circuit.design();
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
                before -> findings.get().analyzed().map(now -> Reasons.ofChange(before, now.analysis())));
    }

    private void publish(Findings found) {
        found.analyzed().map(Findings.Analyzed::analysis).ifPresent(analysis -> {
            if (latest.filter(last -> !version(last).equals(version(analysis))).isPresent()) {
                earlier = latest;
            }
            latest = Optional.of(analysis);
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

    private static Record version(Analysis analysis) {
        return analysis.circuit() instanceof ImportedCircuit imported ? imported.source() : analysis.design();
    }
}
