package hookline.engine.parities;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;

/**
 * One Pauli whose value a circuit reads or sets. A preparation counts as a measurement whose outcome is known.
 *
 * @param pauli on wires, so with every H and shift before it undone
 * @param basis as the user sees it
 * @param records the places in the circuit's record of the outcomes that give its value; none for a preparation
 */
public record Measurement(Layer layer, Pauli pauli, Basis basis, Place place, Bits records) {
    boolean isCheck() {
        return layer.kind().holdsChecks();
    }

    /** "X(1.5, 0.5)" or "Z(2, 3)", as in a stage's {@code parities}. */
    public String key() {
        return basis + place.toString();
    }
}
