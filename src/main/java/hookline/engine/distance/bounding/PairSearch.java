package hookline.engine.distance.bounding;

import hookline.base.Deadline;
import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.JoinedLightest;
import hookline.engine.distance.Lightest;
import hookline.engine.distance.ListedLightest;
import hookline.engine.distance.Solution;
import hookline.engine.distance.TimeShares;
import hookline.engine.distance.exact.ClusterSearch;
import hookline.engine.distance.exact.EdgePairs;
import hookline.engine.distance.exact.PairedCycles;
import hookline.engine.distance.exact.ShortestCycles;
import hookline.engine.faults.Edges;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The distance of one graph in which a fault may be two edges, as where a Y measurement joins the X and Z graphs.
 *
 * <p>The shortest logical cycle is an upper bound, and half of it a lower one. {@link PairedCycles} then rules out one
 * weight at a time. The configurations that it lists are single cycles. Those that only add edges which cancel, such as
 * two Y errors with the same Z part, are left out, as they are where the graphs are apart.
 */
public final class PairSearch {
    static final String PROOF = "a search of the cycles on which one fault is two edges";

    private static final double RANDOM_SECONDS = 0.3;

    private final Edges edges;
    private final int[] chosen;
    private final EdgePairs pairs;
    private final Lightest shortest;
    private final Lazy<PairedCycles> cycles;

    private PairSearch(Edges edges, int[] chosen, EdgePairs pairs) {
        this.edges = edges;
        this.chosen = chosen;
        this.pairs = pairs;
        shortest = ShortestCycles.of(pairs.graph());
        cycles = new Lazy<>(() -> new PairedCycles(pairs));
    }

    /** Present if some edges are wide, each of those is the sum of two narrow ones, and there is a logical cycle. */
    public static Optional<PairSearch> of(Edges edges, int[] chosen) {
        return EdgePairs.of(edges, chosen)
                .filter(pairs -> !pairs.graph().isWhole())
                .map(pairs -> new PairSearch(edges, chosen, pairs))
                .filter(search -> !search.shortest.isEmpty());
    }

    /** Bounds and a witness, given that no configuration is lighter than {@code known}. */
    public Solution bounds(int known, Deadline deadline, Consumer<Distance> progress) {
        Lightest lightest = shortest;
        int lower = Math.max(known, (Hypergraph.weight(shortest) + 1) / 2);
        Deadline forCycles = atLeastAMoment(deadline.share(TimeShares.PAIRED_CYCLES));
        while (lower < Hypergraph.weight(lightest)) {
            progress.accept(solution(lower, lightest, false).distance());
            PairedCycles.Found found = cycles.get().within(lower, 1, forCycles);
            if (!found.configurations().isEmpty()) {
                lightest = new ListedLightest(edges, found.configurations());
            } else if (found.exhausted()) {
                lower++;
            } else {
                lightest = lightened(lower, deadline.within(RANDOM_SECONDS));
                break;
            }
        }
        Solution proved = solution(lower, lightest, false);
        progress.accept(proved.distance());
        return proved;
    }

    private Lightest lightened(int sought, Deadline deadline) {
        if (deadline.passed()) {
            return shortest;
        }
        Bits witness = new InformationSets(new Incidence(edges, chosen)).improve(shortest.first(), sought, deadline);
        return witness.size() < Hypergraph.weight(shortest) ? new ListedLightest(edges, List.of(witness)) : shortest;
    }

    /** The same bounds, with the minimal configurations that are found in time, if the bounds meet. */
    public Solution listed(Solution bounds, Deadline deadline) {
        int weight = bounds.distance().lower();
        if (!bounds.distance().isExact()) {
            return bounds;
        }
        PairedCycles.Found found = cycles.get().within(weight, ClusterSearch.MOST, atLeastAMoment(deadline));
        Lightest paired = new ListedLightest(edges, found.configurations());
        Lightest all = weight == Hypergraph.weight(shortest) ? new JoinedLightest(shortest, paired) : paired;
        return all.isEmpty() ? bounds : solution(weight, all, found.exhausted());
    }

    private static Deadline atLeastAMoment(Deadline deadline) {
        return deadline.passed() ? Deadline.inSeconds(Hypergraph.LEAST_SECONDS) : deadline;
    }

    private Solution solution(int lower, Lightest lightest, boolean complete) {
        return new Solution(
                Distance.beyondGraphs(lower, Hypergraph.weight(lightest), PROOF), lightest, complete, pairs.graph());
    }
}
