package hookline.circuit;

import static java.util.stream.Collectors.joining;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.LongArrayList;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A gate with its arguments and {@link Target}s. It takes ownership of the arrays that it is given. */
public final class Instruction implements Operation {
    private final Gate gate;
    private final double[] arguments;
    private final int[] targets;

    private final Origin origin;

    /** Each use of a qubit, as the qubit above the start of its application, sorted. Worked out when first needed. */
    private volatile long @Nullable [] uses;

    /**
     * What an instruction keeps from the file that it was read from.
     *
     * @param tag as it was written, with its escapes
     * @param reached the probability that no earlier error of its chain of correlated errors happens
     * @param parts for an error of an error model that is split with "^", its targets
     */
    public record Origin(int line, String tag, double reached, String parts) {
        public static final Origin NONE = new Origin(0, "", 1, "");
    }

    public Instruction(Gate gate, int[] targets, double... arguments) {
        this(Origin.NONE, gate, targets, arguments);
    }

    public Instruction(Origin origin, Gate gate, int[] targets, double... arguments) {
        this.origin = origin;
        this.gate = gate;
        this.targets = targets;
        this.arguments = arguments;
    }

    /** A measurement of each of the Pauli strings. */
    public static Instruction measuring(List<Pauli> products) {
        IntArrayList targets = new IntArrayList();
        for (Pauli product : products) {
            int first = targets.size();
            for (int qubit : product.qubits()) {
                if (targets.size() > first) {
                    targets.add(Target.COMBINER);
                }
                targets.add(Target.pauli(LocalPauli.parse(String.valueOf(product.letter(qubit))), qubit));
            }
        }
        return new Instruction(Gate.MPP, targets.toArray());
    }

    public Gate gate() {
        return gate;
    }

    public Origin origin() {
        return origin;
    }

    /** The same instruction, as if it stood on a line of a file. */
    public Instruction onLine(int line) {
        return new Instruction(
                new Origin(line, origin.tag(), origin.reached(), origin.parts()), gate, targets, arguments);
    }

    public Instruction withArguments(double... changed) {
        return Arrays.equals(arguments, changed) ? this : new Instruction(origin, gate, targets, changed);
    }

    public boolean hasTargetsOf(Instruction other) {
        return Arrays.equals(targets, other.targets);
    }

    /** Whether an outcome or a sweep bit stands among its targets. */
    public boolean hasControls() {
        return gate.kind() == Gate.Kind.UNITARY && !Arrays.stream(targets).allMatch(Target::isQubit);
    }

    /** The number of the application that starts at a target. */
    public int applicationAt(int start) {
        return gate.arity() > 0
                ? start / gate.arity()
                : start
                        - 2
                                * (int) Arrays.stream(targets, 0, start)
                                        .filter(target -> target == Target.COMBINER)
                                        .count();
    }

    /** Whether it is a unitary gate that joins qubits. */
    public boolean entangles() {
        if (gate.kind() == Gate.Kind.PRODUCT_PHASE) {
            return applications() < targets.length;
        }
        for (int i = 0; gate.kind() == Gate.Kind.UNITARY && gate.arity() == 2 && i < targets.length; i += 2) {
            if (Target.isQubit(targets[i]) && Target.isQubit(targets[i + 1])) {
                return true;
            }
        }
        return false;
    }

    /** The same applications, in as few instructions as leave no qubit in two applications of one. */
    public List<Instruction> cutAtRepeatedQubits() {
        List<Instruction> parts = new ArrayList<>(1);
        IntHashSet used = new IntHashSet(targets.length);
        int from = 0;
        for (int start = 0, end; start < targets.length; start = end) {
            end = endOfApplication(start);
            int[] own = distinctQubits(start, end);
            if (used.addAll(own) < own.length) {
                parts.add(new Instruction(origin, gate, targets(from, start), arguments));
                from = start;
                used = IntHashSet.from(own);
            }
        }
        parts.add(from == 0 ? this : new Instruction(origin, gate, targets(from, targets.length), arguments));
        return parts;
    }

    /** Each of its applications as an instruction of its own. */
    public List<Instruction> eachApplication() {
        List<Instruction> parts = new ArrayList<>();
        for (int start = 0, end; start < targets.length; start = end) {
            end = endOfApplication(start);
            parts.add(withTargets(targets(start, end)));
        }
        return parts;
    }

    /** Where the first application on a qubit starts, from a target on; or else the number of targets. */
    public int nextUse(int qubit, int from) {
        long[] sorted = uses;
        if (sorted == null) {
            LongArrayList found = new LongArrayList(targets.length);
            for (int start = 0, end; start < targets.length; start = end) {
                end = endOfApplication(start);
                for (int each : qubits(start, end)) {
                    found.add((long) each << 32 | start);
                }
            }
            sorted = found.toArray();
            Arrays.sort(sorted);
            uses = sorted;
        }
        int found = Arrays.binarySearch(sorted, (long) qubit << 32 | from);
        int index = found < 0 ? -found - 1 : found;
        return index < sorted.length && sorted[index] >> 32 == qubit ? (int) sorted[index] : targets.length;
    }

    public double[] arguments() {
        return arguments.clone();
    }

    public int[] targets() {
        return targets.clone();
    }

    public int[] targets(int from, int to) {
        return Arrays.copyOfRange(targets, from, to);
    }

    /** Where the application that starts at a target ends. */
    public int endOfApplication(int start) {
        if (gate.arity() > 0 || gate.kind() == Gate.Kind.CORRELATED) {
            return gate.arity() > 0 ? start + gate.arity() : targets.length;
        }
        int end = start + 1;
        while (end < targets.length && targets[end] == Target.COMBINER) {
            end += 2;
        }
        return end;
    }

    public int[] qubits() {
        return qubits(0, targets.length);
    }

    /** The qubits among some of the targets. */
    public int[] qubits(int from, int to) {
        int[] qubits = new int[to - from];
        int count = 0;
        for (int i = from; i < to && gate != Gate.MPAD; i++) {
            if (Target.isQubit(targets[i])) {
                qubits[count++] = Target.value(targets[i]);
            }
        }
        return count == qubits.length ? qubits : Arrays.copyOf(qubits, count);
    }

    /** The qubits of one application. Only a Pauli product can name one twice. */
    public int[] distinctQubits(int start, int end) {
        return gate.arity() > 0
                ? qubits(start, end)
                : Arrays.stream(qubits(start, end)).distinct().toArray();
    }

    /** The {@link LocalPauli} that is measured, prepared or applied at one target. */
    public int axis(int index) {
        return gate.axis() | Target.pauliOf(targets[index]);
    }

    /** The Pauli that one application measures, prepares or applies, without its sign. */
    public Pauli product(int start, int end) {
        IntArrayList bits = new IntArrayList();
        for (int i = start; i < end; i++) {
            bits.add(LocalPauli.bitsOn(LocalPauli.on(axis(i), 0), Target.value(targets[i]))
                    .toArray());
        }
        return Pauli.positive(Bits.of(bits.toArray()));
    }

    public Instruction withTargets(int... changed) {
        return new Instruction(origin, gate, changed, arguments);
    }

    /** The outcomes that it lists, numbered from the start of a record that has this many so far. */
    public Bits records(int recorded) {
        int[] outcomes = new int[targets.length];
        int count = 0;
        for (int target : targets) {
            if (Target.isRecord(target)) {
                outcomes[count++] = recorded - Target.value(target);
            }
        }
        return Bits.of(Arrays.copyOf(outcomes, count));
    }

    public int argumentCount() {
        return arguments.length;
    }

    public double argument(int index) {
        return arguments[index];
    }

    public int targetCount() {
        return targets.length;
    }

    public int target(int index) {
        return targets[index];
    }

    /** How many times the gate is applied: once for each qubit, pair or product. */
    public int applications() {
        if (gate.arity() > 0) {
            return targets.length / gate.arity();
        }
        if (gate.kind() == Gate.Kind.CORRELATED) {
            return 1;
        }
        int count = targets.length;
        for (int target : targets) {
            count -= target == Target.COMBINER ? 2 : 0;
        }
        return count;
    }

    /** How many outcomes it appends to the record. */
    public int outcomes() {
        return switch (gate.kind()) {
            case MEASURE, MEASURE_RESET, PAD, HERALDED -> applications();
            case PRODUCT_PHASE, CORRELATED, UNITARY, RESET, NOISE, ANNOTATION -> 0;
        };
    }

    /** How many places for faults it has: one for each application of noise, or of a noisy measurement. */
    public int faultSites() {
        return possibleFaults() == 0 ? 0 : applications();
    }

    /** The set of {@link LocalPauli}s that can strike at each site. An outcome flip or a correlated error counts as Pauli number 1, and a herald as X on a second qubit. */
    public int possibleFaults() {
        if (arguments.length == 0 || gate.kind() == Gate.Kind.ANNOTATION) {
            return 0;
        }
        int possible = 0;
        for (int pauli = 1; pauli < LocalPauli.COUNT; pauli++) {
            possible |= probability(pauli) > 0 ? 1 << pauli : 0;
        }
        return possible;
    }

    /** The probability that exactly this fault strikes at one site. */
    public double probability(int pauli) {
        return switch (gate) {
            case DEPOLARIZE1 -> pauli < 4 ? arguments[0] / 3 : 0;
            case DEPOLARIZE2 -> arguments[0] / 15;
            case PAULI_CHANNEL_1 -> pauli < 4 ? arguments[LocalPauli.argumentIndex(pauli, 1)] : 0;
            case PAULI_CHANNEL_2 -> arguments[LocalPauli.argumentIndex(pauli, 2)];
            case X_ERROR, Y_ERROR, Z_ERROR -> pauli == gate.axis() ? arguments[0] : 0;
            case I_ERROR, II_ERROR -> 0;
            case HERALDED_ERASE -> LocalPauli.on(pauli, 1) == 1 ? arguments[0] / 4 : 0;
            case HERALDED_PAULI_CHANNEL_1 ->
                LocalPauli.on(pauli, 1) == 1 ? arguments[LocalPauli.argumentIndex(pauli, 1) + 1] : 0;
            default -> pauli == 1 ? origin.reached() * arguments[0] : 0;
        };
    }

    /** The instruction as a line of Stim text. */
    @Override
    public String toString() {
        StringBuilder line = new StringBuilder(gate.name() + (origin.tag().isEmpty() ? "" : "[" + origin.tag() + "]"));
        if (arguments.length > 0) {
            line.append(Arrays.stream(arguments).mapToObj(Words::number).collect(joining(", ", "(", ")")));
        }
        return line + Target.text(targets);
    }
}
