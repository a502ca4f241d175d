package hookline.ui.state;

import hookline.analysis.Analysis;
import hookline.analysis.HookGroup;
import hookline.analysis.Options;
import hookline.analysis.Reasons;
import hookline.channel.Channel;
import hookline.channel.Compiled;
import hookline.design.Design;
import hookline.figure.GraphLayout;
import java.util.Optional;
import java.util.function.Consumer;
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
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper(true);

    /** The last result for an earlier version of the design, and the last for any. */
    private Optional<Analysis> earlier = Optional.empty();

    private Optional<Analysis> latest = Optional.empty();

    void restart(Design design, Options options) {
        stale.set(true);
        background.start(
                window -> analyze(design, options, found -> window.execute(() -> publish(found))),
                message -> publish(new Findings.Failed(message)));
    }

    void forget() {
        earlier = Optional.empty();
        latest = Optional.empty();
        findings.set(new Findings.Pending());
    }

    private static void analyze(Design design, Options options, Consumer<Findings> publish) {
        Compiled compiled = Channel.compile(design, design.settings().noise());
        if (compiled instanceof Compiled.Invalid invalid) {
            publish.accept(new Findings.Invalid(invalid.problems()));
            return;
        }
        for (double seconds : TIME_LIMITS) {
            Analysis analysis = Analysis.of((Channel) compiled, options.withSeconds(seconds));
            boolean searching = !analysis.isSettled() && seconds < Options.DEFAULT_SECONDS;
            publish.accept(new Findings.Analyzed(new GraphLayout(analysis), HookGroup.of(analysis), searching));
            if (!searching) {
                return;
            }
        }
    }

    /** What the last edit did to the distance and to the number of minimal configurations. */
    public Optional<String> change() {
        return earlier.flatMap(
                before -> findings.get().analyzed().map(now -> Reasons.ofChange(before, now.analysis())));
    }

    private void publish(Findings found) {
        found.analyzed().map(Findings.Analyzed::analysis).ifPresent(analysis -> {
            if (latest.filter(last ->
                            !last.channel().design().equals(analysis.channel().design()))
                    .isPresent()) {
                earlier = latest;
            }
            latest = Optional.of(analysis);
        });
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
}
