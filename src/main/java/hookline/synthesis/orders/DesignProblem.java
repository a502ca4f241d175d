package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.design.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@link OrderProblem} of one design, one target and one number of layers. */
final class DesignProblem {
    final Formula formula = new Formula();

    /** By stage index. */
    final Map<Integer, StageVariables> variables = new TreeMap<>();

    final PossibleEdges edges;
    final OrderProblem<Context> orders;

    /** The phenomenological distance must be at least the target. */
    DesignProblem(Context context, int distance, int layers, boolean wideHooks) {
        Design whole = context.whole();
        List<PossibleEdges.Run> runs = new ArrayList<>();
        for (int stageIndex = 1; stageIndex < whole.outputIndex(); stageIndex++) {
            if (whole.roundCount(stageIndex) > 0) {
                StageVariables stage =
                        new StageVariables(formula, whole.codeAt(stageIndex), context.free(stageIndex), layers);
                variables.put(stageIndex, stage);
                runs.add(new PossibleEdges.Run(
                        stage.round, whole.roundsBefore(stageIndex) + 1, whole.roundsBefore(stageIndex + 1)));
            }
        }
        DesignEffects effects = new DesignEffects(whole);
        edges = new PossibleEdges(formula, PossibleEdges.alwaysThere(effects.faults), effects, runs, wideHooks);
        orders = new OrderProblem<>(
                formula,
                edges,
                distance,
                context,
                () -> read(context),
                (found, deadline) -> Context.analyze(found.whole(), deadline));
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
