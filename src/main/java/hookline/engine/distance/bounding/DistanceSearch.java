package hookline.engine.distance.bounding;

import hookline.base.Deadline;
import hookline.base.Lazy;
import hookline.engine.distance.ClusterFilter;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Lightest;
import hookline.engine.distance.Solution;
import hookline.engine.distance.TimeShares;
import hookline.engine.distance.exact.ShortestCycles;
import hookline.engine.faults.Edges;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The fault distance of a set of edges: exact on a graph, and otherwise bounds that narrow until a deadline.
 *
 * <p>The lower bound rises one weight at a time. Each weight is ruled out in the coarsest {@link Relaxation} that is not
 * yet known to have a configuration so light, and in the edges themselves only when none is left.
 */
public final class DistanceSearch {
    private static final double FIRST_SLICE_SECONDS = 0.02;

    /** The randomized searches find most of what they ever will early on. */
    private static final double LONGEST_RANDOM_SECONDS = 0.15;

    private final Hypergraph hypergraph;
    private final Supplier<DetectorSeries> series;
    private final Consumer<Distance> progress;
    private final Lazy<Deque<Relaxation>> untried;

    /** The relaxation in use, with its edges. */
    private @Nullable Relaxed relaxed;

    private record Relaxed(Relaxation relaxation, Hypergraph hypergraph) {}

    private int lower = 1;
    private String lowerProof = "counting";
    private String told = "";

    private DistanceSearch(Edges edges, int[] chosen, Supplier<DetectorSeries> series, Consumer<Distance> progress) {
        this.series = new Lazy<>(series)::get;
        this.progress = progress;
        hypergraph = new Hypergraph(edges, chosen, this.series);
        untried = new Lazy<>(() -> new ArrayDeque<>(Relaxation.all(hypergraph.index(), this.series.get())));
    }

    public static Solution run(Edges edges, int[] chosen, Supplier<DetectorSeries> series, Deadline deadline) {
        return run(edges, chosen, series, deadline, bounds -> {});
    }

    /**
     * Searches until the distance is proved and its configurations are counted, or until the deadline.
     *
     * @param chosen edges in ascending order
     * @param series asked for only when the edges do not form a graph
     * @param progress told each time that the bounds narrow
     */
    public static Solution run(
            Edges edges,
            int[] chosen,
            Supplier<DetectorSeries> series,
            Deadline deadline,
            Consumer<Distance> progress) {
        DecodingGraph graph = new DecodingGraph(edges, chosen);
        if (graph.isWhole()) {
            Lightest cycles = ShortestCycles.of(graph);
            int weight = Hypergraph.weight(cycles);
            return new Solution(
                    cycles.isEmpty() ? Distance.NONE : new Distance(weight, weight, Hypergraph.ON_A_GRAPH),
                    cycles,
                    true,
                    graph);
        }
        DistanceSearch search = new DistanceSearch(edges, chosen, series, progress);
        search.prove(deadline);
        search.enumerate(deadline);
        return new Solution(search.distance(), search.hypergraph.lightest(), search.hypergraph.isComplete(), graph);
    }

    /** As {@link #run}, without going on to count the configurations. */
    public static Distance bounds(Edges edges, Supplier<DetectorSeries> series, Deadline deadline) {
        DistanceSearch search = new DistanceSearch(edges, edges.all(), series, bounds -> {});
        search.prove(deadline);
        return search.distance();
    }

    private Distance distance() {
        if (lower == Distance.INFINITE) {
            return Distance.NONE;
        }
        return hypergraph
                .graphProof()
                .map(proof -> new Distance(lower, lower, proof))
                .orElseGet(() -> Distance.beyondGraphs(lower, hypergraph.upper(), lowerProof));
    }

    private void raise(int bound, String proof) {
        if (bound > lower) {
            lower = bound;
            lowerProof = proof;
        }
        if (!hypergraph.isComplete() && !told.equals(distance().toString())) {
            told = distance().toString();
            progress.accept(distance());
        }
    }

    private void prove(Deadline deadline) {
        hypergraph.start(deadline);
        narrow(false, deadline.share(TimeShares.FIRST_SEARCH));
        raise(
                hypergraph.quickLowerBound(lower, deadline),
                hypergraph.isComplete() ? "elimination" : "the reduced graph");
        tryPairs(deadline.share(TimeShares.TRYING_PAIRS));
        narrow(true, deadline);
    }

    /** Where most edges are wide, they are usually Y errors in a joined graph, and no relaxation is of use. */
    private void tryPairs(Deadline deadline) {
        if (hypergraph.isComplete() || lower >= hypergraph.upper() || deadline.passed()) {
            return;
        }
        Edges edges = hypergraph.index().edges;
        int[] chosen = hypergraph.index().chosen;
        if (2 * Arrays.stream(chosen).filter(edge -> edges.size(edge) > 2).count() > chosen.length) {
            PairSearch.of(edges, chosen)
                    .flatMap(search -> search.bounds(lower, deadline, bounds -> raise(bounds.lower(), PairSearch.PROOF))
                            .witness())
                    .ifPresent(hypergraph::offer);
        }
    }

    /** The exact search raises the lower bound and the randomized one lowers the upper, in ever longer turns. */
    private void narrow(boolean relaxing, Deadline deadline) {
        for (double slice = FIRST_SLICE_SECONDS;
                !hypergraph.isComplete() && lower < hypergraph.upper() && !deadline.passed(); ) {
            Optional<Relaxed> easier = relaxing ? coarsestOfUse(lower, deadline) : Optional.empty();
            Hypergraph searched = easier.map(Relaxed::hypergraph).orElse(hypergraph);
            if (lower < hypergraph.upper() && searched.rulesOut(lower, deadline.within(2 * slice))) {
                raise(lower + 1, easier.map(each -> each.relaxation().name()).orElse("an exhaustive search"));
            } else if (lower < searched.upper()) {
                // The weight is still open. A witness would settle it, or show that the relaxation is of no more use.
                hypergraph.lighten(lower, deadline.within(Math.min(slice, LONGEST_RANDOM_SECONDS)));
                searched.lighten(lower, deadline.within(Math.min(slice, LONGEST_RANDOM_SECONDS) / 2));
                slice *= 1.5;
            }
            raise(lower, lowerProof);
        }
    }

    /** The first relaxation that has no known configuration of this weight or less. */
    private Optional<Relaxed> coarsestOfUse(int weight, Deadline deadline) {
        while ((relaxed == null || relaxed.hypergraph().upper() <= weight)
                && !untried.get().isEmpty()
                && !deadline.passed()) {
            Relaxation next = untried.get().remove();
            Edges images = next.apply(hypergraph.index().edges, hypergraph.index().chosen);
            Hypergraph smaller = new Hypergraph(images, images.all(), series);
            if (smaller.upper() > weight) {
                smaller.start(deadline.share(TimeShares.TRYING_A_RELAXATION));
                smaller.lighten(weight, deadline.within(FIRST_SLICE_SECONDS));
                raise(smaller.quickLowerBound(lower, deadline.share(TimeShares.TRYING_A_RELAXATION)), next.name());
            }
            relaxed = new Relaxed(next, smaller);
        }
        return Optional.ofNullable(relaxed).filter(each -> each.hypergraph().upper() > weight);
    }

    private void enumerate(Deadline deadline) {
        if (lower == hypergraph.upper() && !hypergraph.isComplete()) {
            Optional<ClusterFilter> filter = Optional.ofNullable(relaxed)
                    .flatMap(easier -> filterFrom(easier, deadline.share(TimeShares.LISTING_A_RELAXATION)));
            hypergraph.enumerate(lower, filter, deadline);
        }
    }

    /** In a relaxation with the same distance, a minimal configuration keeps all its edges apart and stays minimal. */
    private Optional<ClusterFilter> filterFrom(Relaxed easier, Deadline deadline) {
        Hypergraph smaller = easier.hypergraph();
        Optional<int[]> images = easier.relaxation().soleImages(hypergraph.index(), smaller.index().edges);
        if (smaller.upper() < lower || images.isEmpty()) {
            return Optional.empty();
        }
        smaller.enumerate(lower, Optional.empty(), deadline);
        return smaller.isComplete() && smaller.upper() == lower
                ? ClusterFilter.ofParts(smaller.lightest(), images.get())
                : Optional.empty();
    }
}
