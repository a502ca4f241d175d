package hookline.engine.distance;

import java.util.OptionalInt;

/**
 * Proved bounds on a fault distance. It is exact when they meet.
 *
 * @param upper the weight of a logical configuration that was found, or {@link #INFINITE}
 * @param method how the bounds were proved
 */
public record Distance(int lower, int upper, String method) {
    public static final int INFINITE = Integer.MAX_VALUE;
    public static final Distance NONE =
            new Distance(INFINITE, INFINITE, "no undetected set of faults flips an observable");

    public Distance {
        if (lower > upper) {
            throw new IllegalArgumentException("lower bound " + lower + " exceeds upper bound " + upper);
        }
    }

    public static Distance beyondGraphs(int lower, int upper, String lowerProof) {
        return new Distance(
                lower,
                upper,
                "faults are not graph-like; the lower bound comes from " + lowerProof
                        + ", and the upper bound from the witness");
    }

    public boolean isExact() {
        return lower == upper && exists();
    }

    /** False when it is proved that there is no logical configuration. */
    public boolean exists() {
        return lower != INFINITE;
    }

    /** Nothing more can be learned by searching. */
    public boolean isSettled() {
        return lower == upper;
    }

    public OptionalInt exact() {
        return isExact() ? OptionalInt.of(lower) : OptionalInt.empty();
    }

    /** "5", "3 to 5", "at least 3" or "none". */
    @Override
    public String toString() {
        if (isSettled()) {
            return exists() ? Integer.toString(lower) : "none";
        }
        return upper == INFINITE ? "at least " + lower : lower + " to " + upper;
    }
}
