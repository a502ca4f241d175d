package hookline.engine.parities;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;

/**
 * What some gates do to one Pauli: its value before them, times the parity of some of their outcomes, is that of another after
 * them. With nothing after, the gates read it. With nothing before, they leave it known. With neither, the parity is fixed.
 *
 * @param outcomes counted from the first outcome of the gates
 */
public record StabilizerFlow(Pauli before, Pauli after, Bits outcomes) {
    /** With the sign on the Pauli after. */
    StabilizerFlow normalized() {
        Pauli positive = Pauli.positive(before.bits());
        return new StabilizerFlow(positive, after.turned(positive.phase() - before.phase()), outcomes);
    }

    public StabilizerFlow times(StabilizerFlow other) {
        return new StabilizerFlow(before.times(other.before), after.times(other.after), outcomes.plus(other.outcomes))
                .normalized();
    }

    /** Both Paulis as one vector, without signs. */
    Bits ends() {
        return before.bits().map(bit -> 2 * bit).plus(after.bits().map(bit -> 2 * bit + 1));
    }

    /** The same with the outcomes. */
    Bits vector() {
        return ends().map(bit -> 2 * bit).plus(outcomes.map(outcome -> 2 * outcome + 1));
    }
}
