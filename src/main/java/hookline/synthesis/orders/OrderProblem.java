package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.engine.Analysis;
import hookline.engine.distance.Lightest;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The SAT problem of one target distance, for a design or a file. The engine checks every solution.
 *
 * @param <S> what a solution is read as
 */
final class OrderProblem<S> {
    /** How many short configurations to forbid at once. */
    private static final int BATCH = 200;

    private static final long CONFLICTS_FOR_A_PREFERENCE = 2_000;

    private final Formula formula;
    private final PossibleEdges edges;
    private final int distance;
    private final Supplier<S> read;
    private final BiFunction<S, Deadline, Analysis> analyze;
    private final Random random = new Random(0);
    private S solution;
    private Causes causes;

    /** Literals that are true in the latest solution, and together bring about one of its edges. */
    interface Causes {
        IntStream of(Analysis analysis, int edge);
    }

    /** The phenomenological distance must be at least the target. {@code read} gives the formula's latest values. */
    OrderProblem(
            Formula formula,
            PossibleEdges edges,
            int distance,
            S start,
            Supplier<S> read,
            BiFunction<S, Deadline, Analysis> analyze) {
        this.formula = formula;
        this.edges = edges;
        this.distance = distance;
        this.read = read;
        this.analyze = analyze;
        solution = start;
        causes = (analysis, edge) -> IntStream.of(edges.literal(analysis.edges().effect(edge)));
        Heights.require(formula, edges, distance);
    }

    /** For a circuit with edges that depend on the orders and that {@link PossibleEdges} does not list. */
    void explainUnlistedEdges(Causes unlisted) {
        Causes listed = causes;
        causes = (analysis, edge) ->
                (edges.effects().contains(analysis.edges().effect(edge)) ? listed : unlisted).of(analysis, edge);
    }

    /** The last solution that the engine confirmed. */
    S solution() {
        return solution;
    }

    /** Forbids each short configuration that the engine finds, until it finds none. */
    Formula.Answer solve(Deadline deadline, long conflicts, int... assumed) {
        while (true) {
            Formula.Answer answer = formula.solve(deadline, conflicts, assumed);
            if (answer != Formula.Answer.YES) {
                return answer;
            }
            S found = read.get();
            Analysis analysis = analyze.apply(found, deadline);
            if (analysis.distance().lower() >= distance) {
                solution = found;
                return answer;
            }
            if (analysis.distance().upper() >= distance) {
                return Formula.Answer.UNKNOWN;
            }
            // The formula allowed orders that fall short, so it is told of their edges and their short logical errors.
            edges.learn();
            forbid(analysis);
        }
    }

    /** There can be millions, so a random sample is forbidden: of each, at least one edge must go. */
    private void forbid(Analysis analysis) {
        Lightest tooShort = analysis.full().lightest();
        BigInteger count = tooShort.count();
        Stream.generate(() -> new BigInteger(count.bitLength() + 8, random).mod(count))
                .limit(BATCH)
                .distinct()
                .forEach(index -> formula.require(tooShort.get(index).stream()
                        .flatMap(edge -> causes.of(analysis, edge))
                        .distinct()
                        .map(literal -> -literal)
                        .toArray()));
    }

    /** Keeps the literals true from now on, if the solution has them or one that does is soon found. */
    boolean requireIfPossible(Deadline deadline, boolean holdsAlready, int... literals) {
        boolean possible = holdsAlready || solve(deadline, CONFLICTS_FOR_A_PREFERENCE, literals) == Formula.Answer.YES;
        if (possible) {
            Arrays.stream(literals).forEach(formula::require);
        }
        return possible;
    }
}
