package hookline.decoding;

import java.util.OptionalDouble;

/** The scores of the failures seen so far. */
final class Tally {
    private static final double Z95 = 1.959964;

    /** An estimate is unreliable if one sample is more than this part of it. */
    private static final double DOMINANT_SHARE = 0.05;

    private long failures;
    private double sum;
    private double largest;

    /** In units of the largest score, since the square of a tiny one would vanish. */
    private double sumOfSquares;

    void add(double score) {
        failures++;
        sum += score;
        if (score > largest) {
            sumOfSquares = sumOfSquares * (largest / score) * (largest / score) + 1;
            largest = score;
        } else if (score > 0) {
            sumOfSquares += (score / largest) * (score / largest);
        }
    }

    long failures() {
        return failures;
    }

    /** That of one sample, over the square of the mean. */
    double relativeVariance(long samples) {
        return Math.max(0, samples * sumOfSquares * (largest / sum) * (largest / sum) - 1);
    }

    /** Wilson's interval, for scores that are all 1. */
    Rate counted(long samples) {
        double middle = failures + Z95 * Z95 / 2;
        double half = Z95 * Math.sqrt(failures * (1 - (double) failures / samples) + Z95 * Z95 / 4);
        return new Rate(
                failures == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / samples),
                failures == 0 ? 0 : (middle - half) / (samples + Z95 * Z95),
                Math.min(1, (middle + half) / (samples + Z95 * Z95)),
                true);
    }

    /** A normal interval for the logarithm, since the scores have a long upper tail. {@code bound} serves if there are none. */
    Rate weighed(long samples, double bound) {
        if (sum == 0) {
            return new Rate(OptionalDouble.empty(), 0, bound, true);
        }
        double mean = sum / samples;
        double factor = Math.exp(Z95 * Math.sqrt(relativeVariance(samples) / samples));
        return new Rate(
                OptionalDouble.of(Math.min(1, mean)),
                Math.min(1, mean / factor),
                Math.min(1, mean * factor),
                largest <= DOMINANT_SHARE * sum);
    }
}
