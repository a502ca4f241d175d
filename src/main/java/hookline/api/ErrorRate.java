package hookline.api;

import hookline.app.report.RateReport;
import hookline.decoding.Estimate;
import hookline.design.file.JsonLayout;
import java.util.OptionalDouble;

/** The probability that any observable is wrong after one run of a circuit, with its 95% interval. */
public final class ErrorRate {
    private final Estimate estimate;

    ErrorRate(Estimate estimate) {
        this.estimate = estimate;
    }

    /** Empty if no failure was seen, when only {@link #high()} is known. */
    public OptionalDouble rate() {
        return estimate.rate().value();
    }

    public double low() {
        return estimate.rate().low();
    }

    public double high() {
        return estimate.rate().high();
    }

    /** False if a few samples carry the estimate, so that the interval may be too narrow. */
    public boolean isReliable() {
        return estimate.rate().reliable();
    }

    /** What {@code hookline rate --json} prints. */
    public String toJson() {
        return JsonLayout.text(RateReport.tree(estimate));
    }
}
