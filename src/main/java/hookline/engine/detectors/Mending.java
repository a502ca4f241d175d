package hookline.engine.detectors;

import hookline.base.InputException;
import hookline.base.algebra.Bits;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.Operation;
import hookline.circuit.Program;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Separation;
import hookline.engine.faults.Sweep;
import hookline.engine.parities.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes to a circuit's detectors.
 *
 * @param added new detectors, in the order in which they end
 * @param dropped detectors that are random, or sums of others
 * @param rewritten by detector, a more local parity to stand in its place
 */
public record Mending(List<Bits> added, Set<Integer> dropped, SortedMap<Integer, Bits> rewritten) {
    /** Only adds what is missing. */
    public static Mending completing(AnnotatedCircuit circuit) {
        Faults.of(circuit.program()); // Refuses the circuit's own parities if they are random, under their own numbers.
        return new Mending(missingFrom(circuit, new Declared(circuit.program())), Set.of(), new TreeMap<>());
    }

    /** Only drops the detectors that are not deterministic. This comes before any other mending. */
    public static Mending droppingRandom(AnnotatedCircuit circuit) {
        return new Mending(
                List.of(),
                new TreeSet<>(Sweep.randomDetectors(circuit.program()).toList()),
                new TreeMap<>());
    }

    /** The observables are what keeps a logical parity from being taken for a detector, so they must be sound. */
    private static List<Bits> missingFrom(AnnotatedCircuit circuit, Declared declared) {
        List<Bits> missing = declared.countMissing() == 0 ? List.of() : DerivedDetectors.missingFrom(circuit, declared);
        List<RedundantObservable> unsound = missing.isEmpty() ? List.of() : RedundantObservable.allOf(declared, true);
        if (!unsound.isEmpty()) {
            throw new InputException("no detectors are derived, because " + unsound.get(0)
                    + ". The logical parity would then be made a detector. Correct the observable first");
        }
        return missing;
    }

    /** The dropped detectors of the circuit that this mends, each with its line. */
    public List<String> namesOfDropped(AnnotatedCircuit circuit) {
        return dropped.stream().map(new Declared(circuit.program())::nameOf).toList();
    }

    /** Also drops duplicates, and rewrites detectors if that leaves at most half as many faults too wide for a matcher. */
    public static Mending of(AnnotatedCircuit circuit) {
        Faults.of(circuit.program());
        Declared declared = new Declared(circuit.program());
        Mending plain = new Mending(
                missingFrom(circuit, declared), declared.duplicates().keySet(), new TreeMap<>());
        int[] kept = IntStream.range(0, declared.detectors.size())
                .filter(each -> !plain.dropped.contains(each))
                .toArray();
        List<Candidate> local = CircuitRegions.of(
                circuit,
                Stream.concat(Arrays.stream(kept).mapToObj(declared.detectors::get), plain.added.stream())
                        .toList());
        Candidate.shrink(local, 0);
        Mending shrunk = new Mending(
                local.stream()
                        .skip(kept.length)
                        .map(Candidate::terms)
                        .sorted(Comparator.comparingInt(Bits::last))
                        .toList(),
                plain.dropped,
                new TreeMap<>());
        for (int i = 0; i < kept.length; i++) {
            if (!local.get(i).terms().equals(declared.detectors.get(kept[i]))) {
                shrunk.rewritten.put(kept[i], local.get(i).terms());
            }
        }
        long wide = shrunk.equals(plain) ? 0 : plain.wideEdges(circuit);
        return wide > 0 && 2 * shrunk.wideEdges(circuit) <= wide ? shrunk : plain;
    }

    private long wideEdges(AnnotatedCircuit circuit) {
        return Separation.of(Faults.of(applyTo(circuit.withNoise(Noise.DEFAULT))))
                .wideCount();
    }

    public boolean isEmpty() {
        return added.isEmpty() && dropped.isEmpty() && rewritten.isEmpty();
    }

    /** Unrolls the blocks. Shifts are worked into the coordinates, so that an added detector needs none. */
    public Circuit applyTo(AnnotatedCircuit circuit) {
        Program program = circuit.program();
        Declared declared = new Declared(program);
        Map<Integer, List<Instruction>> after = new HashMap<>();
        for (int detector = 0; detector < program.detectorCount(); detector++) {
            Bits outcomes = rewritten.getOrDefault(detector, declared.detectors.get(detector));
            int own = program.detectorPosition(detector);
            int position = outcomes.isZero() ? own : Math.max(own, declared.positionOf(outcomes.last()));
            if (!dropped.contains(detector)) {
                int[] targets = Target.records(outcomes, declared.outcomesBefore(position + 1));
                after.computeIfAbsent(position, key -> new ArrayList<>())
                        .add(program.instruction(own)
                                .withTargets(targets)
                                .withArguments(program.coordinates(detector)));
            }
        }
        for (Bits detector : added) {
            int position = declared.positionOf(detector.last());
            int[] qubits = declared.qubitsOf(detector.last());
            double[] at = qubits.length == 0 ? new double[0] : program.qubitCoordinates(qubits[0]);
            after.computeIfAbsent(position, key -> new ArrayList<>())
                    .add(new Instruction(
                            Gate.DETECTOR,
                            Target.records(detector, declared.outcomesBefore(position + 1)),
                            at.length == 0
                                    ? at
                                    : new double[] {
                                        at[0],
                                        at.length > 1 ? at[1] : 0,
                                        circuit.moment(position).round()
                                    }));
        }
        List<Operation> out = new ArrayList<>();
        for (int position = 0; position < program.length(); position++) {
            Instruction instruction = program.instruction(position);
            if (instruction.gate() == Gate.QUBIT_COORDS) {
                Arrays.stream(instruction.qubits())
                        .forEach(qubit ->
                                out.add(instruction.withTargets(qubit).withArguments(program.qubitCoordinates(qubit))));
            } else if (instruction.gate() != Gate.DETECTOR && instruction.gate() != Gate.SHIFT_COORDS) {
                out.add(instruction);
            }
            out.addAll(after.getOrDefault(position, List.of()));
        }
        return new Circuit(out);
    }
}
