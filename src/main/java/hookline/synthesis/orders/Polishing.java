package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.decoding.RateModel;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Orders;
import hookline.design.Settings;
import hookline.design.Validation;
import hookline.design.edit.Scheduling;
import hookline.engine.Analysis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Lowers the path sum Z at a given distance, without trading regular regions for a small gain. Where there is no Z, the number of minimal configurations stands in. */
final class Polishing {
    /** In natural logarithms of the guide: what each pair of neighbours that differ costs, and what any change must gain. */
    private static final double COST_OF_A_BORDER = 0.002;

    private static final double LEAST_GAIN = 0.002;
    private static final int EDGES_TO_TRY = 40;
    private static final long CONFLICTS_FOR_AN_EDGE = 500;

    private final int distance;
    private final int layers;
    private final int layersAsRun;
    private final Deadline deadline;
    private final Consumer<Context> improved;
    private Context best;
    private double bestScore;

    private Polishing(Context start, int distance, Deadline deadline, Consumer<Context> improved) {
        this.distance = distance;
        this.deadline = deadline;
        this.improved = improved;
        best = start;
        layers = start.own().layers();
        layersAsRun = Context.layersAsRun(start.own());
        bestScore = score(start, Context.analyze(start.own(), deadline));
    }

    static void apply(Context start, int distance, Deadline deadline, Consumer<Context> improved) {
        Polishing polishing = new Polishing(start, distance, deadline, improved);
        for (double before = Double.POSITIVE_INFINITY; polishing.bestScore < before && !deadline.passed(); ) {
            before = polishing.bestScore;
            Arrays.stream(start.ownRoundStages()).forEach(polishing::tryRegularOrders);
            if (polishing.bestScore == before) {
                polishing.tryWithoutBusyEdges();
            }
        }
    }

    /** Infinite if the count is not known. A higher distance beats any count. */
    private static double score(Context context, Analysis alone) {
        long borders = Arrays.stream(context.ownRoundStages())
                .mapToObj(context::searchable)
                .mapToLong(code -> Tidying.neighbours(code).stream()
                        .filter(pair -> !Tidying.areAlike(code, pair))
                        .count())
                .sum();
        Optional<Double> sum = alone.edges().areGraphLike()
                ? new RateModel(alone.circuit(), alone.separation())
                        .pathSum().stream().boxed().findFirst()
                : Optional.empty();
        return sum.or(() -> alone.full().minimalCount().map(count -> 1 + count.doubleValue()))
                .map(guide -> Math.log(guide)
                        + COST_OF_A_BORDER * borders
                        - 1e3 * alone.distance().lower())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A candidate is scored as it runs, so on a chip with its gates, its dead parts and its error probabilities. */
    private void consider(Context candidate) {
        if (Context.layersAsRun(candidate.own()) > layersAsRun) {
            return;
        }
        Analysis alone = Context.analyze(candidate.own(), deadline.within(0.2));
        double score = alone.distance().lower() >= distance ? score(candidate, alone) : Double.POSITIVE_INFINITY;
        if (score < bestScore - LEAST_GAIN
                && Context.analyze(candidate.whole(), deadline).distance().lower() >= distance) {
            best = candidate;
            bestScore = score;
            improved.accept(best);
        }
    }

    /** The stage backwards; each preset on one side of each dividing line, and its swapped form on the other; and each line swapped alone. */
    private void tryRegularOrders(int stageIndex) {
        Predicate<Check> free = best.free(stageIndex);
        List<UnaryOperator<Code>> changes = new ArrayList<>(List.of(code -> Scheduling.reverse(code, free)));
        for (Orders orders : List.of(Orders.STANDARD, Orders.SWAPPED, Orders.RISING, Orders.RISING_SWAPPED)) {
            for (int line : best.searchable(stageIndex).checks().stream()
                    .mapToInt(check -> orders.lineOf(check.site()))
                    .distinct()
                    .sorted()
                    .toArray()) {
                UnaryOperator<Code> divided = code -> Scheduling.swap(
                        Scheduling.set(code, free, orders), free.and(check -> orders.lineOf(check.site()) > line));
                changes.add(divided);
                changes.add(code -> Scheduling.reverse(divided.apply(code), free));
                changes.add(code -> Scheduling.swap(code, free.and(check -> orders.lineOf(check.site()) == line)));
            }
        }
        Set<Code> tried = new HashSet<>(Set.of(best.searchable(stageIndex)));
        for (int i = 0; i < changes.size() && !deadline.passed(); i++) {
            Code changed = changes.get(i).apply(best.searchable(stageIndex));
            if (changed.layers() <= layers && tried.add(changed) && Validation.isValidRound(changed)) {
                consider(best.with(stageIndex, changed));
            }
        }
    }

    /**
     * Asks the solver for the nearest schedule without one of the edges that most configurations use. It knows no cycles
     * and no chip, so it makes its suggestions for the intact design.
     */
    private void tryWithoutBusyEdges() {
        if (deadline.passed() || best.whole().hasCycles()) {
            return;
        }
        Settings onChip = best.whole().settings();
        Context intact = best.with(best.whole().withChip(Chip.PERFECT));
        DesignProblem problem = new DesignProblem(intact, distance, layers, false);
        Analysis analysis = Context.analyze(intact.whole(), deadline);
        Map<Integer, Double> load = new HashMap<>();
        analysis.full()
                .lightest()
                .countByEdge((count, edge) -> load.merge(
                        problem.edges.literal(analysis.edges().effect(edge)), count.doubleValue(), Double::sum));
        load.remove(Formula.TRUE);
        for (Map.Entry<Integer, Double> edge : load.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(EDGES_TO_TRY)
                .toList()) {
            problem.variables.forEach(
                    (stageIndex, round) -> best.searchable(stageIndex).checks().forEach(round::prefer));
            if (problem.solve(deadline, CONFLICTS_FOR_AN_EDGE, -edge.getKey()) == Formula.Answer.YES) {
                consider(best.with(problem.solution().whole().withSettings(onChip)));
            }
        }
    }
}
