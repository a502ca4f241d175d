package hookline.engine.hooks;

/**
 * An edge of the full fault set that the subset lacks.
 *
 * @param hazardous whether a minimal logical configuration of the full set contains it
 * @param brazen whether it is equivalent to a part of a minimal logical configuration of the subset
 */
public record Hook(int edge, Verdict hazardous, Verdict brazen) {
    public boolean isHazardous() {
        return hazardous == Verdict.YES;
    }

    public boolean isBrazen() {
        return brazen == Verdict.YES;
    }

    public boolean isHarmful() {
        return isBrazen() || isHazardous();
    }

    /** Higher for worse classes. A hazardous hook has the lighter configuration through it. */
    public int severity() {
        return (isHazardous() ? 4 : 0) + (isBrazen() ? 2 : 0) + (isUndecided() ? 1 : 0);
    }

    public boolean isUndecided() {
        return hazardous == Verdict.UNDECIDED || brazen == Verdict.UNDECIDED;
    }

    /** "brazen and hazardous", "harmless" and so on. */
    public String classes() {
        if (isBrazen() && isHazardous()) {
            return "brazen and hazardous";
        }
        if (isBrazen()) {
            return isUndecided() ? "brazen and perhaps hazardous" : "brazen";
        }
        if (isHazardous()) {
            return isUndecided() ? "hazardous and perhaps brazen" : "hazardous";
        }
        return isUndecided() ? "undecided" : "harmless";
    }
}
