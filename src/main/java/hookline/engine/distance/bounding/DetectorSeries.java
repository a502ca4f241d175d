package hookline.engine.distance.bounding;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** Each check's detectors, in order of time. A wrong guess weakens a bound, but never falsifies it. */
public final class DetectorSeries {
    /** By detector: its check's first detector, its previous one or -1, and how many come before it. */
    private final int[] first;

    private final int[] previous;
    private final int[] time;

    /** Detectors of one check have equal names. */
    public DetectorSeries(int detectorCount, IntFunction<?> nameOf) {
        first = new int[detectorCount];
        previous = new int[detectorCount];
        time = new int[detectorCount];
        Map<Object, Integer> latest = new HashMap<>();
        for (int detector = 0; detector < detectorCount; detector++) {
            int before = Objects.requireNonNullElse(latest.put(nameOf.apply(detector), detector), -1);
            previous[detector] = before;
            first[detector] = before < 0 ? detector : first[before];
            time[detector] = before < 0 ? 0 : time[before] + 1;
        }
    }

    int first(int detector) {
        return first[detector];
    }

    int previous(int detector) {
        return previous[detector];
    }

    /** The most detectors that one check has. */
    int longest() {
        return 1 + Arrays.stream(time).max().orElse(0);
    }

    /** For each detector, the first of its check's that comes a whole number of periods before it. */
    int[] wrapped(int period) {
        int[] image = new int[first.length];
        for (int detector = 0; detector < image.length; detector++) {
            int earlier = detector;
            for (int step = 0; step < period && earlier >= 0; step++) {
                earlier = previous[earlier];
            }
            image[detector] = earlier < 0 ? detector : image[earlier];
        }
        return image;
    }
}
