package hookline.engine.parities;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Changes the basis of the detectors, where it has to, so that no phenomenological fault flips more than two.
 *
 * <p><b>Idea.</b> In a decoding graph a detector is the set of edges at one vertex, and a sum of detectors is a cut.
 * Detectors are taken in one at a time. If a new one is flipped by an edge that has both its ends already, it may still be a
 * vertex's edges plus a cut. One walk over the graph finds that cut, or shows that there is none. Adding the cut leaves a
 * detector that takes some edges from one vertex, which splits in two.
 *
 * <p><b>Invariant.</b> The detectors keep their span, and no fault that had at most two ends gets more, unless no split works.
 *
 * <p><b>Example.</b> The user makes X1 X2, measured twice, a detector. It is flipped by a sheet of edges through each patch.
 * Adding every detector on one side of the sheets moves them to the boundary, and that boundary becomes the new vertex.
 */
public final class GraphBasis {
    /** The vertex that stands for the missing ends of an edge. */
    private static final int BOUNDARY = -1;

    private final List<Comparison> detectors = new ArrayList<>();
    private final List<Bits> edgesOf = new ArrayList<>();

    /** By fault, the detectors that it flips. */
    private final Bits[] ends;

    private GraphBasis(int faults) {
        ends = new Bits[faults];
        Arrays.fill(ends, Bits.ZERO);
    }

    /** The detectors must be independent, with the most local first. */
    public static List<Comparison> of(List<Comparison> detectors, DetectingRegions regions) {
        GraphBasis basis = new GraphBasis(regions.faultCount());
        detectors.forEach(detector -> basis.takeIn(detector, regions.of(detector.parity())));
        return basis.detectors;
    }

    private void takeIn(Comparison detector, Bits edges) {
        int crowded = 0;
        while (crowded < edges.size() && ends[edges.get(crowded)].size() != 2) {
            crowded++;
        }
        int added = detectors.size();
        detectors.add(new Comparison(Bits.ZERO, detector.factors(), detector.kind()));
        edgesOf.add(Bits.ZERO);
        if (crowded < edges.size() && detector.kind() != Comparison.Kind.REPEATED) {
            // Try to split the boundary, and then a few vertices at the edges that would get a third end.
            Bits nearby = edges.filter(edge -> ends[edge].size() == 2);
            for (int vertex : IntStream.concat(
                            IntStream.of(BOUNDARY), nearby.stream().limit(4).flatMap(edge -> ends[edge].stream()))
                    .distinct()
                    .toArray()) {
                if (split(vertex, added, detector.parity(), edges)) {
                    return;
                }
            }
        }
        add(added, detector.parity(), edges);
    }

    private void add(int vertex, Bits parity, Bits edges) {
        Comparison before = detectors.get(vertex);
        detectors.set(vertex, new Comparison(before.parity().plus(parity), before.factors(), before.kind()));
        edgesOf.set(vertex, edgesOf.get(vertex).plus(edges));
        Bits end = Bits.of(vertex);
        for (int i = 0; i < edges.size(); i++) {
            ends[edges.get(i)] = ends[edges.get(i)].plus(end);
        }
    }

    /** A repeated detector stands for one in each round of its stage, so it has to stay whole. */
    private boolean split(int vertex, int added, Bits parity, Bits edges) {
        Optional<Bits> cut = vertex != BOUNDARY && detectors.get(vertex).kind() == Comparison.Kind.REPEATED
                ? Optional.empty()
                : cutThatClears(edges, vertex);
        cut.ifPresent(side -> {
            add(
                    added,
                    parity.plus(side.sumOf(each -> detectors.get(each).parity())),
                    edges.plus(side.sumOf(edgesOf::get)));
            if (vertex != BOUNDARY) {
                add(vertex, detectors.get(added).parity(), edgesOf.get(added));
            }
        });
        return cut.isPresent();
    }

    /** The detectors whose sum holds just those of the edges that do not touch the vertex. Wide faults are passed over. */
    private Optional<Bits> cutThatClears(Bits edges, int vertex) {
        Cancellation.check();
        if (vertex != BOUNDARY && edges.stream().anyMatch(edge -> ends[edge].isZero())) {
            return Optional.empty();
        }
        IntIntHashMap sides = new IntIntHashMap();
        IntArrayList cut = new IntArrayList();
        for (int start : edges.stream()
                .filter(edge -> ends[edge].size() <= 2)
                .flatMap(edge -> ends[edge].stream())
                .toArray()) {
            if (start != vertex && sides.putIfAbsent(start, 0) && !colour(start, vertex, edges, sides, cut)) {
                return Optional.empty();
            }
        }
        return Optional.of(Bits.of(cut.toArray()));
    }

    /**
     * Two-colours what the start reaches without passing the vertex, and adds one colour to the cut. The boundary is never in it.
     */
    private boolean colour(int start, int vertex, Bits edges, IntIntHashMap sides, IntArrayList cut) {
        IntArrayList reached = IntArrayList.from(start);
        int boundarySide = -1;
        for (int head = 0; head < reached.size(); head++) {
            int at = reached.get(head);
            for (int edge : edgesOf.get(at).toArray()) {
                int other = ends[edge].size() == 1 ? BOUNDARY : ends[edge].get(ends[edge].get(0) == at ? 1 : 0);
                int side = sides.get(at) ^ (edges.contains(edge) ? 1 : 0);
                if (other == vertex || ends[edge].size() > 2) {
                    continue;
                }
                if (other == BOUNDARY && boundarySide != 1 - side) {
                    boundarySide = side;
                } else if (other != BOUNDARY && sides.putIfAbsent(other, side)) {
                    reached.add(other);
                } else if (other == BOUNDARY || sides.get(other) != side) {
                    return false;
                }
            }
        }
        int ones = Arrays.stream(reached.toArray()).map(sides::get).sum();
        int taken = boundarySide >= 0 ? 1 - boundarySide : 2 * ones <= reached.size() ? 1 : 0;
        Arrays.stream(reached.toArray())
                .filter(each -> sides.get(each) == taken)
                .forEach(cut::add);
        return true;
    }
}
