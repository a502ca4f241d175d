package hookline.engine.distance;

/**
 * How an analysis spends its time limit. Each is a share of the time that is left when the step begins, so what one step
 * does not need goes to the later ones. A share affects how tight the bounds get, and never whether they hold.
 */
public final class TimeShares {
    /** All the unweighted work, when the weighted search is still to come. */
    public static final double BEFORE_WEIGHTS = 0.6;

    /** The set of all faults, when subsets are still to come; and then each of those. */
    public static final double FULL_SET = 0.8;

    public static final double EACH_SUBSET = 0.5;

    /** A first search with no relaxation, which settles a small problem at once. */
    public static final double FIRST_SEARCH = 0.01;

    /** A step that needs no exhaustive search: graph realization, or the reduced graph. */
    public static final double QUICK_STEP = 0.25;

    /** Those steps in a relaxation, which may turn out to be of no use. */
    public static final double TRYING_A_RELAXATION = 0.2;

    /** Listing a relaxation's minimal configurations, which then filter the listing of the real ones. */
    public static final double LISTING_A_RELAXATION = 0.6;

    /** With bridges, in turn: the graphs alone, the bridges cut into pieces, and the clusters around the bridges. */
    public static final double WITHOUT_BRIDGES = 0.3;

    public static final double BRIDGES_IN_PIECES = 0.15;
    public static final double AROUND_BRIDGES = 0.6;

    /** Where a fault may be two edges: the search of cycles, before a random one for a witness. */
    public static final double PAIRED_CYCLES = 0.95;

    /** That search, when the general one is still to come. */
    public static final double TRYING_PAIRS = 0.6;

    /** Mending a file's detectors. The rest is for the distance of the mended circuit. */
    public static final double MENDING = 0.7;

    private TimeShares() {}
}
