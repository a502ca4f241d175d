package hookline.design.parities;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import java.util.List;
import java.util.Map;

/**
 * The order of a design's outcomes: the Bell pairs and the input checks; then for each stage its data measurements, and
 * for each round its checks, and then those of its gates; then the output checks.
 */
public final class RecordOrder {
    private RecordOrder() {}

    /** Qubits measured in X and then those measured in Z, each in reading order. */
    public static List<Point> of(Map<Point, Basis> bases) {
        return bases.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
