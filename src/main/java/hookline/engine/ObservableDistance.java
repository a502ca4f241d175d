package hookline.engine;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.circuit.FaultSet;
import hookline.circuit.annotated.Schedule;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Solution;
import hookline.engine.faults.FaultKind;
import hookline.engine.faults.Story;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The distance of one observable: that of the configurations that flip it, whatever else they flip.
 *
 * @param witness a lightest one that was found, from the smallest fault set that has one
 */
public record ObservableDistance(
        int observable, Distance distance, Optional<Bits> witness, Optional<Direction> direction) {
    /** Which way a configuration runs. More rounds cure one through time, and a wider patch one through space. */
    public enum Direction {
        SPACE,
        TIME
    }

    /** By observable in use. Where time runs out, the bounds are those that the analysis already has. */
    public static List<ObservableDistance> all(Analysis analysis, Deadline deadline) {
        int[] observables = analysis.program().observables();
        return IntStream.range(0, observables.length)
                .mapToObj(i -> of(
                        analysis,
                        observables[i],
                        deadline.share(1.0 / (observables.length - i)),
                        observables.length == 1))
                .toList();
    }

    private static ObservableDistance of(Analysis analysis, int observable, Deadline deadline, boolean alone) {
        Distance overall = analysis.distance();
        Optional<Bits> known = analysis.witness()
                .filter(each -> analysis.edges().effect(each).observables().contains(observable));
        if (alone || !overall.exists() || (known.isPresent() && overall.isExact())) {
            return of(analysis, observable, overall, known);
        }
        if (deadline.passed() && !analysis.edges().areGraphLike()) {
            return of(
                    analysis,
                    observable,
                    new Distance(overall.lower(), known.map(Bits::size).orElse(Distance.INFINITE), overall.method()),
                    known);
        }

        Optional<Bits> plainer = analysis.whyNoSubset().isEmpty()
                        && analysis.ladder().size() > 1
                        && analysis.edges().areGraphLike()
                ? analysis.solveFor(observable, FaultSet.PHENOMENOLOGICAL, deadline)
                        .witness()
                : Optional.empty();
        if (overall.isExact()
                && plainer.filter(each -> each.size() == overall.lower()).isPresent()) {
            return of(analysis, observable, overall, plainer);
        }
        Solution own = analysis.solveFor(observable, FaultSet.CIRCUIT, deadline);
        Optional<Bits> witness = Stream.of(plainer, own.witness(), known)
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(Bits::size));
        return of(
                analysis,
                observable,
                new Distance(
                        Math.max(overall.lower(), own.distance().lower()),
                        witness.map(Bits::size).orElse(Distance.INFINITE),
                        own.distance().method()),
                witness);
    }

    private static ObservableDistance of(Analysis analysis, int observable, Distance distance, Optional<Bits> witness) {
        return new ObservableDistance(
                observable, distance, witness, witness.flatMap(each -> directionOf(analysis, each)));
    }

    /** Through time, if at least half of the faults that can be judged do no more than flip the outcome of a check. */
    private static Optional<Direction> directionOf(Analysis analysis, Bits configuration) {
        Schedule schedule = analysis.circuit().schedule();
        if (schedule.isDeclared() && schedule.whyRolesAreNotFixed().isPresent()) {
            // In mid-cycle rounds a flipped outcome can be a step through space too.
            return Optional.empty();
        }
        List<Boolean> timeLike = configuration.stream()
                .boxed()
                .flatMap(edge -> isTimeLike(analysis, edge).stream())
                .toList();
        return timeLike.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        2 * Collections.frequency(timeLike, true) >= timeLike.size()
                                ? Direction.TIME
                                : Direction.SPACE);
    }

    /** An error model shows it only by the coordinates of two detectors. */
    private static Optional<Boolean> isTimeLike(Analysis analysis, int edge) {
        Story story = analysis.story(edge);
        if (story.struck().length > 0) {
            boolean ofCheck = story.fault().isOutcomeFlip() && story.struck().length > 1;
            boolean rolesKnown = analysis.circuit().schedule().whyNoRoles().isEmpty();
            return Optional.of(ofCheck
                    || (rolesKnown
                            && story.ancilla().isPresent()
                            && (story.kind() == FaultKind.OUTCOME || story.sparesData())));
        }
        List<List<Double>> checks = analysis.edges().effect(edge).detectors().stream()
                .mapToObj(analysis.circuit().layout()::checkOf)
                .toList();
        return checks.size() < 2 || checks.contains(List.of())
                ? Optional.empty()
                : Optional.of(Set.copyOf(checks).size() == 1);
    }
}
