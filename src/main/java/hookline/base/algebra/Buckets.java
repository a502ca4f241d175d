package hookline.base.algebra;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers sorted into numbered buckets, in two flat arrays. This is how graphs keep their adjacency. */
public final class Buckets {
    private final int[] starts;
    private final int[] values;

    /** Puts each value in the bucket that the key at the same index names, keeping their order. */
    public Buckets(int bucketCount, IntArrayList keys, IntArrayList items) {
        starts = new int[bucketCount + 1];
        for (int i = 0; i < keys.size(); i++) {
            starts[keys.buffer[i] + 1]++;
        }
        for (int bucket = 0; bucket < bucketCount; bucket++) {
            starts[bucket + 1] += starts[bucket];
        }
        values = new int[keys.size()];
        int[] next = starts.clone();
        for (int i = 0; i < keys.size(); i++) {
            values[next[keys.buffer[i]]++] = items.buffer[i];
        }
    }

    /** Each bucket holds the indices at which {@code keys} names it. */
    public static Buckets ofIndices(int bucketCount, IntArrayList keys) {
        IntArrayList indices = new IntArrayList(0);
        indices.buffer = Bits.range(keys.size());
        return new Buckets(bucketCount, keys, indices);
    }

    public int start(int bucket) {
        return starts[bucket];
    }

    public int end(int bucket) {
        return starts[bucket + 1];
    }

    public int size(int bucket) {
        return end(bucket) - start(bucket);
    }

    /** In a bucket whose values ascend, the index of the first that is at least this one, or else the bucket's end. */
    public int firstAtLeast(int bucket, int value) {
        int found = Arrays.binarySearch(values, start(bucket), end(bucket), value);
        return found < 0 ? -found - 1 : found;
    }

    public IntStream values(int bucket) {
        return Arrays.stream(values, start(bucket), end(bucket));
    }

    public int value(int index) {
        return values[index];
    }
}
