package hookline.engine.detectors;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.engine.faults.Sweep;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parities that a circuit states, each as a set of outcomes, and where each outcome is measured. */
final class Declared {
    /** The detectors of a torus add up to nothing, and a matcher wants them all. So a long sum is no duplicate. */
    private static final int MOST_IN_A_DUPLICATE = 3;

    final Program program;
    final List<Bits> detectors = new ArrayList<>();

    /** By number, and without those that list Paulis, which are no parities of outcomes. */
    final SortedMap<Integer, Bits> observables = new TreeMap<>();

    /** A qubit that is first touched by a product measurement holds a channel's input. The rest start in |0>. */
    final BitSet unknownQubits = new BitSet();

    /** By outcome, the position of its instruction; and by position, the outcomes before it. */
    private final IntArrayList positions = new IntArrayList();

    private final int[] outcomesBefore;

    Declared(Program program) {
        this.program = program;
        outcomesBefore = new int[program.length() + 1];

        Set<Integer> withPaulis = new HashSet<>();
        BitSet touched = new BitSet();
        for (int position = 0; position < program.length(); position++) {
            Instruction instruction = program.instruction(position);
            Gate gate = instruction.gate();
            for (int i = instruction.outcomes(); i > 0; i--) {
                positions.add(position);
            }
            outcomesBefore[position + 1] = positions.size();
            if (gate == Gate.DETECTOR) {
                detectors.add(instruction.records(positions.size()));
            } else if (gate == Gate.OBSERVABLE_INCLUDE || gate.isQuantum()) {
                int[] qubits = instruction.qubits();
                for (int qubit : qubits) {
                    if (!touched.get(qubit)) {
                        unknownQubits.set(qubit, gate == Gate.MPP || gate == Gate.OBSERVABLE_INCLUDE);
                        touched.set(qubit);
                    }
                }
                if (gate == Gate.OBSERVABLE_INCLUDE) {
                    observables.merge((int) instruction.argument(0), instruction.records(positions.size()), Bits::plus);
                    if (qubits.length > 0) {
                        withPaulis.add((int) instruction.argument(0));
                    }
                }
            }
        }
        observables.keySet().removeAll(withPaulis);
    }

    Span span() {
        return Span.of(
                Stream.concat(detectors.stream(), observables.values().stream()).toList());
    }

    /** Every parity differs by stated ones from just one that avoids their pivots, so only the other outcomes are tried. */
    int countMissing() {
        Span stated = span();
        return Sweep.countDeterministic(
                program,
                IntStream.range(0, positions.size())
                        .filter(outcome -> !stated.isPivot(outcome))
                        .toArray(),
                unknownQubits);
    }

    /** For each detector that is a sum of a few others, those others. Of equal ones the first stays, and else the smallest. */
    SortedMap<Integer, Bits> duplicates() {
        SortedMap<Integer, Bits> found = new TreeMap<>();
        if (Span.of(detectors).rank() < detectors.size()) {
            Span span = new Span();
            IntStream.range(0, detectors.size())
                    .boxed()
                    .filter(detector -> !detectors.get(detector).isZero())
                    .sorted(Comparator.comparingInt(
                            detector -> detectors.get(detector).size()))
                    .forEach(detector -> span.add(detectors.get(detector), detector)
                            .filter(sum -> sum.size() <= MOST_IN_A_DUPLICATE + 1)
                            .ifPresent(sum -> found.put(detector, sum.plus(Bits.of(detector)))));
        }
        return found;
    }

    /** The same parities up to detectors, each in outcomes that are as late as can be: a final readout, if that will do. */
    List<Bits> inLatestOutcomes(List<Bits> parities) {
        Span span = Span.of(detectors);
        for (int outcome = positions.size() - 1; outcome >= 0; outcome--) {
            span.add(Bits.of(outcome), outcome);
        }
        return parities.stream()
                .map(parity -> span.express(parity).orElseThrow())
                .toList();
    }

    /** "D7 on line 53". */
    String nameOf(int detector) {
        int line = program.lineAt(program.detectorPosition(detector));
        return "D" + detector + (line > 0 ? " on line " + line : "");
    }

    int positionOf(int outcome) {
        return positions.get(outcome);
    }

    int outcomesBefore(int position) {
        return outcomesBefore[position];
    }

    int[] qubitsOf(int outcome) {
        int position = positions.get(outcome);
        return new Fault(program.instruction(position), position, 0, outcome - outcomesBefore[position], 1).qubits();
    }
}
