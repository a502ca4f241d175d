package hookline.synthesis.orders;

import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.design.Check;
import hookline.design.Design;
import hookline.engine.Analysis;
import hookline.engine.faults.Effect;
import hookline.engine.faults.FaultKind;
import hookline.engine.faults.FaultSelection;
import hookline.engine.faults.Faults;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * For each check of one round, the directions in which a hook would be brazen. A direction counts when errors of the
 * check's type on two of its qubits that lie that way, just before the round, do the work of several faults in a
 * minimal configuration of the subset. It does not depend on the check's own order.
 */
public record HookForecast(Map<Site, Set<Direction>> brazen) {
    private record DataError(Basis type, Point qubit) {}

    /** How the two qubits of a hook lie. */
    public enum Direction {
        HORIZONTAL,
        VERTICAL
    }

    /** The analysis must be that of the design. */
    public static HookForecast of(Analysis analysis, Design design, int round) {
        Map<Site, Set<Direction>> brazen = new HashMap<>();
        Map<DataError, Effect> effects = effectsBefore(analysis, round);
        boolean known = analysis.subset().distance().isExact()
                && !design.runsMidCycle()
                && design.roundCount(design.stageOfRound(round)) > 0;
        for (Check check : known ? design.codeAt(design.stageOfRound(round)).checks() : List.<Check>of()) {
            Cancellation.check();
            List<Point> qubits = check.order().weight() == 4 ? check.qubits() : List.of();
            for (Point first : qubits) {
                for (Point second : qubits) {
                    if (first.compareTo(second) < 0 && (first.x() == second.x() || first.y() == second.y())) {
                        Effect both = Stream.of(first, second)
                                .map(qubit -> effects.getOrDefault(new DataError(check.basis(), qubit), Effect.NONE))
                                .reduce(Effect.NONE, Effect::plus);
                        if (analysis.subset()
                                .lightest()
                                .withPartEquivalentTo(both)
                                .filter(part -> part.replaced().size() > 1)
                                .isPresent()) {
                            brazen.computeIfAbsent(check.site(), site -> EnumSet.noneOf(Direction.class))
                                    .add(first.y() == second.y() ? Direction.HORIZONTAL : Direction.VERTICAL);
                        }
                    }
                }
            }
        }
        return new HookForecast(brazen);
    }

    private static Map<DataError, Effect> effectsBefore(Analysis analysis, int round) {
        AnnotatedCircuit circuit = analysis.circuit();
        Faults faults = analysis.faults();
        Faults.Filter between = FaultKind.filter(circuit.schedule(), Set.of(FaultKind.DATA_BETWEEN_ROUNDS));
        Map<DataError, Effect> effects = new HashMap<>();
        faults.forEach(
                FaultSelection.of(
                        faults.program(),
                        (instruction, position) -> circuit.moment(position).round() == round
                                        && !circuit.moment(position).isGateLayer()
                                ? between.atApplicationsOf(instruction, position)
                                : application -> 0),
                fault -> {
                    Bits error = fault.error().bits();
                    if (error.size() == 1) {
                        effects.put(
                                new DataError(
                                        Basis.ofBit(error.get(0)),
                                        circuit.layout()
                                                .qubitPlace(error.get(0) / 2)
                                                .point()),
                                faults.effectOf(fault));
                    }
                });
        return effects;
    }
}
