package hookline.synthesis.composition;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Stage;
import hookline.design.StatedParities;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What joining two designs asks of their gates, and does to the parities that they state. */
final class JoinedGates {
    private JoinedGates() {}

    /** The second design, with its stated observables numbered after the first's, so that none is merged with another. */
    static Design following(Design first, Design second) {
        if (first.statesParities() != second.statesParities()) {
            throw new InputException(Words.quoted((first.statesParities() ? first : second).name())
                    + " states its own detectors and observables, while those of "
                    + Words.quoted((first.statesParities() ? second : first).name())
                    + " are derived, and one design cannot do both");
        }
        int taken = first.roundStages()
                .flatMap(stage -> stage.gates().stream())
                .flatMap(round -> round.stated().observables().keySet().stream())
                .mapToInt(observable -> observable + 1)
                .max()
                .orElse(0);
        return second.withStages(second.stages().stream()
                .map(stage -> stage instanceof Stage.Rounds rounds
                        ? rounds.withGates(rounds.gates().stream()
                                .map(round -> renumbered(round, taken))
                                .toList())
                        : stage)
                .toList());
    }

    private static GateRound renumbered(GateRound round, int by) {
        Map<Integer, List<StatedParities.Reading>> parts = new HashMap<>();
        round.stated().observables().forEach((observable, readings) -> parts.put(observable + by, readings));
        return new GateRound(round.layers(), new StatedParities(round.stated().detectors(), parts));
    }

    /** Gates may count on a qubit that nothing has touched being in |0>, which no longer holds after another design. */
    static void requireFreshQubits(Design first, Design second) {
        if (!second.hasGates()) {
            return;
        }
        Set<Place> left = new HashSet<>();
        for (int stageIndex = Design.INPUT; stageIndex < first.outputIndex(); stageIndex++) {
            first.codeAt(stageIndex).qubits().forEach(qubit -> left.add(Place.of(qubit)));
            first.codeAt(stageIndex).sites().forEach(site -> left.add(Place.of(site)));
        }
        left.addAll(qubitsOfGates(first).toList());
        second.input().qubits().forEach(qubit -> left.remove(Place.of(qubit)));
        for (Stage.Rounds stage : Cycles.unfolded(second).roundStages().toList()) {
            stage.prepared().keySet().forEach(qubit -> left.remove(Place.of(qubit)));
            stage.wholeRound(0).firstGates().forEach((qubit, gate) -> {
                if (left.remove(qubit) && gate.gate().kind() != Gate.Kind.RESET && stage.hasGates()) {
                    throw new InputException(
                            Words.quoted(second.name()) + " counts on qubit " + qubit + " starting in |0>, but "
                                    + Words.quoted(first.name()) + " has used it. Reset it before " + gate);
                }
            });
        }
    }

    static Stream<Place> qubitsOfGates(Design design) {
        return design.roundStages().flatMap(stage -> stage.gates().stream()).flatMap(round -> round.qubits().stream());
    }
}
