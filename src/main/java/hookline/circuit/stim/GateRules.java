package hookline.circuit.stim;

import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Target;
import java.util.Arrays;

/** Which arguments and targets each gate takes. */
final class GateRules {
    /** Probabilities that were meant to add up to 1 may be rounded a little above it. */
    private static final double ROUNDING = 1e-7;

    private GateRules() {}

    static void check(Instruction instruction) {
        checkArguments(instruction.gate(), instruction.arguments());
        Gate gate = instruction.gate();
        for (int i = 0; i < instruction.targetCount(); i++) {
            if (!takes(instruction, i)) {
                throw new InputException(
                        gate + " cannot take the target " + Target.text(instruction.target(i)) + " here");
            }
        }
        if (gate.arity() == 2) {
            checkPairs(instruction);
        }
        if (gate == Gate.MPP || gate.kind() == Gate.Kind.PRODUCT_PHASE) {
            checkProducts(instruction);
        }
    }

    private static void checkArguments(Gate gate, double[] arguments) {
        int count = switch (gate) {
            case DETECTOR, QUBIT_COORDS, SHIFT_COORDS, I_ERROR, II_ERROR -> arguments.length;
            case PAULI_CHANNEL_1 -> 3;
            case PAULI_CHANNEL_2 -> 15;
            case HERALDED_PAULI_CHANNEL_1 -> 4;
            case OBSERVABLE_INCLUDE -> 1;
            default ->
                gate.isNoise() ? 1 : gate.isMeasurement() || gate == Gate.MPAD ? Math.min(1, arguments.length) : 0;
        };
        if (arguments.length != count) {
            throw new InputException(
                    gate + " takes " + Words.count(count, "argument") + " in parentheses, not " + arguments.length);
        }
        if (gate == Gate.OBSERVABLE_INCLUDE
                && (arguments[0] != Math.rint(arguments[0])
                        || arguments[0] < 0
                        || arguments[0] > Limits.LARGEST_OBSERVABLE)) {
            throw new InputException("an observable's number is a whole number from 0 to " + Limits.LARGEST_OBSERVABLE);
        }
        if (gate.kind() != Gate.Kind.ANNOTATION
                && count > 0
                && (Arrays.stream(arguments).anyMatch(p -> p < 0 || p > 1)
                        || Arrays.stream(arguments).sum() > 1 + ROUNDING)) {
            throw new InputException("the probabilities of " + gate + " must lie from 0 to 1, and add up to at most 1");
        }
    }

    private static boolean takes(Instruction instruction, int index) {
        Gate gate = instruction.gate();
        int target = instruction.target(index);
        boolean pauli = Target.pauliOf(target) != 0;
        boolean plain = target == Target.value(target);
        return switch (gate.kind()) {
            case UNITARY ->
                plain
                        || (gate.arity() == 2
                                && target != Target.COMBINER
                                && !Target.isQubit(target)
                                && gate.takesControlAt(index % 2));
            case RESET, NOISE -> plain;
            case HERALDED -> Target.isQubit(target) && !pauli;
            case PAD -> target == 0 || target == 1;
            case CORRELATED -> pauli || target == Target.COMBINER;
            case MEASURE, MEASURE_RESET, PRODUCT_PHASE ->
                gate.arity() > 0
                        ? Target.isQubit(target) && !pauli
                        : pauli
                                || (target == Target.COMBINER
                                        && index > 0
                                        && index + 1 < instruction.targetCount()
                                        && instruction.target(index - 1) != Target.COMBINER);
            case ANNOTATION ->
                switch (gate) {
                    case DETECTOR -> Target.isRecord(target);
                    case OBSERVABLE_INCLUDE -> Target.isRecord(target) || pauli;
                    case QUBIT_COORDS -> plain;
                    default -> false;
                };
        };
    }

    private static void checkPairs(Instruction instruction) {
        if (instruction.targetCount() % 2 == 1) {
            throw new InputException(
                    instruction.gate() + " takes pairs of targets, but has " + instruction.targetCount());
        }
        for (int i = 0; i < instruction.targetCount(); i += 2) {
            int first = instruction.target(i);
            int second = instruction.target(i + 1);
            if (Target.isQubit(first) && Target.isQubit(second) && Target.value(first) == Target.value(second)) {
                throw new InputException(
                        instruction.gate() + " has qubit " + Target.value(first) + " twice in one pair");
            }
        }
    }

    private static void checkProducts(Instruction instruction) {
        for (int start = 0, end; start < instruction.targetCount(); start = end) {
            end = instruction.endOfApplication(start);
            IntIntHashMap sofar = new IntIntHashMap();
            boolean imaginary = false;
            for (int i = start; i < end; i += 2) {
                int before = sofar.get(Target.value(instruction.target(i)));
                imaginary ^= before != 0 && before != instruction.axis(i);
                sofar.put(Target.value(instruction.target(i)), before ^ instruction.axis(i));
            }
            if (imaginary) {
                throw new InputException(
                        "the product that starts with " + Target.text(instruction.target(start)) + " is not Hermitian");
            }
        }
    }
}
