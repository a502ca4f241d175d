package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import hookline.decoding.matching.MatchingGraph;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Sums over paths, for one set of flipped edges after another. An edge of a drawn path is flipped with probability 1/2
 * in place of p, so its weight is divided by 2p if it is flipped, and otherwise by 2(1 − p). It serves one thread.
 */
final class LikelihoodRatio implements ToDoubleFunction<IntArrayList> {
    private final double[] flipped;
    private final double[] unflipped;
    private final double[] factors;
    private final ToDoubleFunction<double[]> sumOverPaths;

    LikelihoodRatio(MatchingGraph graph, double[] weights, ToDoubleFunction<double[]> sumOverPaths) {
        this.sumOverPaths = sumOverPaths;
        flipped = new double[weights.length];
        unflipped = new double[weights.length];
        Arrays.setAll(
                flipped, edge -> weights[edge] / (2 * graph.edges().get(edge).probability()));
        Arrays.setAll(
                unflipped,
                edge -> weights[edge] / (2 * (1 - graph.edges().get(edge).probability())));
        factors = unflipped.clone();
    }

    @Override
    public double applyAsDouble(IntArrayList edges) {
        for (int i = 0; i < edges.size(); i++) {
            factors[edges.get(i)] = flipped[edges.get(i)];
        }
        double sum = sumOverPaths.applyAsDouble(factors);
        for (int i = 0; i < edges.size(); i++) {
            factors[edges.get(i)] = unflipped[edges.get(i)];
        }
        // Only an overflow gives no number, and then the edges are too unlikely by nature to count.
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }
}
