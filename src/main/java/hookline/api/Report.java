package hookline.api;

import hookline.app.report.Diagnosis;
import hookline.app.report.JsonReport;
import hookline.base.Remedy;
import java.util.Optional;
import java.util.OptionalInt;

/** The result of an analysis. */
public final class Report {
    private final Diagnosis diagnosis;

    Report(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
    }

    /** The fault distance, when it is proved. */
    public OptionalInt distance() {
        return diagnosis.analysis().distance().exact();
    }

    /**
     * The distance with only the faults that flip at most two detectors, which may overstate the fault distance. Empty if
     * all faults are graph-like, or if those that are make no logical error.
     */
    public OptionalInt graphLikeDistance() {
        return diagnosis.analysis().graphLikeDistance();
    }

    /** The whole report, as {@code hookline analyze --json} prints it. */
    public String toJson() {
        return JsonReport.of(diagnosis, Optional.empty(), Remedy.PLAIN);
    }
}
