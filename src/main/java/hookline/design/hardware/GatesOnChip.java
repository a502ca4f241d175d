package hookline.design.hardware;

import hookline.base.Words;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.annotated.CzPass;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.PlacedGate;
import hookline.design.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the gates that a chip cannot run. Checks are led around dead parts, but gates stay as their author put them. */
final class GatesOnChip {
    private GatesOnChip() {}

    /** At most one of each kind for a stage. */
    static List<Problem> problemsOf(Design design) {
        Chip chip = design.settings().chip();
        boolean mapped = !chip.with(Chip.Gates.CX).equals(Chip.PERFECT);
        List<Problem> problems = new ArrayList<>();
        for (int stageIndex = 1; stageIndex < design.outputIndex() && !chip.equals(Chip.PERFECT); stageIndex++) {
            find(
                            design,
                            stageIndex,
                            gate -> usesDeadPart(chip, gate),
                            "Gates use a dead part",
                            "Gates are not fitted to dead parts. Change them, or move the patch.")
                    .ifPresent(problems::add);
            find(
                            design,
                            stageIndex,
                            gate -> mapped
                                    && gate.gate().arity() != 1
                                    && couplerOf(gate).isEmpty(),
                            "The chip has no coupler for these gates",
                            "Use two-qubit gates between an ancilla and a qubit at its corner, or clear the map of the chip.")
                    .ifPresent(problems::add);
            find(
                            design,
                            stageIndex,
                            gate -> chip.gates() == Chip.Gates.CZ && !CzPass.compiles(gate.gate()),
                            "These gates cannot be compiled to one CZ each",
                            "Write them with controlled Paulis and one-qubit measurements, or do without CZ gates.")
                    .ifPresent(problems::add);
        }
        return problems;
    }

    private static Optional<Problem> find(
            Design design, int stageIndex, Predicate<PlacedGate> wrong, String message, String advice) {
        List<PlacedGate> gates = layersOnChip(design, stageIndex).stream()
                .flatMap(List::stream)
                .filter(wrong)
                .distinct()
                .toList();
        return gates.isEmpty()
                ? Optional.empty()
                : Optional.of(at(
                        stageIndex,
                        message + ": " + Words.some(gates, 3) + ".",
                        advice,
                        gates.stream()
                                .flatMap(gate -> gate.qubits().stream())
                                .distinct()
                                .toList()));
    }

    /** A design that states its parities may open and close with layers of MPP, which are noiseless and run on no chip. */
    private static List<List<PlacedGate>> layersOnChip(Design design, int stageIndex) {
        List<List<PlacedGate>> layers = design.roundsAt(stageIndex).stream()
                .flatMap(stage -> stage.gates().stream().limit(stage.rounds()))
                .flatMap(round -> round.layers().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        Predicate<List<PlacedGate>> noiseless = layer -> layer.stream().allMatch(gate -> gate.gate() == Gate.MPP)
                && design.roundCount(stageIndex) == 1
                && design.statesParities();
        while (stageIndex == 1 && !layers.isEmpty() && noiseless.test(layers.get(0))) {
            layers.remove(0);
        }
        while (stageIndex == design.stages().size()
                && !layers.isEmpty()
                && noiseless.test(layers.get(layers.size() - 1))) {
            layers.remove(layers.size() - 1);
        }
        return layers;
    }

    static Problem at(int stageIndex, String message, String advice, List<Place> places) {
        return new Problem(
                stageIndex,
                message,
                advice,
                places.stream().filter(Place::isPoint).map(Place::point).toList(),
                places.stream().filter(Place::isSite).map(Place::site).toList());
    }

    private static boolean usesDeadPart(Chip chip, PlacedGate gate) {
        return couplerOf(gate).filter(coupler -> !chip.works(coupler)).isPresent()
                || gate.qubits().stream()
                        .anyMatch(qubit -> qubit.isPoint()
                                ? !chip.works(qubit.point())
                                : qubit.isSite() && !chip.works(qubit.site()));
    }

    private static Optional<Coupler> couplerOf(PlacedGate gate) {
        return gate.qubits().stream()
                .filter(qubit -> gate.gate().arity() == 2 && qubit.isSite())
                .flatMap(ancilla -> Corner.ALL.stream().map(corner -> new Coupler(ancilla.site(), corner)))
                .filter(coupler -> gate.qubits().contains(Place.of(coupler.qubit())))
                .findFirst();
    }
}
