package hookline.engine.distance;

import com.carrotsearch.hppc.IntArrayList;
import hookline.engine.faults.Edges;
import java.util.Arrays;

/**
 * The paper's restricted graph: those of the chosen edges that flip at most two detectors. Vertices are detectors, and
 * one more is the boundary. An edge that flips no detector is a loop there, and is kept apart from the others.
 */
public final class DecodingGraph {
    private final Edges edges;
    private final int[] starts;
    private final int[] neighbours;
    private final int[] edgeAt;
    private final int[] logicalAt;
    private final IntArrayList loops = new IntArrayList();
    private final int wideCount;

    public DecodingGraph(Edges edges, int[] chosen) {
        this.edges = edges;
        starts = new int[vertexCount() + 1];
        int wide = 0;
        for (int edge : chosen) {
            if (edges.size(edge) > 2) {
                wide++;
            } else if (edges.size(edge) == 0) {
                loops.add(edge);
            } else {
                starts[end(edge, 0) + 1]++;
                starts[end(edge, 1) + 1]++;
            }
        }
        wideCount = wide;
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        neighbours = new int[starts[vertexCount()]];
        edgeAt = new int[neighbours.length];
        logicalAt = new int[neighbours.length];
        int[] next = starts.clone();
        for (int edge : chosen) {
            for (int side = 0; side < 2 && edges.size(edge) > 0 && edges.size(edge) <= 2; side++) {
                int slot = next[end(edge, side)]++;
                neighbours[slot] = end(edge, 1 - side);
                edgeAt[slot] = edge;
                logicalAt[slot] = edges.logical(edge);
            }
        }
    }

    public Edges edges() {
        return edges;
    }

    /** Whether no edge had to be left out. */
    public boolean isWhole() {
        return wideCount == 0;
    }

    public int boundary() {
        return edges.detectorCount();
    }

    public int vertexCount() {
        return edges.detectorCount() + 1;
    }

    /** The vertex at one side of an edge: its detectors in turn, and after them the boundary. */
    public int end(int edge, int side) {
        return side < edges.size(edge) ? edges.detector(edge, side) : boundary();
    }

    public int[] loops() {
        return loops.toArray();
    }

    public int firstSlot(int vertex) {
        return starts[vertex];
    }

    public int endSlot(int vertex) {
        return starts[vertex + 1];
    }

    public int neighbour(int slot) {
        return neighbours[slot];
    }

    public int edge(int slot) {
        return edgeAt[slot];
    }

    /** The logical effect of a path after it also takes the edge in this slot. */
    public int extend(int logical, int slot) {
        return logicalAt[slot] == 0 ? logical : edges.logicals().sum(logical, logicalAt[slot]);
    }

    /**
     * Vertices that every logical cycle meets, the boundary first. Away from the boundary, one pass gives each vertex
     * the logical effect of a tree path to it. A logical cycle there must use an edge that disagrees with those.
     */
    public int[] roots() {
        IntArrayList roots = IntArrayList.from(boundary());
        boolean[] isRoot = new boolean[vertexCount()];
        isRoot[boundary()] = true;
        int[] logical = new int[vertexCount()];
        Arrays.fill(logical, -1);
        int[] queue = new int[vertexCount()];
        int tail = 0;
        int head = 0;
        for (int seed = 0; seed < boundary(); seed++) {
            if (logical[seed] < 0) {
                logical[seed] = 0;
                queue[tail++] = seed;
            }
            while (head < tail) {
                int vertex = queue[head++];
                for (int slot = firstSlot(vertex); slot < endSlot(vertex); slot++) {
                    int other = neighbours[slot];
                    if (isRoot[other]) {
                        continue;
                    }
                    if (logical[other] < 0) {
                        logical[other] = extend(logical[vertex], slot);
                        queue[tail++] = other;
                    } else if (!isRoot[vertex] && logical[other] != extend(logical[vertex], slot)) {
                        isRoot[vertex] = true;
                        roots.add(vertex);
                    }
                }
            }
        }
        return roots.toArray();
    }
}
