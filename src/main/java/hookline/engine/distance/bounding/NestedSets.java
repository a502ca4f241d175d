package hookline.engine.distance.bounding;

import hookline.base.algebra.Bits;
import hookline.engine.distance.Distance;
import hookline.engine.distance.ListedLightest;
import hookline.engine.distance.Solution;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Passes bounds between fault sets of one circuit: more faults can only lower a distance. */
public final class NestedSets {
    private NestedSets() {}

    /** The same solutions, by their sets of edges, each narrowed by those of its subsets and supersets. */
    public static Map<BitSet, Solution> narrow(Map<BitSet, Solution> solved) {
        Map<BitSet, Solution> narrowed = new LinkedHashMap<>();
        solved.forEach((set, own) -> {
            Solution best = own;
            for (Map.Entry<BitSet, Solution> other : solved.entrySet()) {
                if (!best.distance().isSettled() && contains(set, other.getKey())) {
                    best = withWitnessOf(other.getValue(), best);
                }
                if (!best.distance().isSettled() && contains(other.getKey(), set)) {
                    best = withLowerBoundOf(other.getValue(), best);
                }
            }
            narrowed.put(set, best);
        });
        return narrowed;
    }

    private static boolean contains(BitSet larger, BitSet smaller) {
        return smaller.stream().allMatch(larger::get);
    }

    private static Solution withWitnessOf(Solution subset, Solution own) {
        if (subset.distance().upper() >= own.distance().upper()) {
            return own;
        }
        Bits witness = subset.witness().orElseThrow();
        return new Solution(
                new Distance(
                        own.distance().lower(), witness.size(), own.distance().method()),
                new ListedLightest(own.graph().edges(), List.of(witness)),
                false,
                own.graph());
    }

    private static Solution withLowerBoundOf(Solution superset, Solution own) {
        if (superset.distance().lower() <= own.distance().lower()) {
            return own;
        }
        return new Solution(
                Distance.beyondGraphs(
                        superset.distance().lower(), own.distance().upper(), "a larger fault set"),
                own.lightest(),
                false,
                own.graph());
    }
}
