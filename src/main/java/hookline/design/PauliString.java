package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Letter;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Point;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToIntFunction;

/**
 * A Pauli on data qubits, with a plus sign.
 *
 * @param others the letters that are not that of {@code basis}; usually none
 */
public record PauliString(Basis basis, Collection<Point> qubits, Map<Point, Letter> others) {
    public static PauliString of(Basis basis, Map<Point, Letter> letters) {
        Map<Point, Letter> others = new HashMap<>(letters);
        others.values().removeIf(letter -> letter == Letter.of(basis));
        return new PauliString(basis, new TreeSet<>(letters.keySet()), others);
    }

    /** The qubit must be one of its own. */
    public Letter letterAt(Point qubit) {
        return others.isEmpty() ? Letter.of(basis) : others.getOrDefault(qubit, Letter.of(basis));
    }

    /** {@code bitOfX} gives the place of each qubit's X in a symplectic vector. It is odd where an H has turned the qubit. */
    public Pauli pauli(ToIntFunction<Point> bitOfX) {
        int[] bits = new int[qubits.size() + others.size()];
        int count = 0;
        int phase = 0;
        for (Point qubit : qubits) {
            int x = bitOfX.applyAsInt(qubit);
            Letter letter = letterAt(qubit);
            bits[count++] = letter == Letter.Z ? x ^ 1 : x;
            if (letter == Letter.Y) {
                // Y is iXZ, and H turns it into -Y.
                bits[count++] = x ^ 1;
                phase += x % 2 == 0 ? 1 : 3;
            }
        }
        return new Pauli(Bits.of(count == bits.length ? bits : Arrays.copyOf(bits, count)), phase);
    }

    public boolean commutesWith(PauliString other) {
        return qubits.stream()
                                .filter(qubit ->
                                        other.qubits.contains(qubit) && letterAt(qubit) != other.letterAt(qubit))
                                .count()
                        % 2
                == 0;
    }

    /** Without its sign. */
    PauliString times(PauliString other) {
        Map<Point, Letter> letters = new HashMap<>();
        qubits.forEach(qubit -> letters.put(qubit, letterAt(qubit)));
        other.qubits.forEach(qubit -> letters.merge(
                qubit, other.letterAt(qubit), (first, second) -> first == second ? null : Letter.third(first, second)));
        return of(basis, letters);
    }
}
