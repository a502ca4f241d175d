package hookline.engine.distance.bounding;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.ListedLightest;
import hookline.engine.distance.Solution;
import hookline.engine.distance.exact.ClusterSearch;
import hookline.engine.distance.exact.Kernel;
import hookline.engine.distance.exact.Seeds;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Exclusions;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Narrows a solution to the configurations whose faults can all happen together. The search that ignores exclusions
 * gives a lower bound, and usually a witness too. If none of its configurations is allowed, the weight is raised by one
 * at a time.
 */
public final class ExclusiveSearch {
    private static final String PROOF = "an exhaustive search that keeps apart the faults that exclude each other";

    private ExclusiveSearch() {}

    /** {@code all} are the edges that were searched, with their sums. */
    public static Solution narrow(Solution free, Edges edges, int[] all, Exclusions exclusions, Deadline deadline) {
        if (!exclusions.mayClash(all, edge -> free.lightest().uses(edge))) {
            return free;
        }
        BigInteger count = free.lightest().count();
        int tried = count.min(BigInteger.valueOf(ClusterSearch.MOST)).intValueExact();
        boolean complete = free.complete() && count.equals(BigInteger.valueOf(tried));
        List<Bits> allowed = IntStream.range(0, tried)
                .mapToObj(i -> free.lightest().get(BigInteger.valueOf(i)))
                .filter(exclusions::allows)
                .toList();
        if (!allowed.isEmpty()) {
            return new Solution(free.distance(), new ListedLightest(edges, allowed), complete, free.graph());
        }
        int[] usable = exclusions.usable(all);
        Incidence index = new Incidence(edges, usable);
        int heaviest = Kernel.anyLogical(edges, usable).isPresent() ? usable.length : 0;
        for (int weight = free.distance().lower() + (complete ? 1 : 0); weight <= heaviest; weight++) {
            ClusterSearch search =
                    new ClusterSearch(index, Seeds.logical(index), weight, ClusterSearch.MOST, exclusions::allows);
            search.advance(deadline);
            List<Bits> found = search.found();
            if (!found.isEmpty() || !search.isExhausted()) {
                return new Solution(
                        new Distance(weight, found.isEmpty() ? Distance.INFINITE : weight, PROOF),
                        new ListedLightest(edges, found),
                        search.isExhausted(),
                        free.graph());
            }
        }
        return new Solution(
                new Distance(
                        Distance.INFINITE,
                        Distance.INFINITE,
                        "every undetected set that flips an observable has two faults that exclude each other"),
                new ListedLightest(edges, List.of()),
                true,
                free.graph());
    }
}
