package hookline.design.edit;

import hookline.base.InputException;
import hookline.base.lattice.Place;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Order;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The way back from {@link OpenedRounds}. CNOTs may have changed layers meanwhile, and the checks then take those orders. */
public final class ClosedRounds {
    private ClosedRounds() {}

    /** Refused, with the first gate that is in the way, unless the circuit stays the same. */
    public static Design stage(Design design, int stageIndex) {
        Stage.Rounds stage = design.roundsAt(stageIndex).orElseThrow();
        if (design.statesParities()) {
            throw new InputException("this design states its own detectors, which rounds of checks cannot hold");
        }
        List<Code> codes = IntStream.range(
                        0, Math.max(DesignLayers.periodOf(stage), stage.cycle().size() + 1))
                .mapToObj(round -> checksOf(stage.wholeRound(round), stage.codeOfRound(round)))
                .toList();
        return design.withStage(
                stageIndex,
                stage.withGates(List.of())
                        .withCode(codes.get(0))
                        .cycling(Set.copyOf(codes).size() == 1 ? List.of() : codes.subList(1, codes.size())));
    }

    private static Code checksOf(GateRound round, Code code) {
        Map<Set<Place>, Integer> steps = new HashMap<>();
        for (int step = 1; step < Math.min(round.layers().size() - 1, Order.MOST_STEPS + 1); step++) {
            for (PlacedGate gate : round.layers().get(step)) {
                steps.put(Set.copyOf(gate.qubits()), step);
            }
        }
        Code ordered = code.map(check -> check.withOrder(Order.map(corner -> check.order()
                        .has(corner)
                ? steps.getOrDefault(
                        Set.of(Place.of(check.site()), Place.of(check.site().corner(corner))),
                        check.order().step(corner))
                : 0)));
        GateRound wanted = GateRound.measuring(ordered);
        int count = Math.max(round.layers().size(), wanted.layers().size());
        for (int layer = 0; layer < count; layer++) {
            List<PlacedGate> present =
                    layer < round.layers().size() ? round.layers().get(layer) : List.of();
            Set<PlacedGate> missing = new LinkedHashSet<>(
                    layer < wanted.layers().size() ? wanted.layers().get(layer) : List.of());
            for (PlacedGate gate : present) {
                if (!missing.remove(gate)) {
                    throw notChecks(layer, "has " + gate + ", which no check has there");
                }
            }
            if (!missing.isEmpty()) {
                throw notChecks(layer, "lacks " + missing.iterator().next());
            }
            if (layer >= wanted.layers().size()) {
                throw notChecks(layer, "comes after the measurements");
            }
        }
        return ordered;
    }

    private static InputException notChecks(int layer, String why) {
        return new InputException("these gates are not those of the stage's checks: layer " + (layer + 1) + " " + why);
    }
}
