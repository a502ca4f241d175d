package hookline.base.algebra;

import com.carrotsearch.hppc.IntObjectHashMap;
import hookline.base.Cancellation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A growing subspace of GF(2) vectors that remembers how each of its elements is made. Callers label the vectors that
 * they add, and answers are sets of those labels. Earlier vectors are preferred: a dependent one is never used.
 */
public final class Span {
    private record Row(Bits vector, Bits labels) {}

    /** Rows in echelon form, keyed by their last position. */
    private final IntObjectHashMap<Row> rows = new IntObjectHashMap<>();

    /** Of vectors that answers never mention. */
    public static Span of(Collection<Bits> vectors) {
        Span span = new Span();
        vectors.forEach(span::grow);
        return span;
    }

    /** Of each item's vector, under the item's index. */
    public static <T> Span labelled(List<T> items, Function<T, Bits> vector) {
        Span span = new Span();
        IntStream.range(0, items.size()).forEach(i -> span.add(vector.apply(items.get(i)), i));
        return span;
    }

    /** A basis of the sets of indices whose items' vectors sum to zero. Each set ends later than the one before. */
    public static <T> List<Bits> kernel(List<T> items, Function<T, Bits> vector) {
        Span span = new Span();
        List<Bits> basis = new ArrayList<>();
        IntStream.range(0, items.size())
                .forEach(i -> span.add(vector.apply(items.get(i)), i).ifPresent(basis::add));
        return basis;
    }

    /** Adds a vector. If it was in the span already, returns labels that sum to zero, its own among them. */
    public Optional<Bits> add(Bits vector, int label) {
        Row rest = reduce(new Row(vector, Bits.of(label)));
        return keep(rest) ? Optional.empty() : Optional.of(rest.labels());
    }

    /** Adds a vector that answers never mention, and tells whether the span grew. */
    public boolean grow(Bits vector) {
        return keep(reduce(new Row(vector, Bits.ZERO)));
    }

    /** The labels of the vectors that sum to this one, if it is in the span. */
    public Optional<Bits> express(Bits vector) {
        Row rest = reduce(new Row(vector, Bits.ZERO));
        return rest.vector().isZero() ? Optional.of(rest.labels()) : Optional.empty();
    }

    public boolean contains(Bits vector) {
        return express(vector).isPresent();
    }

    public int rank() {
        return rows.size();
    }

    /** For each position below a limit, the one element of its unit vector's coset that is zero at all pivots. */
    public Bits[] remainders(int limit) {
        Bits[] remainders = new Bits[limit];
        for (int position = 0; position < limit; position++) {
            Row row = rows.get(position);
            remainders[position] = row == null ? Bits.of(position) : Bits.ZERO;
            for (int i = 0; row != null && i < row.vector().size() - 1; i++) {
                remainders[position] =
                        remainders[position].plus(remainders[row.vector().get(i)]);
            }
        }
        return remainders;
    }

    /** Every coset of the span has exactly one element that is zero at all pivots. */
    public boolean isPivot(int position) {
        return rows.containsKey(position);
    }

    private boolean keep(Row reduced) {
        if (reduced.vector().isZero()) {
            return false;
        }
        rows.put(reduced.vector().last(), reduced);
        return true;
    }

    private Row reduce(Row start) {
        Cancellation.check();
        Bits vector = start.vector();
        Bits labels = start.labels();
        while (!vector.isZero()) {
            Row row = rows.get(vector.last());
            if (row == null) {
                break;
            }
            vector = vector.plus(row.vector());
            labels = labels.plus(row.labels());
        }
        return new Row(vector, labels);
    }
}
