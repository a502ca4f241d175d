package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Some logical paths of one graph, each with a probability of being drawn. */
sealed interface Paths permits Descents, LikeliestPaths {
    /** Adds the edges of one. */
    void draw(SplittableRandom random, IntArrayList path);

    /**
     * For one thread: how much more often a set of flipped edges arises when a path is drawn and each of its edges is
     * flipped with probability 1/2, than it does by nature.
     */
    ToDoubleFunction<IntArrayList> likelihoodRatio();

    /** One of a range of numbers, each as likely as its weight. */
    static int choose(int from, int to, IntToDoubleFunction weight, SplittableRandom random) {
        double total = 0;
        for (int i = from; i < to; i++) {
            total += weight.applyAsDouble(i);
        }
        double left = random.nextDouble() * total;
        int chosen = from;
        for (int i = from; i < to && left >= 0; i++) {
            double own = weight.applyAsDouble(i);
            left -= own;
            // Rounding may leave something over, which must not go to a number with no weight.
            chosen = own > 0 ? i : chosen;
        }
        return chosen;
    }
}
