package hookline.engine.distance.weighted;

import hookline.base.Deadline;
import hookline.base.Workers;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.exact.ClusterSearch;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Branch and bound for the lightest logical configuration when edges have weights. It grows clusters as {@link ClusterSearch} does. */
final class WeightedClusters {
    private final Incidence index;
    private final Edges edges;
    private final double[] weights;
    private final Consumer<Bits> lighter;
    private final Deadline deadline;

    /** By detector, the least share that it can have of the weight of an edge that clears it. */
    private final double[] shares;

    private final BitSet barred = new BitSet();
    private double best;
    private boolean stopped;

    /** {@code lighter} is told each configuration that beats the known weight. */
    WeightedClusters(
            Edges edges, int[] chosen, double[] weights, double known, Consumer<Bits> lighter, Deadline deadline) {
        this.edges = edges;
        this.weights = weights;
        this.lighter = lighter;
        this.deadline = deadline;
        best = known;
        index = new Incidence(edges, Incidence.nearObservables(edges, chosen));
        shares = IntStream.range(0, edges.detectorCount())
                .mapToDouble(detector -> index.edgesAt(detector)
                        .mapToDouble(edge -> weights[edge] / edges.size(edge))
                        .min()
                        .orElse(0))
                .toArray();
    }

    /** The least weight, unless time runs out. */
    OptionalDouble least() {
        return Workers.withDeepStack(() -> {
            tryEach(Arrays.stream(index.chosen).filter(edge -> edges.logical(edge) != 0), Bits.ZERO, Effect.NONE, 0);
            return stopped ? OptionalDouble.empty() : OptionalDouble.of(best);
        });
    }

    private void tryEach(IntStream candidates, Bits cluster, Effect effect, double weight) {
        int[] open = candidates.filter(edge -> !barred.get(edge)).toArray();
        for (int i = 0; i < open.length && !stopped; i++) {
            barred.set(open[i]);
            grow(cluster.plus(Bits.of(open[i])), effect.plus(edges.effect(open[i])), weight + weights[open[i]]);
        }
        Arrays.stream(open).forEach(barred::clear);
    }

    private void grow(Bits cluster, Effect effect, double weight) {
        stopped |= deadline.passed();
        if (weight
                        + effect.detectors().stream()
                                .mapToDouble(detector -> shares[detector])
                                .sum()
                >= best) {
            return;
        }
        if (effect.isLogical()) {
            best = weight;
            lighter.accept(cluster);
        } else if (!effect.detectors().isZero()) {
            tryEach(index.edgesAt(effect.detectors().get(0)), cluster, effect, weight);
        }
    }
}
