package hookline.base.algebra;

import static java.util.stream.Collectors.joining;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * A sparse Pauli string: i to the power {@code phase}, times X on some qubits, times Z on some qubits, in that order.
 * Bit 2q of {@code bits} is X on qubit q and bit 2q + 1 is Z.
 */
public record Pauli(Bits bits, int phase) {
    public static final Pauli IDENTITY = new Pauli(Bits.ZERO, 0);

    public Pauli {
        phase &= 3;
    }

    public static Pauli of(Basis basis, int... qubits) {
        int[] bits = new int[qubits.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = basis.bit(qubits[i]);
        }
        return new Pauli(Bits.of(bits), 0);
    }

    /** The Hermitian string with these bits and a plus sign. */
    public static Pauli positive(Bits bits) {
        return new Pauli(bits, countY(bits));
    }

    private static int countY(Bits bits) {
        int count = 0;
        for (int i = 1; i < bits.size(); i++) {
            count += bits.get(i) / 2 == bits.get(i - 1) / 2 ? 1 : 0;
        }
        return count;
    }

    /** Whether a Hermitian string has a minus sign when written with the letters X, Y and Z. */
    public boolean isNegative() {
        return ((phase - countY(bits)) & 3) == 2;
    }

    /** Multiplied by i this many times. */
    public Pauli turned(int quarters) {
        return new Pauli(bits, phase + quarters);
    }

    /** With each X and each Z replaced by the one that a bit stands for, as a renaming of qubits and H gates do. */
    public Pauli substituted(IntUnaryOperator bitFor) {
        return new Pauli(bits.filter(bit -> bit % 2 == 0).map(bitFor), phase)
                .times(new Pauli(bits.filter(bit -> bit % 2 == 1).map(bitFor), 0));
    }

    public boolean isIdentity() {
        return bits.isZero();
    }

    public Pauli times(Pauli other) {
        return new Pauli(bits.plus(other.bits), phase + other.phase + 2 * crossings(other));
    }

    /** How many of this string's Zs meet an X of the other. */
    private int crossings(Pauli other) {
        int count = 0;
        for (int i = 0; i < bits.size(); i++) {
            int bit = bits.get(i);
            count += (bit & 1) == 1 && other.bits.contains(bit - 1) ? 1 : 0;
        }
        return count;
    }

    public boolean commutesWith(Pauli other) {
        return ((crossings(other) + other.crossings(this)) & 1) == 0;
    }

    public int[] qubits() {
        IntArrayList qubits = new IntArrayList(bits.size());
        for (int i = 0; i < bits.size(); i++) {
            if (i == 0 || bits.get(i) / 2 != bits.get(i - 1) / 2) {
                qubits.add(bits.get(i) / 2);
            }
        }
        return qubits.toArray();
    }

    /** I, X, Y or Z. */
    public char letter(int qubit) {
        return "IXZY".charAt((bits.contains(2 * qubit) ? 1 : 0) + (bits.contains(2 * qubit + 1) ? 2 : 0));
    }

    /** Conjugated by H on the chosen qubits. */
    public Pauli afterHadamard(IntPredicate chosen) {
        int swappedYs = countY(bits.filter(bit -> chosen.test(bit / 2)));
        return new Pauli(bits.map(bit -> chosen.test(bit / 2) ? bit ^ 1 : bit), phase + 2 * swappedYs);
    }

    /** With its qubits renamed one to one. */
    public Pauli moved(IntUnaryOperator destination) {
        return new Pauli(bits.map(bit -> 2 * destination.applyAsInt(bit / 2) + (bit & 1)), phase);
    }

    /** The letters on the chosen qubits, with a plus sign. */
    public Pauli restrictedTo(IntPredicate chosen) {
        return positive(bits.filter(bit -> chosen.test(bit / 2)));
    }

    /** Each letter followed by its qubit's name, without the sign. */
    public String spelled(IntFunction<String> name, String separator) {
        return Arrays.stream(qubits()).mapToObj(q -> letter(q) + name.apply(q)).collect(joining(separator));
    }
}
