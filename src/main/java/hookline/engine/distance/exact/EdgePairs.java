package hookline.engine.distance.exact;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.algebra.Buckets;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.faults.Edges;
import java.util.Optional;

/**
 * A graph in which some pairs of edges cost one fault together, because a wide edge is their sum. Two edges of such a pair
 * are <i>partners</i>. A wide edge that is a sum in several ways gives a pair for each.
 *
 * @param partners by edge
 * @param sums laid out like the partners: the wide edge that each makes with it
 */
public record EdgePairs(DecodingGraph graph, Buckets partners, Buckets sums) {
    /** Empty unless each wide edge among the chosen is the sum of two narrow ones among them. */
    public static Optional<EdgePairs> of(Edges edges, int[] chosen) {
        DecodingGraph graph = new DecodingGraph(edges, chosen);
        IntArrayList halves = new IntArrayList();
        IntArrayList partners = new IntArrayList();
        IntArrayList sums = new IntArrayList();
        for (int wide : chosen) {
            Cancellation.check();
            if (edges.size(wide) <= 2) {
                continue;
            }
            IntArrayList pairs = pairsOf(graph, wide);
            if (pairs.isEmpty()) {
                return Optional.empty();
            }
            for (int i = 0; i < pairs.size(); i++) {
                halves.add(pairs.get(i));
                partners.add(pairs.get(i ^ 1));
                sums.add(wide);
            }
        }
        return Optional.of(new EdgePairs(
                graph, new Buckets(edges.count(), halves, partners), new Buckets(edges.count(), halves, sums)));
    }

    /** The wide edge that two edges make, or -1 if they are no partners. */
    int sum(int edge, int other) {
        for (int i = partners.start(edge); i < partners.end(edge); i++) {
            if (partners.value(i) == other) {
                return sums.value(i);
            }
        }
        return -1;
    }

    /** The two edges of each pair in turn. Its first detector goes with any of the three other ends. */
    private static IntArrayList pairsOf(DecodingGraph graph, int wide) {
        Edges edges = graph.edges();
        IntArrayList pairs = new IntArrayList();
        for (int mate = 1; mate < 4 && edges.size(wide) <= 4; mate++) {
            int from = graph.end(wide, 0);
            int otherFrom = graph.end(wide, mate == 1 ? 2 : 1);
            int otherTo = graph.end(wide, mate == 3 ? 2 : 3);
            for (int slot = graph.firstSlot(from); slot < graph.endSlot(from); slot++) {
                if (graph.neighbour(slot) != graph.end(wide, mate)) {
                    continue;
                }
                for (int other = graph.firstSlot(otherFrom); other < graph.endSlot(otherFrom); other++) {
                    if (graph.neighbour(other) == otherTo
                            && graph.extend(graph.extend(0, slot), other) == edges.logical(wide)) {
                        pairs.add(graph.edge(slot), graph.edge(other));
                    }
                }
            }
        }
        return pairs;
    }
}
