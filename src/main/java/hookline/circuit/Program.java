package hookline.circuit;

import static java.util.stream.Collectors.joining;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import hookline.base.Remedy;
import hookline.base.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A circuit unrolled and indexed: where each instruction's fault sites start, and where each detector lies. */
public final class Program {
    private final List<Instruction> instructions;
    private final int[] firstSite;
    private final int[] ticks;
    private final List<double[]> detectorCoordinates = new ArrayList<>();
    private final IntObjectHashMap<double[]> qubitCoordinates = new IntObjectHashMap<>();
    private double[] shift = new double[0];
    private final BitSet usedQubits = new BitSet();
    private final int[] slots;
    private final IntArrayList detectorPositions = new IntArrayList();
    private final SortedMap<Integer, Integer> observablePositions = new TreeMap<>();
    private final int[] observables;
    private int outcomeCount;

    public Program(Circuit circuit) {
        instructions = circuit.unrolled();
        firstSite = new int[instructions.size() + 1];
        ticks = new int[instructions.size()];
        int tick = 0;
        // The runs of a block share their instructions, whose qubits need to be noted only once.
        Set<Instruction> noted = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            firstSite[position + 1] = firstSite[position] + instruction.faultSites();
            ticks[position] = tick;
            tick += instruction.gate() == Gate.TICK ? 1 : 0;
            index(instruction, position);
            if (instruction.gate() != Gate.DETECTOR && noted.add(instruction)) {
                for (int qubit : instruction.qubits()) {
                    usedQubits.set(qubit);
                }
            }
        }
        slots = new int[usedQubits.length()];
        for (int qubit = usedQubits.nextSetBit(0), slot = 0; qubit >= 0; qubit = usedQubits.nextSetBit(qubit + 1)) {
            slots[qubit] = slot++;
        }
        observables =
                observablePositions.keySet().stream().mapToInt(each -> each).toArray();
    }

    private void index(Instruction instruction, int position) {
        outcomeCount += instruction.outcomes();
        switch (instruction.gate()) {
            case DETECTOR -> {
                detectorCoordinates.add(shifted(instruction, instruction.argumentCount()));
                detectorPositions.add(position);
            }
            case QUBIT_COORDS -> {
                for (int qubit : instruction.qubits()) {
                    qubitCoordinates.put(qubit, shifted(instruction, instruction.argumentCount()));
                }
            }
            case SHIFT_COORDS -> shift = shifted(instruction, Math.max(shift.length, instruction.argumentCount()));
            case OBSERVABLE_INCLUDE -> observablePositions.putIfAbsent((int) instruction.argument(0), position);
            default -> {}
        }
    }

    private double[] shifted(Instruction instruction, int length) {
        double[] coordinates = Arrays.copyOf(shift, length);
        for (int i = 0; i < instruction.argumentCount(); i++) {
            coordinates[i] += instruction.argument(i);
        }
        return coordinates;
    }

    public int length() {
        return instructions.size();
    }

    public List<Instruction> instructions() {
        return Collections.unmodifiableList(instructions);
    }

    public Instruction instruction(int position) {
        return instructions.get(position);
    }

    /** The instruction's line in its file, or 0. */
    public int lineAt(int position) {
        return instruction(position).origin().line();
    }

    public int tick(int position) {
        return ticks[position];
    }

    /** Whether it holds two-qubit gates, and the next instruction is noise on just those pairs. */
    public boolean isFollowedByPairNoise(int position) {
        if (position + 1 == length()) {
            return false;
        }
        Instruction gates = instruction(position);
        Instruction noise = instruction(position + 1);
        return gates.gate().kind() == Gate.Kind.UNITARY
                && gates.gate().arity() == 2
                && noise.gate().arity() == 2
                && noise.gate().isNoise()
                && firstSite[position + 1] < firstSite[position + 2]
                && gates.hasTargetsOf(noise);
    }

    public int firstSite(int position) {
        return firstSite[position];
    }

    public int siteCount() {
        return firstSite[instructions.size()];
    }

    public Fault fault(int site, int pauli) {
        int low = 0;
        int high = instructions.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (firstSite[middle] <= site) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Fault(instructions.get(low), low, ticks[low], site - firstSite[low], pauli);
    }

    /** How many qubits are in use. Their numbers may have gaps. */
    public int qubitCount() {
        return usedQubits.cardinality();
    }

    /** In ascending order, so that a qubit's index here is its {@link #slot}. */
    public int[] qubits() {
        return usedQubits.stream().toArray();
    }

    /** A target's qubit, counted among those in use. */
    public int slot(int target) {
        return slots[Target.value(target)];
    }

    /** None if the circuit gives none. */
    public double[] qubitCoordinates(int qubit) {
        return qubitCoordinates.getOrDefault(qubit, new double[0]).clone();
    }

    /** "qubit 7 at (2, 0)". */
    public String qubitName(int qubit) {
        double[] at = qubitCoordinates(qubit);
        return "qubit " + qubit
                + (at.length == 0
                        ? ""
                        : Arrays.stream(at).mapToObj(Words::number).collect(joining(", ", " at (", ")")));
    }

    public int detectorPosition(int detector) {
        return detectorPositions.get(detector);
    }

    public int observablePosition(int observable) {
        return observablePositions.getOrDefault(observable, 0);
    }

    /** The numbers of the observables in use, in ascending order. */
    public int[] observables() {
        return observables.clone();
    }

    /** Present if it lacks observables or noise. */
    public Optional<String> whyNothingCanFail() {
        if (observableCount() == 0) {
            return Optional.of(
                    "there are no observables, so nothing can fail; declare the logical parity, with OBSERVABLE_INCLUDE in a circuit or L0 in an error model");
        }
        return hasNoise()
                ? Optional.empty()
                : Optional.of(
                        qubitCount() == 0 ? "there are no errors, so nothing can fail" : "the circuit has no noise");
    }

    /** What would let it fail, if a front can do that. */
    public Optional<Remedy> remedy() {
        return Optional.of(Remedy.CHOOSE_NOISE)
                .filter(remedy -> observableCount() > 0 && qubitCount() > 0 && !hasNoise());
    }

    public boolean hasNoise() {
        return siteCount() > 0;
    }

    public int outcomeCount() {
        return outcomeCount;
    }

    public int detectorCount() {
        return detectorCoordinates.size();
    }

    /** As Stim counts them: one more than the highest number. */
    public int observableCount() {
        return observables.length == 0 ? 0 : observables[observables.length - 1] + 1;
    }

    public double[] coordinates(int detector) {
        return detectorCoordinates.get(detector).clone();
    }
}
