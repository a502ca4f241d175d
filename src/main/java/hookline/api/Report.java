package hookline.api;

import hookline.analysis.Analysis;
import hookline.analysis.JsonReport;
import java.util.Optional;
import java.util.OptionalInt;

/** The result of an analysis. */
public final class Report {
    private final Analysis analysis;

    Report(Analysis analysis) {
        this.analysis = analysis;
    }

    /** The fault distance, when it is proved. */
    public OptionalInt distance() {
        return analysis.distance().exact();
    }

    /** The whole report, as {@code hookline analyze --json} prints it. */
    public String toJson() {
        return JsonReport.of(analysis, Optional.empty());
    }
}
