package hookline.circuit;

import hookline.base.algebra.Bits;
import java.util.Arrays;

/** An instruction's target, packed in an int. A plain qubit is its own number. */
public final class Target {
    /** Stands between two factors of a Pauli product. */
    public static final int COMBINER = 1 << 28;

    /** Marks a target whose outcome is recorded inverted. */
    public static final int INVERTED = 1 << 29;

    public static final int LARGEST = (1 << 24) - 1;

    private static final int SWEEP = 1 << 27;
    private static final int PAULI_SHIFT = 24;
    private static final int RECORD = 1 << 26;

    private Target() {}

    /** A one-qubit {@link LocalPauli} on a qubit. */
    public static int pauli(int pauli, int qubit) {
        return (pauli << PAULI_SHIFT) | qubit;
    }

    /** The outcome that lies {@code lookback} places from the end of the record; the latest is 1. */
    public static int record(int lookback) {
        return RECORD | lookback;
    }

    /** Outcomes that are numbered from the start of a record that has this many so far. */
    public static int[] records(Bits outcomes, int recorded) {
        int[] targets = outcomes.toArray();
        Arrays.setAll(targets, i -> record(recorded - targets[i]));
        return targets;
    }

    public static int sweep(int bit) {
        return SWEEP | bit;
    }

    /** The qubit, or the lookback. */
    public static int value(int target) {
        return target & LARGEST;
    }

    public static int pauliOf(int target) {
        return (target >> PAULI_SHIFT) & 3;
    }

    public static boolean isRecord(int target) {
        return (target & RECORD) != 0;
    }

    public static boolean isQubit(int target) {
        return (target & (RECORD | SWEEP | COMBINER)) == 0;
    }

    /** As they follow an instruction's name, each after a space. */
    public static String text(int[] targets) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < targets.length; i++) {
            boolean joined = targets[i] == COMBINER || (i > 0 && targets[i - 1] == COMBINER);
            line.append(joined ? "" : " ").append(text(targets[i]));
        }
        return line.toString();
    }

    public static String text(int target) {
        if (target == COMBINER) {
            return "*";
        }
        if (isRecord(target)) {
            return "rec[-" + value(target) + "]";
        }
        if (!isQubit(target)) {
            return "sweep[" + value(target) + "]";
        }
        int pauli = pauliOf(target);
        return ((target & INVERTED) == 0 ? "" : "!")
                + (pauli == 0 ? "" : String.valueOf(LocalPauli.letter(pauli, 0)))
                + value(target);
    }
}
