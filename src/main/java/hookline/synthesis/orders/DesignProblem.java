package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.lattice.Place;
import hookline.circuit.annotated.Moment;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.engine.Analysis;
import hookline.engine.faults.Story;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The {@link OrderProblem} of one design, one target and one number of layers. */
final class DesignProblem {
    final Formula formula = new Formula();

    /** By stage index. */
    final Map<Integer, StageVariables> variables = new TreeMap<>();

    final PossibleEdges edges;
    final OrderProblem<Context> orders;

    /** The phenomenological distance must be at least the target. */
    DesignProblem(Context context, int distance, int layers, boolean wideHooks) {
        this(context, distance, layers, wideHooks, stageIndex -> stageIndex);
    }

    /** {@code twin} gives for each stage the first whose orders it must share. They have the same checks and locks. */
    DesignProblem(Context context, int distance, int layers, boolean wideHooks, IntUnaryOperator twin) {
        Design whole = context.whole();
        List<PossibleEdges.Run> runs = new ArrayList<>();
        for (int stageIndex = 1; stageIndex < whole.outputIndex(); stageIndex++) {
            if (whole.roundCount(stageIndex) > 0) {
                StageVariables stage = variables.get(twin.applyAsInt(stageIndex));
                if (stage == null) {
                    stage = new StageVariables(
                            formula, context.searchable(stageIndex), context.free(stageIndex), layers);
                }
                variables.put(stageIndex, stage);
                runs.add(new PossibleEdges.Run(
                        stage.round, whole.roundsBefore(stageIndex) + 1, whole.roundsBefore(stageIndex + 1)));
            }
        }
        DesignEffects effects = new DesignEffects(whole);
        edges = new PossibleEdges(formula, PossibleEdges.alwaysThere(effects.faults), effects, runs, wideHooks);
        edges.addCertain(effects.ofGates());
        orders = new OrderProblem<>(
                formula,
                edges,
                distance,
                context,
                () -> read(context),
                (found, deadline) -> Context.analyze(found.whole(), deadline));
        if (whole.hasGates()) {
            orders.explainUnlistedEdges(this::ordersAround);
        }
    }

    /**
     * Gates can join the X and the Z graph, and then faults that mix X and Z count too. Such a fault has its effect for as long
     * as the checks around it keep their orders.
     */
    private IntStream ordersAround(Analysis analysis, int edge) {
        Story story = analysis.story(edge);
        StageVariables stage = variables.get(story.moment().stageIndex());
        if (stage == null || story.moment().phase() == Moment.Phase.BETWEEN_ROUNDS) {
            return IntStream.empty();
        }
        Code solved = stage.solved();
        Place place = story.place();
        return stage.freeChecks().stream()
                .map(Check::site)
                .filter(site -> Math.abs(site.x() - place.x()) <= 1 && Math.abs(site.y() - place.y()) <= 1)
                .flatMapToInt(
                        site -> Arrays.stream(stage.has(solved.checkAt(site).orElseThrow())));
    }

    private Context read(Context start) {
        Context found = start;
        for (Map.Entry<Integer, StageVariables> each : variables.entrySet()) {
            found = found.with(each.getKey(), each.getValue().solved());
        }
        return found;
    }

    Context solution() {
        return orders.solution();
    }

    Formula.Answer solve(Deadline deadline, long conflicts, int... assumed) {
        return orders.solve(deadline, conflicts, assumed);
    }
}
