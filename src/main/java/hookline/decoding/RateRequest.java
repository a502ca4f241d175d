package hookline.decoding;

import hookline.base.InputException;
import hookline.base.Workers;

/** How a rate is to be found.
 * @param precision the half-width of the 95% interval at which to stop, as a part of the rate */
public record RateRequest(Method method, double precision, double seconds, long seed, int cores) {
    public static final RateRequest DEFAULT = new RateRequest(Method.AUTO, 0.05, 60, 0);

    public RateRequest(Method method, double precision, double seconds, long seed) {
        this(method, precision, seconds, seed, Workers.COUNT);
    }

    /** For the window, which must stay quick. */
    public RateRequest leavingOneCore() {
        return new RateRequest(method, precision, seconds, seed, Math.max(1, Workers.COUNT - 1));
    }

    /** The ways to sample. */
    public enum Method {
        AUTO,
        DIRECT,
        PATHS
    }

    public RateRequest {
        if (!(precision > 0 && precision < 1)) {
            throw new InputException(
                    "the precision must be above 0 and below 1, such as 0.05 for 5%, not " + precision);
        }
        if (!(seconds >= 0)) {
            throw new InputException("the time limit must be a number of seconds, 0 or more, not " + seconds);
        }
    }

    public RateRequest within(double newPrecision, double newSeconds) {
        return new RateRequest(method, newPrecision, newSeconds, seed, cores);
    }
}
