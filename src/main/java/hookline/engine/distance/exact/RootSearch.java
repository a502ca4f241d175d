package hookline.engine.distance.exact;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.Workers;
import hookline.base.algebra.Bits;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Distance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Finds the shortest logical cycles through one root after another, never returning to an earlier root, so that each cycle
 * is found once.
 *
 * <p><b>Idea.</b> A shortest logical cycle has no shortcut, so its two halves are shortest paths from the root. Closer than
 * half the distance, all shortest paths to a vertex have one logical effect, or two of them would close a shorter cycle. One
 * breadth-first search to half the distance therefore serves for any number of observables.
 *
 * <p><b>Example.</b> The root reaches u by an edge that flips L0, and v by one that flips nothing. An edge u-v that flips
 * nothing disagrees with those two labels, so it closes a logical cycle of length 1 + 1 + 1.
 *
 * <p><b>Source.</b> It does the work of Algorithm 2 of Beverland, Huang and Kliuchnikov, arXiv:2401.12017.
 */
final class RootSearch {
    private static final int UNSEEN = -1;
    private static final int RETIRED = -2;

    /** Below this, handing work to another thread takes longer than doing it. */
    private static final int MANY_VERTICES = 2_000;

    private final DecodingGraph graph;
    private final int[] depth;
    private final int[] logical;
    private final int[] queue;
    private int reached;
    /** Pairs of a vertex and one of its slots whose edge closes a shortest cycle. */
    private final IntArrayList closings = new IntArrayList();

    RootSearch(DecodingGraph graph) {
        this.graph = graph;
        depth = new int[graph.vertexCount()];
        logical = new int[graph.vertexCount()];
        queue = new int[graph.vertexCount()];
        Arrays.fill(depth, UNSEEN);
    }

    /** The length of the shortest logical cycle through the root, or more than {@code longest}. */
    int search(int root, int longest) {
        Cancellation.check();
        retirePreviousRoot();
        depth[root] = 0;
        logical[root] = 0;
        queue[reached++] = root;
        int shortest = Distance.INFINITE;
        for (int head = 0; head < reached && 2 * depth[queue[head]] < Math.min(shortest, longest); head++) {
            int vertex = queue[head];
            for (int slot = graph.firstSlot(vertex); slot < graph.endSlot(vertex); slot++) {
                int other = graph.neighbour(slot);
                if (depth[other] == UNSEEN) {
                    depth[other] = depth[vertex] + 1;
                    logical[other] = graph.extend(logical[vertex], slot);
                    queue[reached++] = other;
                } else if (depth[other] >= depth[vertex] && logical[other] != graph.extend(logical[vertex], slot)) {
                    // Two ways to the other vertex differ in logical effect, so together they are a logical cycle.
                    shortest = close(vertex, slot, depth[vertex] + 1 + depth[other], shortest);
                }
            }
        }
        return shortest;
    }

    private int close(int vertex, int slot, int length, int shortest) {
        if (length < shortest) {
            closings.clear();
        }
        if (length <= shortest) {
            closings.add(vertex, slot);
        }
        return Math.min(length, shortest);
    }

    private void retirePreviousRoot() {
        for (int i = 0; i < reached; i++) {
            depth[queue[i]] = i == 0 ? RETIRED : UNSEEN;
        }
        reached = 0;
        closings.clear();
    }

    /** One of the cycles that the last search found, without the work of listing them. */
    Bits anyCycle() {
        IntArrayList edges = IntArrayList.from(graph.edge(closings.get(1)));
        for (int end : new int[] {closings.get(0), graph.neighbour(closings.get(1))}) {
            for (int vertex = end; depth[vertex] > 0; ) {
                int slot = graph.firstSlot(vertex);
                while (depth[graph.neighbour(slot)] != depth[vertex] - 1
                        || graph.extend(logical[vertex], slot) != logical[graph.neighbour(slot)]) {
                    slot++;
                }
                edges.add(graph.edge(slot));
                vertex = graph.neighbour(slot);
            }
        }
        return Bits.of(edges.toArray());
    }

    /** The cycles that the last search found, of the length that it returned, grouped by logical effect. */
    List<CycleFamily> families(int length) {
        Map<Integer, CycleFamily.Builder> builders = new TreeMap<>();
        IntFunction<CycleFamily.Builder> builder = total ->
                builders.computeIfAbsent(total, key -> new CycleFamily.Builder(graph, depth, logical, length, key));
        BitSet middles = new BitSet();
        for (int i = 0; i < closings.size(); i += 2) {
            int vertex = closings.get(i);
            int slot = closings.get(i + 1);
            int other = graph.neighbour(slot);
            // An odd cycle turns round on an edge within one layer, which was met from both of its ends.
            if (length % 2 == 0) {
                middles.set(other);
            } else if (vertex < other) {
                builder.apply(sum(graph.extend(logical[vertex], slot), logical[other]))
                        .addMiddleEdge(vertex, slot);
            }
        }
        middles.stream().forEach(middle -> addMiddleVertex(middle, builder));
        return Workers.map(
                List.copyOf(builders.values()),
                reached > MANY_VERTICES ? Workers.COUNT : 1,
                each -> each.build(queue[0]));
    }

    /** An even cycle turns round at a vertex that two shortest paths reach with different logical effects. */
    private void addMiddleVertex(int middle, IntFunction<CycleFamily.Builder> builder) {
        Map<Integer, IntArrayList> slotsByArrival = new TreeMap<>();
        for (int slot = graph.firstSlot(middle); slot < graph.endSlot(middle); slot++) {
            int other = graph.neighbour(slot);
            if (depth[other] == depth[middle] - 1) {
                slotsByArrival
                        .computeIfAbsent(graph.extend(logical[other], slot), key -> new IntArrayList())
                        .add(slot);
            }
        }
        slotsByArrival.forEach((arrival, inward) -> slotsByArrival.forEach((otherArrival, outward) -> {
            if (arrival < otherArrival) {
                builder.apply(sum(arrival, otherArrival)).addMiddleVertex(middle, arrival, inward, outward);
            }
        }));
    }

    private int sum(int a, int b) {
        return graph.edges().logicals().sum(a, b);
    }
}
