package hookline.engine.distance;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lightest walks from one vertex, keeping for each vertex the best two that differ in logical effect. Whatever effect a
 * caller wants to avoid, one of those two is the lightest walk that avoids it.
 *
 * @param weight by edge, and never negative. An infinite weight bars an edge.
 */
public record Walks(DecodingGraph graph, IntToDoubleFunction weight) {
    /** A walk that ends at a vertex, linked to the walk that it extends. */
    public record Walk(
            int vertex,
            int logical,
            double weight,
            int edge,
            @Nullable Walk previous) {
        /** The edges that it takes an odd number of times. */
        public Bits edges() {
            IntArrayList edges = new IntArrayList();
            for (Walk step = this; step.previous != null; step = step.previous) {
                edges.add(step.edge);
            }
            return Bits.of(edges.toArray());
        }
    }

    /** Up to two walks that weigh less than the limit, the lighter first. */
    public List<Walk> between(int from, int to, double limit) {
        int[] settled = new int[graph.vertexCount()];
        int[] firstLogical = new int[graph.vertexCount()];
        List<Walk> found = new ArrayList<>();
        PriorityQueue<Walk> queue = new PriorityQueue<>(Comparator.comparingDouble(Walk::weight));
        queue.add(new Walk(from, 0, 0, -1, null));
        while (!queue.isEmpty() && found.size() < 2) {
            Cancellation.check();
            Walk walk = queue.remove();
            int vertex = walk.vertex();
            if (!isNew(settled[vertex], firstLogical[vertex], walk.logical())) {
                continue;
            }
            settled[vertex]++;
            firstLogical[vertex] = walk.logical();
            if (vertex == to) {
                found.add(walk);
            }
            for (int slot = graph.firstSlot(vertex); slot < graph.endSlot(vertex); slot++) {
                int other = graph.neighbour(slot);
                int logical = graph.extend(walk.logical(), slot);
                double longer = walk.weight() + weight.applyAsDouble(graph.edge(slot));
                if (longer < limit && isNew(settled[other], firstLogical[other], logical)) {
                    queue.add(new Walk(other, logical, longer, graph.edge(slot), walk));
                }
            }
        }
        return found;
    }

    private static boolean isNew(int settled, int firstLogical, int logical) {
        return settled == 0 || (settled == 1 && firstLogical != logical);
    }

    /** The lightest closed walk that flips an observable; or the first that is light enough, or the lightest by the deadline. */
    public Optional<Walk> lightestLogicalCycle(double enough, Deadline deadline) {
        Walk best = null;
        for (int loop : graph.loops()) {
            if (best == null || weight.applyAsDouble(loop) < best.weight()) {
                Walk start = new Walk(graph.boundary(), 0, 0, -1, null);
                best = new Walk(graph.boundary(), graph.edges().logical(loop), weight.applyAsDouble(loop), loop, start);
            }
        }
        for (int root : graph.roots()) {
            List<Walk> closed = between(root, root, best == null ? Double.POSITIVE_INFINITY : best.weight());
            best = closed.size() == 2 ? closed.get(1) : best;
            if (deadline.passed() || (best != null && best.weight() <= enough)) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Sets of edges that flip just these detectors. For two detectors they are the two lightest walks. More are paired
     * up in order, and one pair at a time takes its second walk.
     */
    public List<Bits> completionsOf(Bits detectors) {
        IntUnaryOperator end = side -> side < detectors.size() ? detectors.get(side) : graph.boundary();
        Bits lightest = Bits.ZERO;
        List<Bits> detours = new ArrayList<>(List.of(Bits.ZERO));
        for (int side = 0; side < Math.max(1, detectors.size()); side += 2) {
            List<Walk> walks = between(end.applyAsInt(side), end.applyAsInt(side + 1), Double.POSITIVE_INFINITY);
            if (walks.isEmpty()) {
                return List.of();
            }
            lightest = lightest.plus(walks.get(0).edges());
            if (walks.size() > 1) {
                detours.add(walks.get(0).edges().plus(walks.get(1).edges()));
            }
        }
        return detours.stream().map(lightest::plus).toList();
    }
}
