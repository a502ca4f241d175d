package hookline.design.parities;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import hookline.base.Lazy;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.Point;
import hookline.design.PauliString;
import hookline.design.Stage;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Which wire each data qubit holds at one time. A wire is one qubit's state from its preparation to its readout. It
 * follows that state through shifts, and remembers whether H has turned it, so Paulis on wires never have to move. After an
 * H, for example, a Z check on some qubits is the same Pauli on wires as the X check was before it.
 */
final class Wires {
    /** By qubit, the bit of its wire that an X on it is. A Z is the other. */
    private final Map<Point, Integer> bitOfX;

    private final Lazy<Map<Integer, Point>> holders = new Lazy<>(this::findHolders);

    Wires(Map<Point, Integer> bitOfX) {
        this.bitOfX = bitOfX;
    }

    Wires without(Set<Point> measured) {
        Map<Point, Integer> rest = new HashMap<>(bitOfX);
        rest.keySet().removeAll(measured);
        return new Wires(rest);
    }

    /** With a new wire for each of the qubits, numbered from {@code firstWire}. */
    Wires with(Collection<Point> prepared, int firstWire) {
        Map<Point, Integer> more = new HashMap<>(bitOfX);
        int wire = firstWire;
        for (Point qubit : prepared) {
            more.put(qubit, Basis.X.bit(wire++));
        }
        return new Wires(more);
    }

    Wires after(Stage.Hadamard layer) {
        Map<Point, Integer> turned = new HashMap<>(bitOfX);
        layer.qubits().forEach(qubit -> turned.put(qubit, bit(Basis.Z, qubit)));
        return new Wires(turned);
    }

    Wires after(Stage.Shift shift) {
        Map<Point, Integer> moved = without(shift.qubits()).bitOfX;
        shift.qubits().forEach(qubit -> moved.put(shift.destination(qubit), bit(Basis.X, qubit)));
        return new Wires(moved);
    }

    int bit(Basis basis, Point qubit) {
        return requireNonNull(bitOfX.get(qubit)) ^ basis.bit(0);
    }

    boolean holds(Point qubit) {
        return bitOfX.containsKey(qubit);
    }

    int wireOf(Point qubit) {
        return bit(Basis.X, qubit) / 2;
    }

    Pauli pauli(PauliString operator) {
        return operator.pauli(qubit -> bit(Basis.X, qubit));
    }

    /** The part of a Pauli on wires that lies on these qubits. */
    DataPauli onQubits(Bits pauli) {
        SortedMap<Point, Character> letters = new TreeMap<>();
        for (int bit : pauli.toArray()) {
            Point qubit = holders.get().get(bit / 2);
            if (qubit != null) {
                letters.merge(qubit, bit == bit(Basis.X, qubit) ? 'X' : 'Z', (first, second) -> 'Y');
            }
        }
        return new DataPauli(letters);
    }

    private Map<Integer, Point> findHolders() {
        return bitOfX.keySet().stream().collect(toMap(this::wireOf, qubit -> qubit));
    }
}
