package hookline.base.algebra;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable sparse vector over GF(2): the sorted positions of its ones. */
public final class Bits {
    public static final Bits ZERO = new Bits(new int[0]);

    private final int[] ones;

    private Bits(int[] ones) {
        this.ones = ones;
    }

    /** The sum of unit vectors, so a position given twice cancels. */
    public static Bits of(int... positions) {
        int[] sorted = positions.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int position : sorted) {
            if (size > 0 && sorted[size - 1] == position) {
                size--;
            } else {
                sorted[size++] = position;
            }
        }
        return new Bits(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
    }

    public static Bits of(IntStream positions) {
        return of(positions.toArray());
    }

    /** The numbers from zero up to a size. */
    public static int[] range(int size) {
        int[] numbers = new int[size];
        for (int i = 0; i < size; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    /** The dense set of some positions, which may repeat. */
    public static BitSet setOf(int[] positions) {
        BitSet set = new BitSet();
        for (int position : positions) {
            set.set(position);
        }
        return set;
    }

    /** Much quicker than a stream while Java is still warming up. */
    public static int[] onesOf(BitSet dense) {
        int[] ones = new int[dense.cardinality()];
        for (int i = 0, one = -1; i < ones.length; i++) {
            one = dense.nextSetBit(one + 1);
            ones[i] = one;
        }
        return ones;
    }

    /** The fewest columns that a matrix with these rows can have. */
    public static int width(List<Bits> rows) {
        return rows.stream()
                .mapToInt(row -> row.isZero() ? 0 : row.last() + 1)
                .max()
                .orElse(0);
    }

    /** The columns of a matrix, from its rows. */
    public static List<Bits> transposed(List<Bits> rows, int width) {
        List<IntArrayList> columns =
                Stream.generate(IntArrayList::new).limit(width).toList();
        IntStream.range(0, rows.size())
                .forEach(row -> rows.get(row).stream()
                        .forEach(column -> columns.get(column).add(row)));
        return columns.stream().map(column -> new Bits(column.toArray())).toList();
    }

    /** Whether the two share an odd number of ones. */
    public boolean meetsOddly(Bits other) {
        return filter(other::contains).size() % 2 == 1;
    }

    public int size() {
        return ones.length;
    }

    public boolean isZero() {
        return ones.length == 0;
    }

    public int get(int index) {
        return ones[index];
    }

    public int last() {
        return ones[ones.length - 1];
    }

    public boolean contains(int position) {
        return Arrays.binarySearch(ones, position) >= 0;
    }

    public Bits plus(Bits other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        int[] sum = new int[ones.length + other.ones.length];
        int size = merge(ones, 0, ones.length, other.ones, 0, other.ones.length, sum, 0);
        return new Bits(size == sum.length ? sum : Arrays.copyOf(sum, size));
    }

    /** Writes the symmetric difference of two sorted ranges to {@code out}, and returns where it ends. */
    public static int merge(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo, int[] out, int outFrom) {
        int i = aFrom;
        int j = bFrom;
        int end = outFrom;
        while (i < aTo && j < bTo) {
            if (a[i] < b[j]) {
                out[end++] = a[i++];
            } else if (a[i] > b[j]) {
                out[end++] = b[j++];
            } else {
                i++;
                j++;
            }
        }
        while (i < aTo) {
            out[end++] = a[i++];
        }
        while (j < bTo) {
            out[end++] = b[j++];
        }
        return end;
    }

    public Bits map(IntUnaryOperator move) {
        int[] moved = new int[ones.length];
        for (int i = 0; i < ones.length; i++) {
            moved[i] = move.applyAsInt(ones[i]);
        }
        return of(moved);
    }

    /** The sum of the vectors that its ones stand for, which is a matrix times this vector. */
    public Bits sumOf(IntFunction<Bits> vectors) {
        IntArrayList all = new IntArrayList();
        for (int position : ones) {
            all.add(vectors.apply(position).ones);
        }
        return of(all.toArray());
    }

    public Bits filter(IntPredicate keep) {
        int[] kept = new int[ones.length];
        int size = 0;
        for (int position : ones) {
            if (keep.test(position)) {
                kept[size++] = position;
            }
        }
        return size == ones.length ? this : new Bits(Arrays.copyOf(kept, size));
    }

    public int[] toArray() {
        return ones.clone();
    }

    public IntStream stream() {
        return Arrays.stream(ones);
    }

    public List<Integer> toList() {
        return stream().boxed().toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bits bits && Arrays.equals(ones, bits.ones);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ones);
    }

    @Override
    public String toString() {
        return Arrays.toString(ones);
    }
}
