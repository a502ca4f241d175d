package hookline.engine.distance;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.engine.faults.Edges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Tells whether a few more edges could make a cluster logical. It is the far half of a meeting in the middle.
 *
 * <p><b>Idea.</b> Give each check a random word, and each edge the XOR of the words of its detectors' checks, which is
 * its key. Every round repeats the same few keys, so all the sums of three or four of them fit in a Bloom filter. The
 * edges that complete a cluster must have the same sum as the cluster. If that sum is not in the filter, none do. A
 * lone observable has a word too, which the two sums must differ by.
 *
 *
 * <p><b>Example.</b> The 8,784 edges of the 144-qubit bicycle code have 360 keys, and those have 7.8 million sums of
 * up to three. One lookup then stands for the last three levels of the search.
 */
public final class KeySums {
    private static final double SUMS_A_SECOND = 50e6;

    /** By edge. */
    private final long[] keys;

    /** The sum of the keys of every logical configuration. */
    private final long logicalKey;

    private final long[] distinctKeys;

    /** Bloom filter r holds the sums of at most r keys. */
    private final List<long[]> blooms = new ArrayList<>();

    /** Any grouping of the detectors into checks is sound. */
    KeySums(Edges edges, int[] chosen, IntUnaryOperator checkOf) {
        long[] words = new SplittableRandom(2).longs(edges.detectorCount() + 1L).toArray();
        boolean lone = Arrays.stream(chosen)
                        .map(edges::logical)
                        .filter(logical -> logical != 0)
                        .distinct()
                        .count()
                == 1;
        logicalKey = lone ? words[edges.detectorCount()] : 0;
        keys = new long[edges.count()];
        for (int edge : chosen) {
            keys[edge] = edges.logical(edge) == 0 ? 0 : logicalKey;
            for (int i = 0; i < edges.size(edge); i++) {
                keys[edge] ^= words[checkOf.applyAsInt(edges.detector(edge, i))];
            }
        }
        distinctKeys = Arrays.stream(chosen)
                .mapToLong(edge -> keys[edge])
                .filter(key -> key != 0)
                .distinct()
                .toArray();
    }

    /** About how many sums of so many keys there are, or infinity if they are too many to keep. */
    public double cost(int radius) {
        double sums = 1;
        double term = 1;
        for (int i = 0; i < radius; i++) {
            term *= Math.max(0, distinctKeys.length - i) / (i + 1.0);
            sums += term;
        }
        return sums <= ClusterFilter.MOST_ENTRIES ? sums : Double.POSITIVE_INFINITY;
    }

    /** Whether the Bloom filters up to a radius exist, or can be made without passing the deadline by much. */
    public synchronized boolean isReadyWithin(int radius, Deadline deadline) {
        return radius < blooms.size() || cost(radius) < SUMS_A_SECOND * (0.01 + 3 * deadline.secondsLeft());
    }

    /** For the last edges of a configuration, up to a number whose cost is finite. */
    public synchronized ClusterFilter filter(int radius) {
        while (blooms.size() <= radius) {
            long[] bloom = ClusterFilter.bloomFor(cost(blooms.size()));
            addSums(bloom, 0, 0, blooms.size());
            blooms.add(bloom);
        }
        return new ClusterFilter(keys, logicalKey, blooms.subList(0, radius + 1).toArray(new long[0][]));
    }

    private void addSums(long[] bloom, long sum, int from, int more) {
        ClusterFilter.add(bloom, sum);
        if (more > 2) {
            Cancellation.check();
        }
        for (int i = from; i < distinctKeys.length && more > 0; i++) {
            if (more == 1) {
                ClusterFilter.add(bloom, sum ^ distinctKeys[i]);
            } else {
                addSums(bloom, sum ^ distinctKeys[i], i + 1, more - 1);
            }
        }
    }
}
