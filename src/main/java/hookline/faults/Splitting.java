package hookline.faults;

import com.carrotsearch.hppc.IntArrayList;
import hookline.algebra.Bits;
import hookline.algebra.Buckets;
import hookline.algebra.Partition;
import hookline.support.Cancellation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds graphs from the effects alone, for faults whose Paulis do not show them, as in an error model. Detectors are
 * grouped until each edge that touches several groups is the sum of one edge from each, which is the paper's condition.
 */
final class Splitting {
    private final Edges edges;
    private final Partition groups;
    private final Map<Bits, IntArrayList> byDetectors = new HashMap<>();

    Splitting(Edges edges) {
        this.edges = edges;
        groups = new Partition(edges.detectorCount());
        IntArrayList sizes = new IntArrayList();
        for (int edge : edges.all()) {
            byDetectors
                    .computeIfAbsent(edges.effect(edge).detectors(), key -> new IntArrayList(1))
                    .add(edge);
            sizes.add(edges.size(edge));
        }
        // Narrow edges first, so that a wide one meets its parts already grouped.
        Buckets bySize = Buckets.ofIndices(Arrays.stream(sizes.toArray()).max().orElse(0) + 1, sizes);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < edges.count(); i++) {
                int edge = bySize.value(i);
                if (parts(edge, groups::find).isEmpty()) {
                    changed = true;
                    IntStream.range(1, edges.size(edge))
                            .forEach(k -> groups.join(edges.detector(edge, 0), edges.detector(edge, k)));
                }
            }
        }
        rejoinGraphs();
    }

    /** The edge itself if it lies in one group, and otherwise its parts. */
    int[] parts(int edge) {
        return parts(edge, groups::find).orElseThrow();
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
        IntArrayList detectors = new IntArrayList();
        IntArrayList touching = new IntArrayList();
        for (int edge : edges.all()) {
            for (int i = 0; i < edges.size(edge) && edges.size(edge) > 2; i++) {
                detectors.add(groups.find(edges.detector(edge, i)));
                touching.add(edge);
            }
        }
        Buckets wide = new Buckets(edges.detectorCount(), detectors, touching);
        Map<Integer, IntArrayList> wideOfGroup = new HashMap<>();
        IntFunction<IntArrayList> wideAt = group -> wideOfGroup.computeIfAbsent(
                group,
                key -> IntArrayList.from(IntStream.range(wide.start(key), wide.end(key))
                        .map(wide::value)
                        .toArray()));
        Set<Bits> tried = new HashSet<>();
        for (int edge : edges.all()) {
            int first = edges.size(edge) == 2 ? groups.find(edges.detector(edge, 0)) : -1;
            int second = edges.size(edge) == 2 ? groups.find(edges.detector(edge, 1)) : -1;
            if (first != second && tried.add(Bits.of(first, second))) {
                IntArrayList fewer = wideAt.apply(
                        wideAt.apply(first).size() < wideAt.apply(second).size() ? first : second);
                IntArrayList more = wideAt.apply(
                        wideAt.apply(first).size() < wideAt.apply(second).size() ? second : first);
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
