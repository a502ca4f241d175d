package hookline.engine.parities;

import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A sum of some terms, such as outcomes, and its region, such as the errors that flip it. The smaller that is, the more local. */
public record Candidate(Bits terms, Bits region) {
    /** Errors are numbered in order of time, so this grows with both the duration and the size. */
    public long extent() {
        return region.isZero() ? 0 : (long) region.size() * (region.last() - region.get(0) + 1);
    }

    public Candidate plus(Candidate other) {
        return new Candidate(terms.plus(other.terms), region.plus(other.region));
    }

    /**
     * Makes each from {@code first} on as local as adding any others can. The span stays the same, and so does each one's place
     * in the list.
     */
    public static void shrink(List<Candidate> candidates, int first) {
        // Those that stay as they are go first, or the rest would take on each other's terms for nothing.
        for (int helpers : new int[] {first, candidates.size()}) {
            while (helpers > 0 && first < candidates.size() && shrinkOnce(candidates, first, helpers)) {
                Cancellation.check();
            }
        }
    }

    /** Adds to each those of the first few that make its region smaller, and tells whether any did. */
    private static boolean shrinkOnce(List<Candidate> candidates, int first, int helpers) {
        List<Bits> regions = candidates.stream().map(Candidate::region).toList();
        List<Bits> flipped = Bits.transposed(regions.subList(0, helpers), Bits.width(regions));
        boolean changed = false;
        for (int i = first; i < candidates.size(); i++) {
            Cancellation.check();
            IntIntHashMap shared = new IntIntHashMap();
            candidates.get(i).region().stream()
                    .flatMap(error -> flipped.get(error).stream())
                    .forEach(other -> shared.addTo(other, 1));
            shared.remove(i);
            // Adding a region removes the errors that the two share, and brings in the rest of it.
            IntUnaryOperator gain = other ->
                    2 * shared.get(other) - candidates.get(other).region().size();
            for (int other : Arrays.stream(shared.keys().toArray())
                    .filter(each -> gain.applyAsInt(each) > 0)
                    .boxed()
                    .sorted(Comparator.comparingInt((Integer each) -> -gain.applyAsInt(each))
                            .thenComparingInt(each -> each))
                    .toList()) {
                Candidate sum = candidates.get(i).plus(candidates.get(other));
                if (sum.region().size() < candidates.get(i).region().size()) {
                    candidates.set(i, sum);
                    changed = true;
                }
            }
        }
        return changed;
    }
}
