package hookline.engine;

import hookline.base.Deadline;
import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Solution;
import hookline.engine.distance.bounding.BridgeSearch;
import hookline.engine.distance.bounding.DetectorSeries;
import hookline.engine.distance.bounding.DistanceSearch;
import hookline.engine.distance.bounding.ExclusiveSearch;
import hookline.engine.distance.bounding.PairSearch;
import hookline.engine.distance.exact.ShortestCycles;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Exclusions;
import hookline.engine.faults.Separation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Takes one fault set to the search that suits it. */
record Solver(Separation separation, Supplier<DetectorSeries> series) {
    /**
     * Some of the edges.
     *
     * @param edges those that are no sums
     * @param withSums those, and the sums that go with them
     * @param set the separation's set whose faults they stand for
     */
    record Chosen(BitSet edges, BitSet withSums, int set) {
        /** With the sums of the set. */
        static Chosen of(Separation separation, BitSet edges, int set) {
            BitSet withSums = (BitSet) edges.clone();
            Arrays.stream(separation.sumsOf(set)).forEach(withSums::set);
            return new Chosen(edges, withSums, set);
        }

        static Chosen of(Separation separation, int set) {
            return of(separation, separation.edgesOf(set), set);
        }
    }

    Solver(AnnotatedCircuit circuit, Separation separation) {
        this(
                separation,
                new Lazy<>(() -> new DetectorSeries(circuit.program().detectorCount(), circuit.layout()::checkOf))
                        ::get);
    }

    Solution solve(Chosen chosen, Deadline deadline, Consumer<Distance> progress) {
        return solve(chosen, 0, deadline, progress);
    }

    /**
     * @param known a lower bound from a larger set. If the distance turns out the same, no hook can be brazen, so the
     *     configurations need not all be found.
     */
    Solution solve(Chosen chosen, int known, Deadline deadline, Consumer<Distance> progress) {
        Edges edges = separation.edges();
        Solution free = pairSearch(chosen)
                .map(search -> {
                    Solution bounds = search.bounds(known, deadline, progress);
                    return bounds.distance().upper() > known ? search.listed(bounds, deadline) : bounds;
                })
                .or(() -> known > 0 && separation.joinsXAndZ() ? cyclesOfWeight(known, chosen) : Optional.empty())
                .orElseGet(() -> ignoringExclusions(edges, numbers -> numbers, chosen, deadline, progress));
        return allowed(free, edges, chosen, deadline);
    }

    /** A cycle that is as short as a known bound leaves nothing to search for. */
    private Optional<Solution> cyclesOfWeight(int known, Chosen chosen) {
        DecodingGraph graph = new DecodingGraph(separation.edges(), Bits.onesOf(chosen.edges()));
        return Optional.of(ShortestCycles.of(graph))
                .filter(cycles ->
                        !graph.isWhole() && !cycles.isEmpty() && cycles.first().size() == known)
                .map(cycles ->
                        new Solution(Distance.beyondGraphs(known, known, "a larger fault set"), cycles, false, graph));
    }

    /** Present where the X and Z graphs are joined, and no fault is more than two of their edges. */
    Optional<PairSearch> pairSearch(Chosen chosen) {
        return pairSearch(separation.edges(), numbers -> numbers, chosen);
    }

    private Optional<PairSearch> pairSearch(Edges edges, UnaryOperator<int[]> keep, Chosen chosen) {
        return separation.joinsXAndZ() && !new Exclusions(separation, chosen.set()).any()
                ? PairSearch.of(edges, keep.apply(Bits.onesOf(chosen.withSums())))
                : Optional.empty();
    }

    /** For the configurations that flip one observable. Edges that differ only in others count once, so not all are found. */
    Solution solveFor(int observable, Chosen chosen, int known, Deadline deadline) {
        Edges seen = separation.edges().seenBy(observable);
        boolean graphLike = seen.areGraphLike();
        UnaryOperator<int[]> distinct = numbers -> {
            Set<Effect> met = new HashSet<>();
            return Arrays.stream(numbers)
                    .filter(edge -> (seen.size(edge) > 0 || seen.logical(edge) != 0)
                            && (graphLike || met.add(seen.effect(edge))))
                    .toArray();
        };
        Solution free = pairSearch(seen, distinct, chosen)
                .map(search -> search.bounds(known, deadline, bounds -> {}))
                .orElseGet(() -> ignoringExclusions(seen, distinct, chosen, deadline, bounds -> {}));
        return free.witness()
                        .filter(new Exclusions(separation, chosen.set())::allows)
                        .isPresent()
                ? free
                : allowed(new Solution(free.distance(), free.lightest(), false, free.graph()), seen, chosen, deadline);
    }

    private Solution ignoringExclusions(
            Edges edges, UnaryOperator<int[]> keep, Chosen chosen, Deadline deadline, Consumer<Distance> progress) {
        int[] numbers = Bits.onesOf(chosen.edges());
        BitSet bridges = separation.bridges();
        bridges.and(chosen.edges());
        if (bridges.isEmpty()) {
            return DistanceSearch.run(edges, keep.apply(numbers), series, deadline, progress);
        }
        int[] within = Arrays.stream(numbers).filter(edge -> !bridges.get(edge)).toArray();
        return new BridgeSearch(edges, keep.apply(within), bridges, keep.apply(Bits.onesOf(chosen.withSums())))
                .run(separation::graphOf, series, deadline, progress);
    }

    private Solution allowed(Solution free, Edges edges, Chosen chosen, Deadline deadline) {
        Exclusions exclusions = new Exclusions(separation, chosen.set());
        return exclusions.any()
                ? ExclusiveSearch.narrow(free, edges, Bits.onesOf(chosen.withSums()), exclusions, deadline)
                : free;
    }
}
