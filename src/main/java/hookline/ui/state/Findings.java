package hookline.ui.state;

import hookline.app.report.Diagnosis;
import hookline.base.Words;
import hookline.circuit.annotated.Moment;
import hookline.circuit.edit.Sketch;
import hookline.design.PlacedGate;
import hookline.design.Problem;
import hookline.engine.Analysis;
import hookline.engine.HookGroup;
import hookline.engine.detectors.Breakage;
import hookline.figure.GraphLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What the engine said about one version of the design. */
public sealed interface Findings {
    /** Nothing yet. */
    record Pending() implements Findings {}

    /** The design has problems. */
    record Invalid(List<Problem> problems, Optional<Blame> blame) implements Findings {
        /** The likely cause comes first. */
        Invalid blaming(Blame found) {
            return new Invalid(
                    Stream.concat(found.problem().stream(), problems.stream()).toList(), Optional.of(found));
        }
    }

    /** What a design's gates have lost. Its positions are those of the sketch. */
    record Blame(Breakage breakage, Sketch sketch) {
        /** The gate that is likely to blame, to be listed beside what it broke. */
        public Optional<Problem> problem() {
            return breakage.suspect().map(suspect -> {
                Moment moment = sketch.circuit().moment(suspect.positions().get(0));
                return new Problem(
                        moment.stageIndex(),
                        "Likely cause: " + PlacedGate.of(suspect.gate(), sketch::placeOf)
                                + (suspect.missing() ? " is missing" : "")
                                + " in round " + moment.round() + ", layer " + moment.step()
                                + (suspect.positions().size() > 1
                                        ? ", and in "
                                                + Words.count(
                                                        suspect.positions().size() - 1, "later layer")
                                        : "")
                                + ".",
                        suspect.cure() + " restores "
                                + (suspect.restored() == breakage.size()
                                        ? "all"
                                        : suspect.restored() + " of the " + breakage.size())
                                + " parities that were lost.",
                        List.of(),
                        List.of());
            });
        }
    }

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

    default Optional<Blame> blame() {
        return Optional.empty();
    }

    default List<Problem> problems() {
        return List.of();
    }
}
