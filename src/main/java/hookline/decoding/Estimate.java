package hookline.decoding;

import hookline.base.Words;
import java.util.List;
import java.util.SortedMap;

/** A logical error rate, and how it was found.
 * @param rate the probability that any observable is wrong after one run of the whole circuit */
public record Estimate(
        Conditions conditions,
        Rate rate,
        SortedMap<Integer, Rate> byObservable,
        RateRequest.Method method,
        long samples,
        long failures,
        List<String> notes) {

    /** "direct sampling: 1,540 failures in 4,456,448 samples". */
    public String how() {
        return (method == RateRequest.Method.DIRECT ? "direct sampling: " : "sampling along paths: ")
                + Words.count(failures, "failure") + " in " + Words.count(samples, "sample");
    }
}
