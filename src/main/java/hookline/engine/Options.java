package hookline.engine;

import hookline.base.InputException;

/**
 * How to analyze.
 *
 * @param subset the fault set that hooks are relative to
 * @param seconds the time limit for faults that are not graph-like
 * @param weighted whether to find the likeliest logical configuration too
 */
public record Options(Subset subset, double seconds, boolean weighted) {
    public static final double DEFAULT_SECONDS = 10;
    public static final Options DEFAULT = new Options(Subset.AUTOMATIC, DEFAULT_SECONDS, false);

    public Options {
        if (!(seconds >= 0)) {
            throw new InputException("the time limit must be a number of seconds, 0 or more, not " + seconds);
        }
    }

    public Options withSubset(Subset changed) {
        return new Options(changed, seconds, weighted);
    }

    public Options withSeconds(double changed) {
        return new Options(subset, changed, weighted);
    }

    public Options withWeights(boolean changed) {
        return new Options(subset, seconds, changed);
    }
}
