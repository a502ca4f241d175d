package hookline.design.compiler;

import static java.util.Objects.requireNonNull;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.parities.RecordOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One measurement of the stages.
 * @param check the check that is measured, if it is one
 * @param gate the measurement, in a round that is given gate by gate. With neither, it is a data qubit that is read just before
 *     the round.
 */
public record Outcome(int round, Basis basis, List<Point> qubits, Optional<Check> check, Optional<PlacedGate> gate) {
    public static Outcome of(int round, Check check) {
        return new Outcome(round, check.basis(), check.qubits(), Optional.of(check), Optional.empty());
    }

    static Outcome of(int round, PlacedGate gate) {
        return new Outcome(round, Basis.Z, List.of(), Optional.empty(), Optional.of(gate));
    }

    /** The data measurements at the start of a stage, in the order of the record. */
    public static List<Outcome> ofData(Design design, int stageIndex) {
        Map<Point, Basis> measured =
                design.roundsAt(stageIndex).map(Stage.Rounds::measured).orElse(Map.of());
        int round = design.roundsBefore(stageIndex) + 1;
        return RecordOrder.of(measured).stream()
                .map(qubit -> new Outcome(
                        round, requireNonNull(measured.get(qubit)), List.of(qubit), Optional.empty(), Optional.empty()))
                .toList();
    }

    /** Those of one round of a running design, in the order of the record. */
    private static List<Outcome> ofRound(Stage.Rounds stage, int round) {
        Map<Place, Check> checks = stage.ordinaryChecks(0).checks().stream()
                .collect(Collectors.toMap(check -> Place.of(check.site()), check -> check));
        return stage.wholeRound(0).measurements().stream()
                .map(gate -> Optional.ofNullable(checks.get(gate.qubits().get(0)))
                        .map(check -> of(round, check))
                        .orElseGet(() -> of(round, gate)))
                .toList();
    }

    /** In the order of the record. */
    static Stream<Outcome> all(Design design) {
        return IntStream.range(1, design.outputIndex())
                .boxed()
                .flatMap(stageIndex -> Stream.concat(
                        ofData(design, stageIndex).stream(),
                        design.roundsAt(stageIndex).stream()
                                .flatMap(stage -> IntStream.rangeClosed(1, stage.rounds())
                                        .boxed()
                                        .flatMap(round ->
                                                ofRound(stage, design.roundsBefore(stageIndex) + round).stream()))));
    }

    /** Some outcomes of the stages, by their places in the record. */
    static List<Outcome> at(Design design, Bits places) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int stageIndex = 1, start = 0; outcomes.size() < places.size(); stageIndex++) {
            List<Outcome> data = ofData(design, stageIndex);
            int first = design.roundsBefore(stageIndex) + 1;
            List<Outcome> round = design.roundsAt(stageIndex)
                    .map(stage -> ofRound(stage, first))
                    .orElse(List.of());
            int end = start + data.size() + round.size() * design.roundCount(stageIndex);
            while (outcomes.size() < places.size() && places.get(outcomes.size()) < end) {
                int place = places.get(outcomes.size()) - start;
                int ofRounds = place - data.size();
                outcomes.add(
                        ofRounds < 0
                                ? data.get(place)
                                : round.get(ofRounds % round.size()).later(ofRounds / round.size()));
            }
            start = end;
        }
        return outcomes;
    }

    private Outcome later(int rounds) {
        return new Outcome(round + rounds, basis, qubits, check, gate);
    }

    /** That of the qubit which is measured, or the first of them. */
    Place place() {
        return gate.map(each -> each.qubits().get(0))
                .or(() -> check.map(each -> Place.of(each.site())))
                .orElseGet(() -> Place.of(qubits.get(0)));
    }

    public Pauli pauli(Qubits numbers) {
        return check.map(numbers::pauli).orElseGet(() -> Pauli.of(basis, numbers.of(qubits)));
    }

    /** "X (1.5, 0.5)" or "Z on qubit (2, 5)". */
    public String name() {
        return check.map(Check::name)
                .or(() -> gate.map(PlacedGate::toString))
                .orElseGet(() -> basis + " on qubit " + qubits.get(0));
    }

    public String when() {
        return (check.isPresent() || gate.isPresent() ? "in round " : "before round ") + round;
    }

    @Override
    public String toString() {
        return name() + " " + when();
    }
}
