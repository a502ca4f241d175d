package hookline.algebra;

/** Weights of faults. */
public final class Odds {
    private Odds() {}

    /** The paper's weight: how much less likely something is to happen than not, as a natural logarithm. */
    public static double weight(double probability) {
        return Math.log1p(-probability) - Math.log(probability);
    }
}
