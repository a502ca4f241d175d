package hookline.circuit.extraction;

import hookline.base.algebra.Basis;
import hookline.circuit.Gate;

/**
 * One two-qubit gate of a check, apart from any lattice or gate set.
 *
 * @param axis the Pauli that the check has on the data qubit as the round begins: 1 for X, 2 for Z and 3 for Y
 * @param step its layer within the round, from 1
 */
public record Coupling(int ancilla, int qubit, int axis, int step) {
    public static int axisOf(Basis basis) {
        return 1 << basis.bit(0);
    }

    /** What an H gate makes of an axis, if there is one. */
    public static int turned(int axis, boolean byHadamard) {
        return byHadamard ? Gate.H.apply(axis) : axis;
    }
}
