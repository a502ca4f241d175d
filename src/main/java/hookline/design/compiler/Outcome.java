package hookline.design.compiler;

import static java.util.Objects.requireNonNull;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.parities.RecordOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One measurement of the stages.
 *
 * @param check the check that is measured; empty for a data qubit, which is read just before the round
 */
public record Outcome(int round, Basis basis, List<Point> qubits, Optional<Check> check) {
    public static Outcome of(int round, Check check) {
        return new Outcome(round, check.basis(), check.qubits(), Optional.of(check));
    }

    /** The data measurements at the start of a stage, in the order of the record. */
    public static List<Outcome> ofData(Design design, int stageIndex) {
        Map<Point, Basis> measured =
                design.roundsAt(stageIndex).map(Stage.Rounds::measured).orElse(Map.of());
        int round = design.roundsBefore(stageIndex) + 1;
        return RecordOrder.of(measured).stream()
                .map(qubit -> new Outcome(round, requireNonNull(measured.get(qubit)), List.of(qubit), Optional.empty()))
                .toList();
    }

    /** Some outcomes of the stages, by their places in the record. */
    static List<Outcome> at(Design design, Bits places) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int stageIndex = 1, start = 0; outcomes.size() < places.size(); stageIndex++) {
            List<Outcome> data = ofData(design, stageIndex);
            List<Check> checks = RecordOrder.of(design.codeAt(stageIndex));
            int end = start + data.size() + checks.size() * design.roundCount(stageIndex);
            while (outcomes.size() < places.size() && places.get(outcomes.size()) < end) {
                int place = places.get(outcomes.size()) - start;
                int ofChecks = place - data.size();
                outcomes.add(
                        ofChecks < 0
                                ? data.get(place)
                                : of(
                                        design.roundsBefore(stageIndex) + 1 + ofChecks / checks.size(),
                                        checks.get(ofChecks % checks.size())));
            }
            start = end;
        }
        return outcomes;
    }

    public Pauli pauli(Qubits numbers) {
        return Pauli.of(basis, numbers.of(qubits));
    }

    /** "X (1.5, 0.5)" or "Z on qubit (2, 5)". */
    public String name() {
        return check.map(Check::name).orElseGet(() -> basis + " on qubit " + qubits.get(0));
    }

    public String when() {
        return (check.isPresent() ? "in round " : "before round ") + round;
    }

    @Override
    public String toString() {
        return name() + " " + when();
    }
}
