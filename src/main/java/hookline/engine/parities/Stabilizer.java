package hookline.engine.parities;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import java.util.Comparator;
import java.util.List;

/**
 * A Pauli whose value is known: it is the parity of some outcomes.
 *
 * @param fresh whether it was measured or prepared since the round before the last began
 */
public record Stabilizer(Pauli pauli, Bits outcomes, Origin origin, boolean fresh) {
    /** In the order in which stabilizers are preferred as parts of a parity. */
    public enum Origin {
        /** One data qubit's preparation or measurement. */
        QUBIT,
        /** One check, perhaps without the qubits that have been measured since. */
        CHECK,
        PRODUCT_OF_CHECKS,
        /** Anything else, such as a logical operator. */
        OTHER
    }

    static final Comparator<Stabilizer> PREFERRED_FIRST =
            Comparator.comparing((Stabilizer each) -> !each.fresh()).thenComparing(Stabilizer::origin);

    boolean isMadeOfChecks() {
        return origin == Origin.CHECK || origin == Origin.PRODUCT_OF_CHECKS;
    }

    Stabilizer times(Stabilizer other) {
        Origin joint = isMadeOfChecks() && other.isMadeOfChecks() ? Origin.PRODUCT_OF_CHECKS : Origin.OTHER;
        return new Stabilizer(pauli.times(other.pauli), outcomes.plus(other.outcomes), joint, fresh && other.fresh);
    }

    /** The flow's first half is the conjugate of a part of this one, so the two cancel with their phases. */
    Stabilizer through(Stabilizer flow) {
        return new Stabilizer(
                new Pauli(pauli.bits().plus(flow.pauli.bits()), pauli.phase() + flow.pauli.phase()),
                outcomes.plus(flow.outcomes),
                Origin.OTHER,
                false);
    }

    Stabilizer with(Pauli newPauli, Bits newOutcomes) {
        return new Stabilizer(newPauli, newOutcomes, origin, fresh);
    }

    Stabilizer aged() {
        return new Stabilizer(pauli, outcomes, origin, false);
    }

    static Stabilizer product(List<Stabilizer> factors) {
        return factors.stream().reduce(Stabilizer::times).orElseThrow();
    }
}
