package hookline.engine.distance.bounding;

import com.carrotsearch.hppc.DoubleArrayList;
import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Walks;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The paper's reduced graph. A fault that flips more than two detectors becomes a star whose spokes share its weight, with
 * one more spoke to the boundary when their number is odd. Every logical configuration then maps to a set of cycles of
 * the same weight, one of which is logical.
 */
public final class ReducedGraph {
    /** Far above the rounding error of a sum of weights, and far below the lightest spoke. */
    private static final double ROUNDING = 1e-7;

    private ReducedGraph() {}

    static int raise(int known, Edges edges, int[] chosen, Deadline deadline) {
        double weight = raise(known, edges, chosen, edge -> 1, deadline);
        return Double.isInfinite(weight) ? Distance.INFINITE : (int) Math.ceil(weight - ROUNDING);
    }

    /** A lower bound that is at least the known one, and no more than that if time runs out. */
    public static double raise(double known, Edges edges, int[] chosen, IntToDoubleFunction weight, Deadline deadline) {
        List<Effect> spokes = new ArrayList<>();
        DoubleArrayList weights = new DoubleArrayList();
        int vertices = edges.detectorCount();
        for (int edge : chosen) {
            int size = edges.size(edge);
            if (size <= 2) {
                spokes.add(edges.effect(edge));
                weights.add(weight.applyAsDouble(edge));
                continue;
            }
            int centre = vertices++;
            int spokeCount = size + size % 2;
            for (int i = 0; i < spokeCount; i++) {
                Bits ends = i < size ? Bits.of(centre, edges.detector(edge, i)) : Bits.of(centre);
                spokes.add(new Effect(ends, i == 0 ? edges.effect(edge).observables() : Bits.ZERO));
                weights.add(weight.applyAsDouble(edge) / spokeCount);
            }
        }
        Edges stars = Edges.of(vertices, spokes);
        Optional<Walks.Walk> lightest =
                new Walks(new DecodingGraph(stars, stars.all()), weights::get).lightestLogicalCycle(known, deadline);
        return deadline.passed()
                ? known
                : Math.max(known, lightest.map(Walks.Walk::weight).orElse(Double.POSITIVE_INFINITY));
    }
}
