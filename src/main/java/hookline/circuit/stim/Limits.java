package hookline.circuit.stim;

import hookline.base.InputException;
import hookline.base.Words;
import java.math.BigInteger;

/** How large a circuit or an error model may be. Input past these is refused before it is unrolled. */
final class Limits {
    /** Instructions and their targets, with every block repeated. The distance-51 memory has about 4 million. */
    static final int MOST_UNROLLED = 20_000_000;

    static final int MOST_TARGETS_IN_A_LINE = 1_000_000;
    static final int MOST_LINES = 1_000_000;
    static final int DEEPEST_NESTING = 100;
    static final int MOST_DETECTORS = 2_000_000;
    static final int LARGEST_OBSERVABLE = Integer.MAX_VALUE - 1;

    private Limits() {}

    static void require(long value, int most, String what) {
        if (value > most) {
            throw new InputException("this is past the limit of " + Words.large(BigInteger.valueOf(most)) + " " + what);
        }
    }
}
