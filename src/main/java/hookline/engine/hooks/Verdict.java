package hookline.engine.hooks;

/** An answer that is given only with a proof. */
public enum Verdict {
    YES,
    NO,
    UNDECIDED;

    /** For a property that one example proves, and that only a finished search rules out. */
    static Verdict of(boolean exampleFound, boolean searchFinished) {
        if (exampleFound) {
            return YES;
        }
        return searchFinished ? NO : UNDECIDED;
    }
}
