package hookline.engine.distance.exact;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Buckets;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.faults.Edges;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A graph drawn twice, where the edges that flip one observable change floors. Node 2v + f is vertex v on floor f, and a
 * cycle flips the observable if it ends on the other floor.
 */
final class TwoFloors {
    /** Stands for every greater length too, so it is always a lower bound. */
    static final int FAR = Byte.MAX_VALUE;

    /** Memory for the lengths that are kept. Any more are found again when they are needed. */
    private static final long MOST_BYTES = 128L << 20;

    /** By slot of the graph, the node that it leads to from floor 0. */
    final int[] ahead;

    /** By edge, for each partner in each direction: the vertex that it starts at, and the node that it ends at. */
    final Buckets partnerArcs;

    private final DecodingGraph graph;
    private final boolean[] boundaryAlone;
    private final AtomicReferenceArray<Row> rows;

    @SuppressWarnings("ArrayRecordComponent")
    private record Row(int vertex, byte[] lengths) {}

    TwoFloors(EdgePairs pairs, int observable) {
        graph = pairs.graph();
        boundaryAlone = new boolean[graph.vertexCount()];
        boundaryAlone[graph.boundary()] = true;
        Edges seen = graph.edges().seenBy(observable);
        ahead = new int[graph.endSlot(graph.boundary())];
        Arrays.setAll(ahead, slot -> 2 * graph.neighbour(slot) + Integer.signum(seen.logical(graph.edge(slot))));
        IntArrayList owners = new IntArrayList();
        IntArrayList arcs = new IntArrayList();
        for (int edge = 0; edge < seen.count(); edge++) {
            for (int i = pairs.partners().start(edge); i < pairs.partners().end(edge); i++) {
                int partner = pairs.partners().value(i);
                for (int side = 0; side < seen.size(partner); side++) {
                    owners.add(edge, edge);
                    arcs.add(
                            graph.end(partner, side),
                            2 * graph.end(partner, 1 - side) + Integer.signum(seen.logical(partner)));
                }
            }
        }
        partnerArcs = new Buckets(seen.count(), owners, arcs);
        rows = new AtomicReferenceArray<>(
                (int) Math.min(graph.vertexCount(), 1 + MOST_BYTES / (2L * graph.vertexCount())));
    }

    /** By node, the length of the shortest path from a vertex on floor 0 that does not pass through the boundary. */
    byte[] lengthsFrom(int vertex) {
        Row row = rows.get(vertex % rows.length());
        if (row == null || row.vertex() != vertex) {
            row = new Row(vertex, lengthsFrom(vertex, graph.firstSlot(vertex), boundaryAlone, FAR - 1));
            rows.set(vertex % rows.length(), row);
        }
        return row.lengths();
    }

    /** For paths that leave the vertex by this slot or a later one, and never return to it. Longer ones are {@link #FAR}. */
    byte[] lengthsFrom(int vertex, int firstSlot, boolean[] avoided, int longest) {
        byte[] lengths = new byte[2 * graph.vertexCount()];
        Arrays.fill(lengths, (byte) FAR);
        int[] queue = new int[lengths.length];
        queue[0] = 2 * vertex;
        lengths[2 * vertex] = 0;
        for (int head = 0, tail = 1; head < tail && lengths[queue[head]] < longest; head++) {
            int node = queue[head];
            int end = graph.endSlot(node >> 1);
            for (int slot = head == 0 ? firstSlot : graph.firstSlot(node >> 1); slot < end; slot++) {
                int next = ahead[slot] ^ (node & 1);
                if (lengths[next] == FAR && next >> 1 != vertex && !avoided[next >> 1]) {
                    lengths[next] = (byte) (lengths[node] + 1);
                    queue[tail++] = next;
                }
            }
        }
        return lengths;
    }
}
