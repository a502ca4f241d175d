package hookline.ui.state;

import hookline.app.report.Diagnosis;
import hookline.design.Problem;
import hookline.engine.Analysis;
import hookline.engine.HookGroup;
import hookline.engine.detectors.Breakage;
import hookline.figure.GraphLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What the engine said about one version of the design. */
public sealed interface Findings {
    /** Nothing yet. */
    record Pending() implements Findings {}

    /** The design has problems. */
    record Invalid(List<Problem> problems) implements Findings {}

    /** A circuit's text has parities that are not deterministic. */
    record Broken(Breakage breakage) implements Findings {}

    /** The engine could not finish. {@code line} is that of the text at fault, if one is. */
    record Failed(String message, OptionalInt line) implements Findings {}

    /** A result.
     * @param searching whether more time may still narrow the result
     * @param fullDistance what the distance should be
     */
    record Analyzed(
            Diagnosis diagnosis, GraphLayout layout, List<HookGroup> groups, boolean searching, int fullDistance)
            implements Findings {
        /** The same hook in the nearest round in which it does most harm. Any other edge stands for itself. */
        public int worstLike(int edge) {
            return analysis()
                    .hooks()
                    .at(edge)
                    .flatMap(hook -> groups.stream()
                            .filter(group -> group.hooks().contains(hook))
                            .findFirst())
                    .map(group -> group.worstNear(layout.round(edge)).edge())
                    .orElse(edge);
        }

        public Analysis analysis() {
            return layout.analysis();
        }
    }

    default Optional<Analyzed> analyzed() {
        return this instanceof Analyzed analyzed ? Optional.of(analyzed) : Optional.empty();
    }

    default List<Problem> problems() {
        return List.of();
    }
}
