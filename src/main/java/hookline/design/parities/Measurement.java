package hookline.design.parities;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;

/**
 * One Pauli whose value a design reads or sets. A preparation counts as a measurement whose outcome is known.
 *
 * @param pauli on wires, so with every H and shift before it undone
 * @param basis as the user sees it
 * @param record its place in the circuit's record, or {@link #UNRECORDED}
 */
record Measurement(Layer layer, Pauli pauli, Basis basis, Place place, int record) {
    static final int UNRECORDED = -1;

    boolean isCheck() {
        return layer.kind() == Layer.Kind.CHECKS;
    }

    /** "X(1.5, 0.5)" or "Z(2, 3)", as in a stage's {@code parities}. */
    String key() {
        return basis + place.toString();
    }
}
