package hookline.design.parities;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Code;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The order of a design's outcomes: the Bell pairs and the input checks; then for each stage its data measurements, and
 * for each round its checks; then the output checks.
 */
public final class RecordOrder {
    private RecordOrder() {}

    /** X checks and then Z checks, each in reading order. */
    public static List<Check> of(Code code) {
        return code.checks().stream().sorted(Comparator.comparing(Check::basis)).toList();
    }

    /** Qubits measured in X and then those measured in Z, each in reading order. */
    public static List<Point> of(Map<Point, Basis> bases) {
        return bases.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
