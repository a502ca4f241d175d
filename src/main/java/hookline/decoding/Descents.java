package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.decoding.matching.MatchingGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/**
 * The paths of a {@link Descent} to each class of boundary edges, each as likely as the product of its edges' weights. A
 * shortest path is there in both directions, which shortens the scores' tail by more than it costs.
 */
final class Descents implements Paths {
    /** Two lengths in equal shares have a variance of 1/4. */
    private static final double LEAST_VARIANCE_OF_LENGTH = 0.2;

    private final MatchingGraph graph;
    private final List<Descent> descents;
    private final List<Descent.Sums> sums;
    private final double[] weights;
    private final double[] totals;

    private Descents(MatchingGraph graph, List<Descent> descents, double[] weights) {
        this.graph = graph;
        this.descents = descents;
        this.weights = weights;
        sums = newSums();
        totals = sums.stream().mapToDouble(each -> each.over(weights)).toArray();
    }

    /**
     * On the edges that are at least as likely as {@code rarest}. Levels count the steps to the boundary, which holds the
     * many short paths of even noise. {@code alsoByWeight} adds levels by likelihood, which hold the paths that wind.
     */
    static Descents of(Boundaries boundaries, double rarest, boolean alsoByWeight) {
        IntPredicate usable = edge -> boundaries.graph.edges().get(edge).probability() >= rarest;
        List<Descent> descents = new ArrayList<>();
        for (int target = 0; target < boundaries.classCount; target++) {
            Boundaries.Distances steps =
                    boundaries.distancesFrom(target, edge -> usable.test(edge) ? 1 : Double.POSITIVE_INFINITY);
            descents.add(new Descent(
                    boundaries, target, usable, steps.order(), place -> (int) steps.length()[steps.order()[place]]));
            if (alsoByWeight) {
                int[] order = boundaries
                        .distancesFrom(
                                target, edge -> usable.test(edge) ? boundaries.cost(edge) : Double.POSITIVE_INFINITY)
                        .order();
                descents.add(new Descent(boundaries, target, usable, order, place -> place));
            }
        }
        return new Descents(boundaries.graph, descents, boundaries.weights);
    }

    private List<Descent.Sums> newSums() {
        return descents.stream().map(descent -> descent.new Sums()).toList();
    }

    private static double sum(List<Descent.Sums> sums, double[] factors) {
        double sum = 0;
        for (Descent.Sums each : sums) {
            sum += each.over(factors);
        }
        return sum;
    }

    /** Z, the sum of the paths' weights. */
    double total() {
        return Arrays.stream(totals).sum();
    }

    boolean holds(int[] path) {
        return descents.stream().anyMatch(descent -> descent.holds(path));
    }

    /**
     * The same paths, with all weights multiplied until their lengths vary. Three faults defeat a path of six edges as
     * they do one of five, but the longer weighs only √p as much, and at a low p it would never be drawn.
     */
    Descents withLongerPaths() {
        List<Descent.Sums> scratch = newSums();
        DoubleFunction<double[]> scaled =
                scale -> Arrays.stream(weights).map(weight -> scale * weight).toArray();
        DoubleUnaryOperator logTotal = scale -> Math.log(sum(scratch, scaled.apply(scale)));
        double heaviest = Arrays.stream(weights).max().orElseThrow();
        double scale = 1;
        // The variance of the length is the second derivative of ln Z by the logarithm of the scale.
        for (double below = logTotal.applyAsDouble(0.5), at = Math.log(total()); scale * heaviest < 1; scale *= 2) {
            Cancellation.check();
            double above = logTotal.applyAsDouble(2 * scale);
            if (above - 2 * at + below >= LEAST_VARIANCE_OF_LENGTH * Math.log(2) * Math.log(2)) {
                break;
            }
            below = at;
            at = above;
        }
        return scale == 1 ? this : new Descents(graph, descents, scaled.apply(scale));
    }

    @Override
    public void draw(SplittableRandom random, IntArrayList path) {
        sums.get(Paths.choose(0, totals.length, i -> totals[i], random)).draw(weights, random, path);
    }

    @Override
    public ToDoubleFunction<IntArrayList> likelihoodRatio() {
        List<Descent.Sums> own = newSums();
        double total = total();
        return new LikelihoodRatio(graph, weights, factors -> sum(own, factors) / total);
    }
}
