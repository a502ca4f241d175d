package hookline.base.algebra;

/** Weights of faults. */
public final class Odds {
    private Odds() {}

    /** Two independent errors with one effect show when exactly one of them happens. */
    public static double either(double first, double second) {
        return first * (1 - second) + second * (1 - first);
    }

    /** The paper's weight: how much less likely something is to happen than not, as a natural logarithm. */
    public static double weight(double probability) {
        return Math.log1p(-probability) - Math.log(probability);
    }
}
