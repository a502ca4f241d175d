package hookline.circuit.annotated;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A circuit in space: where its qubits and detectors are drawn, and what they are called. */
public interface Layout {
    Place qubitPlace(int qubit);

    /** Where a detector is drawn: x, y and its round. */
    double[] detectorPlace(int detector);

    /** Equal for the detectors that are one check at different times. */
    List<Double> checkOf(int detector);

    /** The type of the checks that a detector compares, if its author stated it. X checks see Z errors. */
    default Optional<Basis> detectorBasis(int detector) {
        return Optional.empty();
    }

    /** With the places that its qubits had before an edit, where the circuit itself gives none. */
    default Layout keeping(Map<Integer, Place> places) {
        return this;
    }

    /** The part of the lattice that it is drawn on. */
    Box extent();

    /** Where a fault is drawn that strikes no qubit, as those of an error model do. */
    default Place placeOfFault(int position) {
        return new Place(0, 0);
    }
}
