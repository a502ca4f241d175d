package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.decoding.matching.MatchingGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The boundary edges of one graph, in classes such that a path is logical exactly if its ends are in different ones. */
final class Boundaries {
    static final int INNER = -1;

    /**
     * How far each detector is from one class.
     *
     * @param length by detector; infinite if it cannot be reached
     * @param firstEdge by detector, the first edge of a shortest way to the class
     * @param order the detectors that can be reached, nearest first
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Distances(double[] length, int[] firstEdge, int[] order) {}

    final MatchingGraph graph;

    /** By edge, its class or {@link #INNER}. */
    final int[] classOf;

    final int classCount;

    /** By edge, 2√(p(1 − p)). The product along a path bounds the chance that faults outweigh half of it. */
    final double[] weights;

    private Boundaries(MatchingGraph graph, int[] classOf, int classCount) {
        this.graph = graph;
        this.classOf = classOf;
        this.classCount = classCount;
        weights = graph.edges().stream()
                .mapToDouble(edge -> 2 * Math.sqrt(edge.probability() * (1 - edge.probability())))
                .toArray();
    }

    /**
     * Moves the observables from the inner edges to the boundary edges, and numbers those by what they then flip. Empty
     * if a logical cycle avoids the boundary, since that cannot be done then.
     */
    static Optional<Boundaries> of(MatchingGraph graph) {
        long[] gauge = new long[graph.detectorCount()];
        int[] classOf = new int[graph.edges().size()];
        Arrays.fill(classOf, INNER);
        Map<Long, Integer> classes = new HashMap<>();
        BitSet seen = new BitSet();
        seen.set(0);
        IntArrayList queue = graph.detectorCount() == 0 ? new IntArrayList() : IntArrayList.from(0);
        for (int i = 0; i < queue.size(); i++) {
            for (int edge : graph.edgesAt(queue.get(i))) {
                int other = graph.edges().get(edge).otherThan(queue.get(i));
                long flips = gauge[queue.get(i)] ^ graph.edges().get(edge).observables();
                if (other == MatchingGraph.BOUNDARY) {
                    classOf[edge] = classes.computeIfAbsent(flips, key -> classes.size());
                } else if (!seen.get(other)) {
                    seen.set(other);
                    gauge[other] = flips;
                    queue.add(other);
                } else if (gauge[other] != flips) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Boundaries(graph, classOf, classes.size()));
    }

    /** The length of an edge such that shorter paths weigh more. */
    double cost(int edge) {
        return -Math.log(weights[edge]);
    }

    /** Dijkstra's search. An edge of infinite length is not used. */
    Distances distancesFrom(int target, IntToDoubleFunction lengthOf) {
        record Step(int detector, int edge, double length) {}
        Cancellation.check();
        double[] length = new double[graph.detectorCount()];
        Arrays.fill(length, Double.POSITIVE_INFINITY);
        int[] firstEdge = new int[length.length];
        IntArrayList order = new IntArrayList();
        PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::length));
        Consumer<Step> offer = step -> {
            if (step.detector() != MatchingGraph.BOUNDARY && step.length() < length[step.detector()]) {
                length[step.detector()] = step.length();
                firstEdge[step.detector()] = step.edge();
                queue.add(step);
            }
        };
        IntStream.range(0, classOf.length)
                .filter(edge -> classOf[edge] == target)
                .forEach(edge ->
                        offer.accept(new Step(graph.edges().get(edge).first(), edge, lengthOf.applyAsDouble(edge))));
        while (!queue.isEmpty()) {
            Step step = queue.remove();
            if (step.length() == length[step.detector()]) {
                order.add(step.detector());
                for (int edge : graph.edgesAt(step.detector())) {
                    offer.accept(new Step(
                            graph.edges().get(edge).otherThan(step.detector()),
                            edge,
                            step.length() + lengthOf.applyAsDouble(edge)));
                }
            }
        }
        return new Distances(length, firstEdge, order.toArray());
    }
}
