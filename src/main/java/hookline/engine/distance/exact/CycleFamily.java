package hookline.engine.distance.exact;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Buckets;
import hookline.base.algebra.Partition;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.faults.Logicals;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The shortest logical cycles that share a root and a logical effect, kept so that they can be counted and numbered
 * without being listed.
 *
 * <p><b>Idea.</b> Walking round such a cycle leads away from the root along shortest paths, turns at the middle, and
 * comes back along shortest paths. So give each vertex two nodes: {@code n} for the way out, and its mirror
 * {@code n ^ 1} for the way back. The cycles are then the paths from the root's first node to its second, in a layered
 * graph with no cycles of its own, and one pass over the layers counts the paths to every node.
 *
 * <p><b>Invariant.</b> Each edge is an arc together with its mirror image. A cycle can be walked both ways, so it is two
 * paths, and exactly one of them uses a given arc of each of its edges. The cycles through an edge are therefore the
 * paths to that arc's tail, times the paths to the mirror of its head.
 *
 * <p><b>Example.</b> From the boundary B, the edges B-u and B-v flip nothing, u-w and v-w flip nothing, and w-B flips the
 * observable. Going out, u, v and w each have one path, and the middle edges are u-w and v-w. Each lies on 1 x 1 cycles,
 * so there are two; w-B lies on both.
 *
 * <p><b>Source.</b> These are the shortest paths of the two-floor graph in Algorithm 2 of Beverland, Huang and
 * Kliuchnikov, arXiv:2401.12017, appendix "Shortest odd cycle problem".
 */
final class CycleFamily {
    private final Logicals logicals;
    private final int total;
    private final int source;
    /** By pair of nodes. */
    private final int[] vertex;

    private final int[] depth;
    private final int[] logical;
    private final int length;
    /** By arc; arc {@code a ^ 1} is the mirror of arc {@code a}, so the heads also give the tails. */
    private final IntArrayList head;

    private final IntArrayList edgeOfArcPair;
    private final int[] middleArcs;
    private final Buckets arcsInto;
    private final BigInteger[] pathsTo;
    /** A vertex has one pair of nodes, but the middle of an even cycle can have several. */
    private final IntIntHashMap lastPairOfVertex;

    private final int[] previousPairOfVertex;
    private final Lazy<Partition> regions = new Lazy<>(this::findRegions);

    private CycleFamily(Builder built, int root) {
        logicals = built.graph.edges().logicals();
        total = built.total;
        length = built.length;
        vertex = built.vertex.toArray();
        logical = built.logical.toArray();
        depth = Arrays.stream(vertex).map(each -> built.vertexDepth[each]).toArray();
        lastPairOfVertex = built.lastPairOfVertex;
        previousPairOfVertex = built.previousPairOfVertex.toArray();
        source = 2 * lastPairOfVertex.get(root);

        head = built.head;
        edgeOfArcPair = built.edgeOfArcPair;
        middleArcs = built.middleArcs.toArray();
        arcsInto = Buckets.ofIndices(2 * vertex.length, head);
        pathsTo = new BigInteger[2 * vertex.length];
    }

    /** The nodes, grouped by which are joined without passing the root. */
    private Partition findRegions() {
        Partition joined = new Partition(2 * vertex.length);
        for (int arc = 0; arc < head.size(); arc++) {
            if (!isRoot(tail(arc)) && !isRoot(head.get(arc))) {
                joined.join(tail(arc), head.get(arc));
            }
        }
        return joined;
    }

    private int tail(int arc) {
        return head.get(arc ^ 1) ^ 1;
    }

    int total() {
        return total;
    }

    int length() {
        return length;
    }

    int edgeCount() {
        return edgeOfArcPair.size();
    }

    /** The edge of arc {@code 2 * index}. */
    int edge(int index) {
        return edgeOfArcPair.get(index);
    }

    /** Arcs of which every cycle has exactly one. */
    int[] middleArcs() {
        return middleArcs.clone();
    }

    BigInteger cyclesThrough(int arc) {
        return pathsTo(tail(arc)).multiply(pathsTo(head.get(arc) ^ 1));
    }

    Bits cycleThrough(int arc, BigInteger index) {
        // The index has two digits: which path leads to the arc, and which leads on from it.
        BigInteger[] halves = index.divideAndRemainder(pathsTo(tail(arc)));
        IntArrayList edges = IntArrayList.from(edge(arc / 2));
        addPath(tail(arc), halves[1], edges);
        addPath(head.get(arc) ^ 1, halves[0], edges);
        return Bits.of(edges.toArray());
    }

    /** The total needs only the nodes on the way out, so those on the way back wait until one is asked for. */
    private synchronized BigInteger pathsTo(int node) {
        if (pathsTo[node] == null) {
            countPaths(2 * position(node) <= length ? length / 2 : length);
        }
        return pathsTo[node];
    }

    private void countPaths(int lastPosition) {
        IntArrayList positions = new IntArrayList(pathsTo.length);
        for (int node = 0; node < pathsTo.length; node++) {
            positions.add(position(node));
        }
        Buckets byPosition = Buckets.ofIndices(length + 1, positions);
        for (int next = 0; next < byPosition.end(lastPosition); next++) {
            int node = byPosition.value(next);
            BigInteger sum = node == source ? BigInteger.ONE : BigInteger.ZERO;
            for (int i = arcsInto.start(node); i < arcsInto.end(node); i++) {
                sum = sum.add(pathsTo[tail(arcsInto.value(i))]);
            }
            pathsTo[node] = sum;
        }
    }

    /** Adds the edges of the numbered path from the root to the node. */
    private void addPath(int node, BigInteger index, IntArrayList edges) {
        BigInteger rest = index;
        for (int at = node; at != source; ) {
            int i = arcsInto.start(at);
            // Paths are numbered by their last arc, so skip whole arcs until the index falls within one.
            for (; rest.compareTo(pathsTo(tail(arcsInto.value(i)))) >= 0; i++) {
                rest = rest.subtract(pathsTo(tail(arcsInto.value(i))));
            }
            edges.add(edge(arcsInto.value(i) / 2));
            at = tail(arcsInto.value(i));
        }
    }

    boolean meets(int someVertex) {
        return lastPairOfVertex.containsKey(someVertex);
    }

    IntArrayList nodesOf(int someVertex) {
        IntArrayList nodes = new IntArrayList(2);
        for (int pair = lastPairOfVertex.getOrDefault(someVertex, -1); pair >= 0; pair = previousPairOfVertex[pair]) {
            nodes.add(2 * pair, 2 * pair + 1);
        }
        return nodes;
    }

    int source() {
        return source;
    }

    /** How many edges lie between the root's first node and this one. */
    int position(int node) {
        return (node & 1) == 0 ? depth[node / 2] : length - depth[node / 2];
    }

    /** The logical effect of those edges. */
    int logicalTo(int node) {
        return (node & 1) == 0 ? logical[node / 2] : logicals.sum(logical[node / 2], total);
    }

    private boolean isRoot(int node) {
        return (node | 1) == (source | 1);
    }

    /** Adds the edges of some path between two nodes, if there is one. */
    boolean findPath(int from, int to, IntArrayList edges) {
        boolean apart = !isRoot(from)
                && !isRoot(to)
                && regions.get().find(from) != regions.get().find(to);
        if (apart) {
            return false;
        }
        // Walking back from a node always reaches the root, so a path to the root's second node is walked mirrored.
        return to == (source ^ 1) ? walkBack(from ^ 1, source, edges) : walkBack(to, from, edges);
    }

    private boolean walkBack(int start, int goal, IntArrayList edges) {
        IntIntHashMap arcOutOf = new IntIntHashMap();
        IntArrayList pending = IntArrayList.from(start);
        while (!pending.isEmpty() && start != goal && !arcOutOf.containsKey(goal)) {
            int node = pending.removeLast();
            for (int i = arcsInto.start(node); i < arcsInto.end(node) && position(node) > position(goal); i++) {
                if (arcOutOf.putIfAbsent(tail(arcsInto.value(i)), arcsInto.value(i))) {
                    pending.add(tail(arcsInto.value(i)));
                }
            }
        }
        boolean reached = start == goal || arcOutOf.containsKey(goal);
        for (int node = goal; reached && node != start; node = head.get(arcOutOf.get(node))) {
            edges.add(edge(arcOutOf.get(node) / 2));
        }
        return reached;
    }

    /** Takes the middles of the cycles, and then follows the search's labels back to the root. */
    static final class Builder {
        private final DecodingGraph graph;
        private final int[] vertexDepth;
        private final int[] vertexLogical;
        private final int length;
        private final int total;
        private final IntArrayList vertex = new IntArrayList();
        private final IntArrayList logical = new IntArrayList();
        private final IntIntHashMap lastPairOfVertex = new IntIntHashMap();
        private final IntArrayList previousPairOfVertex = new IntArrayList();

        private final IntArrayList head = new IntArrayList();
        private final IntArrayList edgeOfArcPair = new IntArrayList();
        private final IntArrayList middleArcs = new IntArrayList();

        Builder(DecodingGraph graph, int[] vertexDepth, int[] vertexLogical, int length, int total) {
            this.graph = graph;
            this.vertexDepth = vertexDepth;
            this.vertexLogical = vertexLogical;
            this.length = length;
            this.total = total;
        }

        void addMiddleEdge(int from, int slot) {
            middleArcs.add(head.size());
            addArc(outwardNode(from), outwardNode(graph.neighbour(slot)) ^ 1, slot);
        }

        void addMiddleVertex(int middle, int arrival, IntArrayList inwardSlots, IntArrayList outwardSlots) {
            int node = addPair(middle, arrival);
            for (int slot : inwardSlots.toArray()) {
                middleArcs.add(head.size());
                addArc(outwardNode(graph.neighbour(slot)), node, slot);
            }
            for (int slot : outwardSlots.toArray()) {
                addArc(outwardNode(graph.neighbour(slot)), node ^ 1, slot);
            }
        }

        CycleFamily build(int root) {
            // The list grows as it is read: each vertex brings in its neighbours that lie one step nearer to the root.
            for (int pair = 0; pair < vertex.size(); pair++) {
                int at = vertex.get(pair);
                if (at == root || 2 * vertexDepth[at] == length) {
                    continue;
                }
                for (int slot = graph.firstSlot(at); slot < graph.endSlot(at); slot++) {
                    if (vertexDepth[graph.neighbour(slot)] == vertexDepth[at] - 1) {
                        addArc(outwardNode(graph.neighbour(slot)), 2 * pair, slot);
                    }
                }
            }
            return new CycleFamily(this, root);
        }

        private int outwardNode(int at) {
            int pair = lastPairOfVertex.getOrDefault(at, -1);
            return pair >= 0 ? 2 * pair : addPair(at, vertexLogical[at]);
        }

        private int addPair(int at, int logicalOfFirstNode) {
            previousPairOfVertex.add(lastPairOfVertex.getOrDefault(at, -1));
            lastPairOfVertex.put(at, vertex.size());
            vertex.add(at);
            logical.add(logicalOfFirstNode);
            return 2 * (vertex.size() - 1);
        }

        private void addArc(int from, int to, int slot) {

            head.add(to, from ^ 1);
            edgeOfArcPair.add(graph.edge(slot));
        }
    }
}
