package hookline.design.hardware;

import hookline.base.Words;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.circuit.annotated.CzPass;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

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
        List<PlacedGate> gates = design.roundsAt(stageIndex).stream()
                .flatMap(stage -> stage.gates().stream().limit(stage.rounds()))
                .flatMap(GateRound::gates)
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
