package hookline.engine.distance;

import com.carrotsearch.hppc.BitMixer;
import hookline.base.Cancellation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * Rules out the clusters that cannot grow into a logical configuration of some weight. Each edge has a random key, and a
 * cluster's key is the XOR of {@code start} with those of its edges. An answer of "no" is always right, and a wrong "yes"
 * costs only time.
 *
 * @param blooms by the number of edges still to come, a Bloom filter of the keys that the cluster may have
 */
@SuppressWarnings("ArrayRecordComponent")
public record ClusterFilter(long[] keys, long start, long[][] blooms) {
    static final double MOST_ENTRIES = 64e6;
    private static final int BITS_FOR_AN_ENTRY = 8;

    /**
     * Passes only the clusters whose image is a part of one of some configurations, which have one weight. Empty if they
     * have too many parts.
     *
     * @param images by edge, the edge of those configurations that it becomes, or -1
     */
    public static Optional<ClusterFilter> ofParts(Configurations whole, int[] images) {
        int weight = whole.first().size();
        double parts = whole.count().doubleValue() * Math.pow(2, weight);
        if (parts > MOST_ENTRIES) {
            return Optional.empty();
        }
        long[] bloom = bloomFor(parts);
        for (int number = 0; number < whole.count().intValueExact(); number++) {
            Cancellation.check();
            long[] keys = whole.get(BigInteger.valueOf(number)).stream()
                    .mapToLong(ClusterFilter::keyOf)
                    .toArray();
            // A Gray code meets every part.
            long sum = 0;
            for (int step = 1; step < 1 << weight; step++) {
                sum ^= keys[Integer.numberOfTrailingZeros(step)];
                add(bloom, sum);
            }
        }
        long[][] blooms = new long[weight][];
        Arrays.fill(blooms, bloom);
        return Optional.of(new ClusterFilter(
                Arrays.stream(images).mapToLong(ClusterFilter::keyOf).toArray(), 0, blooms));
    }

    private static long keyOf(int edge) {
        return BitMixer.mix64(edge + 2L);
    }

    static long[] bloomFor(double entries) {
        return new long[2 * Integer.highestOneBit((int) (entries * BITS_FOR_AN_ENTRY / Long.SIZE) + 1024)];
    }

    static void add(long[] bloom, long key) {
        bloom[(int) key & (bloom.length - 1)] |= mark(key);
    }

    /** Keeps, of the first candidates, those with which a cluster may go on and then end within so many more. Gives their number. */
    public int keep(long clusterKey, int more, int[] candidates, int count) {
        if (more >= blooms.length) {
            return count;
        }
        long[] bloom = blooms[more];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long key = clusterKey ^ keys[candidates[i]];
            long unset = ~bloom[(int) key & (bloom.length - 1)] & mark(key);
            candidates[kept] = candidates[i];
            kept += (int) (~(unset | -unset) >>> 63); // 1 if all three bits are set
        }
        return kept;
    }

    /** Three bits of one word, so that a lookup misses the processor's cache only once. */
    private static long mark(long key) {
        return 1L << (key >>> 58) | 1L << (key >>> 52 & 63) | 1L << (key >>> 46 & 63);
    }
}
