package hookline.app.sources;

import hookline.base.algebra.Bits;
import hookline.base.lattice.Place;
import hookline.design.Code;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.StatedParities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A circuit as stages of gates that state no code, and state the circuit's own detectors and observables. */
final class StatedStages {
    private static final int LONGEST_CYCLE = 24;

    /** An outcome by its round, from 0, and its name there. */
    private record Measured(int round, Place qubit, int earlier) {
        StatedParities.Reading seenFrom(int later) {
            return new StatedParities.Reading(qubit, earlier, later - round);
        }
    }

    private StatedStages() {}

    /** {@code ownPlaces} tells whether the qubits stand at the file's coordinates, so that the detectors can too. */
    static List<Stage> of(PlacedCircuit circuit, boolean ownPlaces) {
        List<GateRound> rounds = rounds(circuit);
        List<Measured> record = record(rounds);
        Map<Integer, List<StatedParities.Detector>> detectors = new HashMap<>();
        for (PlacedCircuit.Detector detector : circuit.detectors()) {
            Measured last = record.get(detector.outcomes().last());
            List<Double> at = detector.coordinates();
            Optional<Place> given =
                    ownPlaces && at.size() > 2 ? QubitPlaces.within(at.get(0), at.get(1)) : Optional.empty();
            detectors
                    .computeIfAbsent(last.round(), key -> new ArrayList<>())
                    .add(new StatedParities.Detector(
                            given.orElse(last.qubit()),
                            at.stream().skip(3).toList(),
                            detector.outcomes().stream()
                                    .mapToObj(outcome -> record.get(outcome).seenFrom(last.round()))
                                    .toList()));
        }
        Map<Integer, Map<Integer, List<StatedParities.Reading>>> parts = new HashMap<>();
        for (int observable = 0; observable < circuit.observables().size(); observable++) {
            Bits outcomes = circuit.observables().get(observable);
            if (outcomes.isZero()) {
                parts.computeIfAbsent(rounds.size() - 1, key -> new HashMap<>()).put(observable, List.of());
            }
            for (Measured outcome : outcomes.stream().mapToObj(record::get).toList()) {
                parts.computeIfAbsent(outcome.round(), key -> new HashMap<>())
                        .computeIfAbsent(observable, key -> new ArrayList<>())
                        .add(outcome.seenFrom(outcome.round()));
            }
        }
        return folded(IntStream.range(0, rounds.size())
                .mapToObj(round -> new GateRound(
                        rounds.get(round).layers(),
                        new StatedParities(
                                detectors.getOrDefault(round, List.of()), parts.getOrDefault(round, Map.of()))))
                .toList());
    }

    /** A layer belongs to the round of its first gate, and an empty one to the round before it. */
    private static List<GateRound> rounds(PlacedCircuit circuit) {
        List<List<List<PlacedGate>>> rounds = new ArrayList<>();
        int present = -1;
        for (List<PlacedCircuit.Step> layer : circuit.layers()) {
            if (!layer.isEmpty() && layer.get(0).round() > present) {
                present = layer.get(0).round();
                rounds.add(new ArrayList<>());
            }
            rounds.get(rounds.size() - 1)
                    .add(layer.stream().map(PlacedCircuit.Step::gate).toList());
        }
        return rounds.stream().map(GateRound::new).toList();
    }

    private static List<Measured> record(List<GateRound> rounds) {
        List<Measured> record = new ArrayList<>();
        for (int round = 0; round < rounds.size(); round++) {
            Map<Place, Integer> counts = new HashMap<>();
            for (PlacedGate measurement : rounds.get(round).measurements()) {
                Place qubit = measurement.qubits().get(0);
                record.add(new Measured(round, qubit, counts.merge(qubit, 1, Integer::sum) - 1));
            }
        }
        return record;
    }

    /** Each stage takes the cycle that saves writing the most rounds, among those that run twice or more. */
    private static List<Stage> folded(List<GateRound> rounds) {
        List<Stage> stages = new ArrayList<>();
        for (int start = 0; start < rounds.size(); ) {
            List<GateRound> rest = rounds.subList(start, rounds.size());
            int period = 1;
            int length = 1;
            for (int tried = 1; tried <= LONGEST_CYCLE; tried++) {
                int end = tried;
                while (end < rest.size() && rest.get(end).equals(rest.get(end - tried))) {
                    end++;
                }
                if (end >= 2 * tried && end - tried > length - period) {
                    period = tried;
                    length = end;
                }
            }
            String name = length == 1 ? "Round " + (start + 1) : "Rounds " + (start + 1) + " to " + (start + length);
            stages.add(new Stage.Rounds(name, length, Code.EMPTY).withGates(rest.subList(0, period)));
            start += length;
        }
        return stages;
    }
}
