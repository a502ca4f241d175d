package hookline.engine.parities;

import hookline.base.algebra.Bits;

/**
 * A parity that the rule makes a detector.
 *
 * @param factors the measurements that it is about, which say where it is drawn
 */
public record Comparison(Bits parity, Bits factors, Kind kind) {
    /** In the order in which they are preferred, when some are sums of others. */
    public enum Kind {
        /** Within the rounds of one stage, where it stands for one detector in each round. */
        REPEATED,
        NEIGHBOURING_ROUNDS,
        SUPERSTABILIZER,
        DISTANT_ROUNDS,
        SPARE_QUBIT;

        /** The user may choose the role of the others. */
        public boolean isFixed() {
            return this == REPEATED || this == NEIGHBOURING_ROUNDS;
        }
    }
}
