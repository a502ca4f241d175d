package hookline.engine.distance;

import hookline.base.algebra.Bits;
import java.math.BigInteger;
import java.util.Optional;

/**
 * What a search proved about one fault set.
 *
 * @param lightest the configurations found whose weight is the upper bound
 * @param complete whether those are all the minimal configurations
 * @param graph the set's edges that flip at most two detectors
 */
public record Solution(Distance distance, Lightest lightest, boolean complete, DecodingGraph graph) {
    public Optional<Bits> witness() {
        return lightest.isEmpty() ? Optional.empty() : Optional.of(lightest.first());
    }

    /** The number of minimal configurations, when all of them are known. */
    public Optional<BigInteger> minimalCount() {
        return complete ? Optional.of(lightest.count()) : Optional.empty();
    }
}
