package hookline.decoding.matching;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Odds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** One connected decoding graph, with whole-number weights, in flat arrays. Each edge has a slot at each of its detectors. */
public final class MatchingGraph {
    public static final int BOUNDARY = -1;

    /** Weights are rounded to this many steps, or to fewer if a path through every detector could overflow an int. */
    private static final int FINEST = 1 << 16;

    /** One edge.
     * @param first a detector, or the boundary for an edge that no detector sees
     * @param second a detector or the boundary
     * @param observables a bit for each that it flips
     * @param probability above 0, and at most a half */
    public record Edge(int first, int second, long observables, double probability) {
        public double weight() {
            return Odds.weight(probability);
        }

        public int otherThan(int end) {
            return end == first ? second : first;
        }
    }

    private final List<Edge> edges;
    final int[] firstSlot;
    final int[] neighbour;
    final int[] weight;
    final long[] observables;
    private final int[] edgeAt;
    private final double stepsPerUnit;

    public MatchingGraph(int detectors, List<Edge> edges) {
        this.edges = List.copyOf(edges);
        stepsPerUnit = Math.min(FINEST, (1 << 28) / (detectors + 1))
                / Math.max(1, edges.stream().mapToDouble(Edge::weight).max().orElse(1));
        firstSlot = new int[detectors + 1];
        // The boundary counts into the first place, which is then cleared.
        edges.forEach(edge -> {
            firstSlot[edge.first() + 1]++;
            firstSlot[edge.second() + 1]++;
        });
        firstSlot[0] = 0;
        Arrays.parallelPrefix(firstSlot, Integer::sum);
        neighbour = new int[firstSlot[detectors]];
        weight = new int[neighbour.length];
        observables = new long[neighbour.length];
        edgeAt = new int[neighbour.length];
        int[] next = firstSlot.clone();
        for (int number = 0; number < edges.size(); number++) {
            Edge edge = edges.get(number);
            for (int end : new int[] {edge.first(), edge.second()}) {
                if (end != BOUNDARY) {
                    int slot = next[end]++;
                    neighbour[slot] = edge.otherThan(end);
                    weight[slot] = roundedWeight(edge);
                    observables[slot] = edge.observables();
                    edgeAt[slot] = number;
                }
            }
        }
    }

    /** Even, so that two growing regions meet at a whole time. */
    public int roundedWeight(Edge edge) {
        return 2 * (int) Math.round(stepsPerUnit * edge.weight());
    }

    public int detectorCount() {
        return firstSlot.length - 1;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** The numbers of the edges at a detector. */
    public int[] edgesAt(int detector) {
        return Arrays.copyOfRange(edgeAt, firstSlot[detector], firstSlot[detector + 1]);
    }

    /** The edges of a lightest path from a detector to another, or to the boundary, that flips the given observables. */
    Bits path(int from, int to, long flips) {
        record Step(int detector, long flips, long length, Bits edges) {}
        PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingLong(Step::length));
        Set<List<Long>> done = new HashSet<>();
        for (Step step = new Step(from, 0, 0, Bits.ZERO); ; step = queue.remove()) {
            if (step.detector() == to && step.flips() == flips) {
                return step.edges();
            }
            if (step.detector() != BOUNDARY && done.add(List.of((long) step.detector(), step.flips()))) {
                for (int slot = firstSlot[step.detector()]; slot < firstSlot[step.detector() + 1]; slot++) {
                    queue.add(new Step(
                            neighbour[slot],
                            step.flips() ^ observables[slot],
                            step.length() + weight[slot],
                            step.edges().plus(Bits.of(edgeAt[slot]))));
                }
            }
        }
    }
}
