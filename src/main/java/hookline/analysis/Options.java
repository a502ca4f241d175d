package hookline.analysis;

import hookline.circuit.NoiseModel;
import hookline.support.InputException;

/**
 * How to analyze.
 *
 * @param subset the fault set that hooks are relative to
 * @param seconds the time limit for faults that are not graph-like
 */
public record Options(NoiseModel subset, double seconds) {
    public static final double DEFAULT_SECONDS = 10;
    public static final Options DEFAULT = new Options(NoiseModel.DIAGONAL, DEFAULT_SECONDS);

    public Options {
        if (!(seconds >= 0)) {
            throw new InputException("the time limit must be a number of seconds, 0 or more, not " + seconds);
        }
    }

    public Options withSeconds(double changed) {
        return new Options(subset, changed);
    }
}
