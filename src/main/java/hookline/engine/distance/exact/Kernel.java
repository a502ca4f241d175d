package hookline.engine.distance.exact;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.engine.faults.Edges;
import java.util.Optional;

/** Decides by elimination whether there is any logical configuration at all. */
public final class Kernel {
    private Kernel() {}

    public static Optional<Bits> anyLogical(Edges edges, int[] chosen) {
        Span syndromes = new Span();
        for (int edge : chosen) {
            Optional<Bits> undetected = syndromes.add(edges.effect(edge).detectors(), edge);
            if (undetected.isPresent() && edges.effect(undetected.get()).isLogical()) {
                return undetected;
            }
        }
        return Optional.empty();
    }
}
