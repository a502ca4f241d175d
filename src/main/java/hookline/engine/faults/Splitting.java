package hookline.engine.faults;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds graphs from the effects alone, for faults whose Paulis do not show them, as in an error model.
 *
 * <p><b>Idea.</b> Each detector starts in a group of its own. An edge that touches several groups joins them, unless it is the
 * sum of one edge from each. When nothing changes any more, the groups meet the paper's condition for graphs. But one stray
 * fault, such as a correlated Y Y, would join two graphs that thousands of other faults keep apart. Where such faults are
 * few they are left as <i>bridges</i>, which the search has to treat on their own.
 *
 * <p><b>Example.</b> The edges D0 D1 and D2 D3 make two groups. D0 D1 D2 D3 is their sum, so it leaves them apart.
 */
final class Splitting {
    /** Two groups stay apart if at least this many sums span them for each bridge. */
    private static final int SUMS_FOR_A_BRIDGE = 20;

    private final Edges edges;
    private final Partition groups;
    private final Map<Bits, IntArrayList> byDetectors = new HashMap<>();

    /** {@code stray} tells the edges that should not shape the graphs, however narrow they are. */
    Splitting(Edges edges, IntPredicate stray) {
        this.edges = edges;
        groups = new Partition(edges.detectorCount());
        // Narrow edges first, so that a wide one meets its parts already grouped.
        SortedMap<Integer, IntArrayList> bySize = new TreeMap<>();
        for (int edge : edges.all()) {
            byDetectors
                    .computeIfAbsent(edges.effect(edge).detectors(), key -> new IntArrayList(1))
                    .add(edge);
            bySize.computeIfAbsent(Math.max(edges.size(edge), stray.test(edge) ? 3 : 0), key -> new IntArrayList())
                    .add(edge);
        }
        // A join changes the parts of other edges, which may then be sums no longer.
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Map.Entry<Integer, IntArrayList> size : bySize.entrySet()) {
                int[] unsplit = Arrays.stream(size.getValue().toArray())
                        .filter(this::isBridge)
                        .toArray();
                IntPredicate spared = size.getKey() <= 2 ? edge -> false : spared(unsplit);
                for (int edge : unsplit) {
                    if (!spared.test(edge) && isBridge(edge)) {
                        changed = true;
                        IntStream.range(1, edges.size(edge))
                                .forEach(k -> groups.join(edges.detector(edge, 0), edges.detector(edge, k)));
                    }
                }
            }
        }
        rejoinGraphs();
    }

    /** Those of the edges whose groups far more sums keep apart. */
    private IntPredicate spared(int[] unsplit) {
        if (unsplit.length == 0 || unsplit.length * SUMS_FOR_A_BRIDGE > edges.count()) {
            return edge -> false;
        }
        Map<Bits, Integer> votes = new HashMap<>();
        Arrays.stream(unsplit).forEach(edge -> votes.put(groupsOf(edge), 0));
        for (int edge : edges.all()) {
            votes.computeIfPresent(groupsOf(edge), (spanned, sum) -> sum + (isBridge(edge) ? -SUMS_FOR_A_BRIDGE : 1));
        }
        return IntHashSet.from(Arrays.stream(unsplit)
                .filter(edge -> votes.getOrDefault(groupsOf(edge), -1) >= 0)
                .toArray())::contains;
    }

    private Bits groupsOf(int edge) {
        return Bits.of(IntStream.range(0, edges.size(edge))
                .map(i -> groupOf(edges.detector(edge, i)))
                .distinct());
    }

    int groupOf(int detector) {
        return groups.find(detector);
    }

    /** Whether it touches several groups, and is no sum of their edges. */
    boolean isBridge(int edge) {
        return parts(edge, groups::find).isEmpty();
    }

    /** The parts of an edge that is a sum, and otherwise the edge itself. */
    int[] parts(int edge) {
        return parts(edge, groups::find).orElseGet(() -> new int[] {edge});
    }

    private Optional<int[]> parts(int edge, IntUnaryOperator groupOf) {
        boolean alone = true;
        for (int i = 1; i < edges.size(edge); i++) {
            alone &= groupOf.applyAsInt(edges.detector(edge, i)) == groupOf.applyAsInt(edges.detector(edge, 0));
        }
        if (alone) {
            return Optional.of(new int[] {edge});
        }
        Cancellation.check();
        Bits detectors = edges.effect(edge).detectors();
        // Each reachable logical effect, with one choice of parts that has it.
        Map<Integer, Bits> choices = Map.of(0, Bits.ZERO);
        for (int group : detectors.stream().map(groupOf).distinct().toArray()) {
            Map<Integer, Bits> longer = new HashMap<>();
            for (int part : byDetectors
                    .getOrDefault(detectors.filter(each -> groupOf.applyAsInt(each) == group), new IntArrayList(0))
                    .toArray()) {
                choices.forEach((logical, chosen) -> longer.putIfAbsent(
                        edges.logicals().sum(logical, edges.logical(part)), chosen.plus(Bits.of(part))));
            }
            choices = longer;
        }
        return Optional.ofNullable(choices.get(edges.logical(edge))).map(Bits::toArray);
    }

    /** An edge between two detectors at a boundary can look like a sum. Its groups are one graph if joining them leaves no edge wide. */
    private void rejoinGraphs() {
        Map<Integer, IntArrayList> wideOfGroup = new HashMap<>();
        IntFunction<IntArrayList> wideAt = group -> wideOfGroup.computeIfAbsent(group, key -> new IntArrayList());
        for (int edge : edges.all()) {
            for (int i = 0; i < edges.size(edge) && edges.size(edge) > 2; i++) {
                wideAt.apply(groups.find(edges.detector(edge, i))).add(edge);
            }
        }
        Set<Bits> tried = new HashSet<>();
        for (int edge : edges.all()) {
            int first = edges.size(edge) == 2 ? groups.find(edges.detector(edge, 0)) : -1;
            int second = edges.size(edge) == 2 ? groups.find(edges.detector(edge, 1)) : -1;
            if (first != second && tried.add(Bits.of(first, second))) {
                // Only a wide edge that touches both groups can lose its split, so the shorter list is enough to try.
                boolean firstHasFewer =
                        wideAt.apply(first).size() < wideAt.apply(second).size();
                IntArrayList fewer = wideAt.apply(firstHasFewer ? first : second);
                IntArrayList more = wideAt.apply(firstHasFewer ? second : first);
                IntUnaryOperator joined = detector -> groups.find(detector) == second ? first : groups.find(detector);
                if (Arrays.stream(fewer.buffer, 0, fewer.size())
                        .allMatch(each -> parts(each, joined)
                                .filter(parts -> Arrays.stream(parts).allMatch(part -> edges.size(part) <= 2))
                                .isPresent())) {
                    groups.join(first, second);
                    more.addAll(fewer);
                    wideOfGroup.put(groups.find(first), more);
                }
            }
        }
    }
}
