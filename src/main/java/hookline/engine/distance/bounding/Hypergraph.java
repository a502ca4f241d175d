package hookline.engine.distance.bounding;

import hookline.base.Deadline;
import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.engine.distance.ClusterFilter;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.Lightest;
import hookline.engine.distance.ListedLightest;
import hookline.engine.distance.TimeShares;
import hookline.engine.distance.exact.ClusterSearch;
import hookline.engine.distance.exact.Kernel;
import hookline.engine.distance.exact.RebasedLightest;
import hookline.engine.distance.exact.Seeds;
import hookline.engine.distance.exact.ShortestCycles;
import hookline.engine.faults.Edges;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A set of edges that may be wide, with the lightest logical configurations found in it so far. */
final class Hypergraph {
    static final String ON_A_GRAPH = "shortest logical cycle of the decoding graph";

    /** Even with no time given, the quick bounds get this long. */
    static final double LEAST_SECONDS = 0.05;

    /** Below this weight, a search takes less time than looking for symmetries and detours. */
    private static final int LEAST_TO_PREPARE = 6;

    private final Edges edges;
    private final int[] chosen;

    private final Lazy<Incidence> index;
    private final Lazy<InformationSets> randomized;
    private Lightest lightest;
    private boolean complete;
    private Optional<String> graphProof = Optional.empty();
    private @Nullable Seeds fewSeeds;

    /** The exact search that is under way, and its weight. */
    private @Nullable ClusterSearch exact;

    private int exactWeight;

    Hypergraph(Edges edges, int[] all, Supplier<DetectorSeries> series) {
        this.edges = edges;

        chosen = Incidence.nearObservables(edges, all);
        index = new Lazy<>(
                () -> new Incidence(edges, chosen, detector -> series.get().first(detector)));
        randomized = new Lazy<>(() -> new InformationSets(index.get()));
        DecodingGraph restricted = new DecodingGraph(edges, chosen);
        lightest = ShortestCycles.of(restricted);
        if (restricted.isWhole()) {
            settleOnAGraph(lightest, ON_A_GRAPH);
        }
    }

    static int weight(Lightest found) {
        return found.isEmpty() ? Distance.INFINITE : found.first().size();
    }

    Incidence index() {
        return index.get();
    }

    Lightest lightest() {
        return lightest;
    }

    int upper() {
        return weight(lightest);
    }

    /** Whether the configurations found are minimal, and all the minimal ones. */
    boolean isComplete() {
        return complete;
    }

    /** Present if the edges turned out to form a graph, so that one search gave both bounds. */
    Optional<String> graphProof() {
        return graphProof;
    }

    private void settleOnAGraph(Lightest all, String proof) {
        lightest = all;
        complete = true;
        graphProof = Optional.of(proof);
    }

    /** Tries a change of basis. Afterwards there is a witness, unless none exists. */
    void start(Deadline deadline) {
        if (!complete) {
            RebasedLightest.of(edges, chosen, quick(deadline))
                    .ifPresent(
                            all -> settleOnAGraph(all, ON_A_GRAPH + ", after a change of basis by graph realization"));
        }
        if (!complete && lightest.isEmpty()) {
            Kernel.anyLogical(edges, chosen).ifPresentOrElse(this::offer, () -> complete = true);
        }
    }

    /** A lower bound that needs no exhaustive search, if that beats the known one. */
    int quickLowerBound(int known, Deadline deadline) {
        return complete || upper() <= known ? upper() : ReducedGraph.raise(known, edges, chosen, quick(deadline));
    }

    private static Deadline quick(Deadline deadline) {
        return deadline.passed() ? Deadline.inSeconds(LEAST_SECONDS) : deadline.share(TimeShares.QUICK_STEP);
    }

    void offer(Bits witness) {
        if (witness.size() < upper()) {
            lightest = new ListedLightest(edges, List.of(witness));
        }
    }

    /** Searches at random, until the deadline or until a configuration has the weight that is sought. */
    void lighten(int sought, Deadline deadline) {
        if (!complete && !lightest.isEmpty() && upper() > sought) {
            offer(randomized.get().improve(lightest.first(), sought, deadline));
        }
    }

    /** Whether it is now proved that no configuration is this light. A later call goes on with the same search. */
    boolean rulesOut(int weight, Deadline deadline) {
        if (complete || upper() <= weight) {
            return upper() > weight;
        }
        if (fewSeeds == null && weight >= LEAST_TO_PREPARE && !deadline.passed()) {
            fewSeeds = Seeds.oneMinimal(index(), Deadline.inSeconds(5 * LEAST_SECONDS));
        }
        if (exact == null || exactWeight != weight) {
            exact = new ClusterSearch(index(), fewSeeds == null ? Seeds.logical(index()) : fewSeeds, weight, 1);
            exactWeight = weight;
        }
        exact.advance(deadline);
        exact.found().forEach(this::offer);
        return exact.isExhausted() && upper() > weight;
    }

    /** Lists the configurations of a weight, where no lighter one is known. They must all pass the filter, if there is one. */
    void enumerate(int weight, Optional<ClusterFilter> filter, Deadline deadline) {
        if (complete) {
            return;
        }
        Seeds seeds = weight >= LEAST_TO_PREPARE && filter.isEmpty() && !deadline.passed()
                ? Seeds.allMinimal(index())
                : Seeds.logical(index());
        ClusterSearch all = new ClusterSearch(index(), seeds, weight, ClusterSearch.MOST);
        filter.ifPresentOrElse(given -> all.advance(given, deadline), () -> all.advance(deadline));
        List<Bits> found = all.found();
        found.forEach(this::offer);
        if (upper() == weight) {
            complete = all.isExhausted();
            if (complete || lightest.count().compareTo(BigInteger.valueOf(found.size())) < 0) {
                lightest = new ListedLightest(edges, found);
            }
        }
    }
}
