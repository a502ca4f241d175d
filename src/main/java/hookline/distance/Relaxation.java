package hookline.distance;

import hookline.faults.Edges;
import hookline.faults.Effect;
import hookline.faults.Program;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * A smaller problem made by summing checks. A configuration that flips no check flips no sum of checks, so the smaller
 * problem's distance is a lower bound.
 *
 * @param sumOf the sum that each detector joins, or a negative number to ignore the detector
 */
public record Relaxation(String name, int sumCount, IntUnaryOperator sumOf) {
    /** Sums the detectors that differ only in their last coordinate, which is time. */
    public static Relaxation overTime(Program program) {
        Map<List<Double>, Integer> places = new HashMap<>();
        int[] sums = new int[program.detectorCount()];
        Arrays.setAll(sums, detector -> {
            double[] at = program.coordinates(detector);
            List<Double> place =
                    Arrays.stream(at, 0, Math.max(0, at.length - 1)).boxed().toList();
            return places.computeIfAbsent(place, key -> places.size());
        });
        return new Relaxation("summing each check over time", places.size(), detector -> sums[detector]);
    }

    Edges apply(Edges edges, int[] chosen) {
        return Edges.of(
                sumCount,
                Arrays.stream(chosen)
                        .mapToObj(edges::effect)
                        .map(effect ->
                                new Effect(effect.detectors().map(sumOf).filter(sum -> sum >= 0), effect.observables()))
                        .toList());
    }
}
