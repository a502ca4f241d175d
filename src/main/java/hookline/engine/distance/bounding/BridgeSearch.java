package hookline.engine.distance.bounding;

import hookline.base.Deadline;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.JoinedLightest;
import hookline.engine.distance.Lightest;
import hookline.engine.distance.ListedLightest;
import hookline.engine.distance.Solution;
import hookline.engine.distance.TimeShares;
import hookline.engine.distance.Walks;
import hookline.engine.distance.exact.ClusterSearch;
import hookline.engine.distance.exact.Seeds;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The distance of separate graphs that a few faults bridge.
 *
 * <p><b>Idea.</b> A lightest configuration either holds a bridge or lies in one graph. The graphs are solved without the
 * bridges, and then clusters are grown from each bridge. Those clusters may use sums, since a Y can now help in both
 * graphs at once. Cutting each bridge into its pieces, one for each graph, bounds them from below: every configuration
 * falls into undetected parts that are no heavier, and one of those is logical.
 *
 * <p><b>Example.</b> Y Y on two neighbours has an X X piece that may shorten a logical string by one. Its Z Z piece must
 * be cleared too, which costs two more faults, so the clusters show that the distance stays.
 *
 * @param within the edges of the graphs, in ascending order
 * @param all those with the bridges and the sums, in ascending order
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record BridgeSearch(Edges edges, int[] within, BitSet bridges, int[] all) {

    public Solution run(
            IntUnaryOperator graphOf, Supplier<DetectorSeries> series, Deadline deadline, Consumer<Distance> progress) {
        Solution apart = DistanceSearch.run(edges, within, series, deadline.share(TimeShares.WITHOUT_BRIDGES));
        DecodingGraph graph = new DecodingGraph(
                edges,
                IntStream.concat(Arrays.stream(within), bridges.stream())
                        .sorted()
                        .toArray());
        int known = apart.distance().upper();
        int through = DistanceSearch.bounds(
                        inPieces(graphOf, apart.graph()), series, deadline.share(TimeShares.BRIDGES_IN_PIECES))
                .lower();
        Incidence index = new Incidence(edges, all);
        Deadline forClusters = deadline.share(TimeShares.AROUND_BRIDGES);
        for (; through <= known && known != Distance.INFINITE; through++) {
            ClusterSearch clusters =
                    new ClusterSearch(index, Seeds.of(index, bridges::get), through, ClusterSearch.MOST);
            clusters.advance(
                    deadline.passed()
                            ? Deadline.inSeconds(Hypergraph.LEAST_SECONDS)
                            : through < known ? forClusters : deadline);
            if (!clusters.found().isEmpty()) {
                Lightest found = new ListedLightest(edges, clusters.found());
                return solution(
                        apart,
                        through,
                        through < known ? found : new JoinedLightest(apart.lightest(), found),
                        clusters.isExhausted()
                                && (apart.complete()
                                        || through < apart.distance().lower()),
                        graph);
            }
            if (!clusters.isExhausted()) {
                break;
            }
        }
        if (through >= known) {
            return solution(
                    apart,
                    through,
                    apart.lightest(),
                    apart.complete() && (through > known || known == Distance.INFINITE),
                    graph);
        }
        // The clusters ran out of time or had no weight to aim for, so the general search takes over.
        Solution whole = DistanceSearch.run(edges, all, series, deadline, progress);
        int lower = Math.max(
                whole.distance().lower(), Math.min(through, apart.distance().lower()));
        Lightest lightest = whole.distance().upper() < known ? whole.lightest() : apart.lightest();
        return lightest.isEmpty()
                ? whole
                : new Solution(
                        Distance.beyondGraphs(lower, lightest.first().size(), "a search around the few wide faults"),
                        lightest,
                        false,
                        graph);
    }

    /** No configuration with a bridge is lighter than {@code through}. */
    private Solution solution(Solution apart, int through, Lightest lightest, boolean complete, DecodingGraph graph) {
        if (lightest.isEmpty()) {
            return apart;
        }
        String method = apart.distance().method() + ", and a search around "
                + Words.count(bridges.cardinality(), "fault") + " between the graphs";
        return new Solution(
                new Distance(
                        Math.min(through, apart.distance().lower()),
                        lightest.first().size(),
                        method),
                lightest,
                complete,
                graph);
    }

    /** Any way to share a bridge's observables among its pieces is sound. Those of each piece's nearest equivalent work best. */
    private Edges inPieces(IntUnaryOperator graphOf, DecodingGraph graph) {
        List<Effect> effects =
                new ArrayList<>(Arrays.stream(within).mapToObj(edges::effect).toList());
        Walks walks = new Walks(graph, edge -> 1);
        bridges.stream().mapToObj(edges::effect).forEach(bridge -> {
            Bits left = bridge.observables();
            int[] graphs = bridge.detectors().stream().map(graphOf).distinct().toArray();
            for (int each : graphs) {
                Bits piece = bridge.detectors().filter(detector -> graphOf.applyAsInt(detector) == each);
                Bits observables = each == graphs[graphs.length - 1]
                        ? left
                        : walks.completionsOf(piece).stream()
                                .findFirst()
                                .map(same -> edges.effect(same).observables())
                                .orElse(Bits.ZERO);
                effects.add(new Effect(piece, observables));
                left = left.plus(observables);
            }
        });
        return Edges.of(edges.detectorCount(), effects);
    }
}
