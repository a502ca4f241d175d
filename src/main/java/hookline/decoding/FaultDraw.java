package hookline.decoding;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/** Draws which of many rare, independent mechanisms happen, at a cost for each that does and none for the rest. */
final class FaultDraw {
    private static final double LARGEST_HAZARD = 40;

    /** By mechanism, the sum of -ln(1 - p) up to and including it. An exponential step along it lands on the next one. */
    private final double[] hazard;

    /** By equal slice of the whole hazard, the first mechanism that ends in it or later. */
    private final int[] guide;

    private final double total;

    FaultDraw(double[] probabilities) {
        hazard = new double[probabilities.length];
        double sum = 0;
        for (int i = 0; i < hazard.length; i++) {
            sum += Math.min(LARGEST_HAZARD, -Math.log1p(-probabilities[i]));
            hazard[i] = sum;
        }
        total = sum;
        guide = new int[hazard.length + 1];
        for (int slice = 0, first = 0; slice < guide.length; slice++) {
            while (slice(hazard[first]) < slice && first < hazard.length - 1) {
                first++;
            }
            guide[slice] = first;
        }
    }

    private int slice(double at) {
        return (int) (at / total * hazard.length);
    }

    /** About how many happen. */
    double expected() {
        return total;
    }

    void draw(SplittableRandom random, IntConsumer happens) {
        for (double at = random.nextExponential(); at < total; ) {
            int mechanism = guide[slice(at)];
            while (hazard[mechanism] <= at) {
                mechanism++;
            }
            happens.accept(mechanism);
            at = hazard[mechanism] + random.nextExponential();
        }
    }
}
