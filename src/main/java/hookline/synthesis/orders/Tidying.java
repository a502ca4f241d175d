package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Order;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Brings a solution close to the user's orders and into regular regions, by adding one soft constraint after another where it can be met. */
record Tidying(Function<StageVariables, Code> solved, SoftConstraints soft) {
    /** Keeps the literals true from now on if it can, and tells whether it could. */
    interface SoftConstraints {
        boolean requireIfPossible(boolean holdsAlready, int... literals);
    }

    /** The problem must have a solution, and keeps the constraints that could be met. */
    static void apply(DesignProblem problem, Deadline deadline) {
        Map<StageVariables, Integer> indices = new HashMap<>();
        problem.variables.forEach((stageIndex, stage) -> indices.put(stage, stageIndex));
        new Tidying(
                        stage -> problem.solution().searchable(indices.getOrDefault(stage, 0)),
                        (holds, literals) -> problem.orders.requireIfPossible(deadline, holds, literals))
                .apply(problem.variables.values().stream().distinct().toList());
    }

    void apply(Collection<StageVariables> stages) {
        stages.forEach(stage -> soft.requireIfPossible(
                solved.apply(stage).equals(stage.code),
                stage.freeChecks().stream()
                        .flatMapToInt(check -> Arrays.stream(stage.has(check)))
                        .toArray()));
        stages.forEach(this::keepRegions);
        stages.forEach(this::keepSteps);
    }

    /** Diagonal neighbours of one type, each pair once. */
    static List<List<Check>> neighbours(Code code) {
        return code.checks().stream()
                .flatMap(check -> code.neighbours(check.site()).stream()
                        .filter(other ->
                                other.basis() == check.basis() && other.site().compareTo(check.site()) > 0)
                        .map(other -> List.of(check, other)))
                .toList();
    }

    static boolean areAlike(Code code, List<Check> pair) {
        Order first = code.checkAt(pair.get(0).site()).orElseThrow().order();
        Order second = code.checkAt(pair.get(1).site()).orElseThrow().order();
        return first.keeping(second::has).equals(second.keeping(first::has));
    }

    /** All at once if that works, and otherwise those that hold already, so that the rest join whole regions. */
    private void keepRegions(StageVariables stage) {
        Map<List<Check>, Integer> alike = new LinkedHashMap<>();
        neighbours(stage.code).stream()
                .filter(pair -> areAlike(stage.code, pair))
                .forEach(pair -> alike.put(pair, stage.alike(pair.get(0), pair.get(1))));
        Predicate<List<Check>> holds = pair -> areAlike(solved.apply(stage), pair);
        if (!soft.requireIfPossible(
                alike.keySet().stream().allMatch(holds),
                alike.values().stream().mapToInt(literal -> literal).toArray())) {
            alike.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(Comparator.comparing((List<Check> pair) -> !holds.test(pair))
                            .thenComparingInt(pair -> -pair.get(0).order().weight()
                                    - pair.get(1).order().weight())))
                    .toList()
                    .forEach(each -> soft.requireIfPossible(holds.test(each.getKey()), each.getValue()));
        }
    }

    /** Checks in the bulk choose first, and those on the boundary follow. */
    private void keepSteps(StageVariables stage) {
        for (Check check : stage.freeChecks().stream()
                .sorted(Comparator.comparingInt(each -> -each.order().weight()))
                .toList()) {
            for (Point qubit : check.qubits()) {
                soft.requireIfPossible(
                        solved.apply(stage).checkAt(check.site()).orElseThrow().stepAt(qubit) == check.stepAt(qubit),
                        stage.round.isAt(StageVariables.coupling(check, qubit), check.stepAt(qubit)));
            }
        }
    }
}
