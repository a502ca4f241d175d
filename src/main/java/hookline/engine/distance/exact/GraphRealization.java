package hookline.engine.distance.exact;

import static java.util.stream.Collectors.groupingBy;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Deadline;
import hookline.base.Workers;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a basis of detectors in which every edge flips at most two, if there is one.
 *
 * <p><b>Idea.</b> A change of basis keeps which sets of edges go undetected, and in a graph those sets are the cycles.
 * So a maximal independent set of edges must be a spanning tree, and every other edge must join the two ends of the
 * tree path that it is the sum of. The task is to arrange the tree edges so that each such sum really is a path.
 *
 * <p>The paths through one tree edge form a cut. Without them the rest falls into connected groups, the bridges. Each
 * bridge lies wholly on one side of the cut, and two bridges can share a side only if one can hang under the other. So
 * the bridges are two-coloured, realized one by one with all else shrunk to a point, and hung back together.
 *
 * <p><b>Invariant.</b> {@link #realize} is given connected paths, among which each tree edge stands as a path of its own,
 * and returns ends for which a set of those paths sums to zero just when it is a cycle.
 *
 * <p><b>Example.</b> The syndromes {0}, {0, 1}, {0, 1, 2} and {0, 2} are no graph as they stand. Take the first three
 * as tree edges a, b and c; the fourth is a + b + c. Cutting at b leaves the bridges {a} and {c}, each a single edge.
 * Hanging them in a row gives a square, whose one cycle is the one undetected set.
 *
 * <p><b>Source.</b> W. T. Tutte, <i>An algorithm for determining whether a given binary matroid is graphic</i> (1960).
 */
public final class GraphRealization {
    /** A part that is no graph proves that the whole is none, and a small part is quick to try. */
    private static final int FIRST_TRY = 200;

    private final Deadline deadline;
    private int vertices;

    private GraphRealization(Deadline deadline) {
        this.deadline = deadline;
    }

    /** Two ends for each syndrome, such that a set of them is a cycle just when it sums to zero. Empty also when time runs out. */
    public static Optional<List<Bits>> of(List<Bits> syndromes, Deadline deadline) {
        return Workers.withDeepStack(() -> {
            GraphRealization realization = new GraphRealization(deadline);
            Span span = new Span();
            List<Bits> paths = new ArrayList<>();
            for (long size = FIRST_TRY; ; size *= 4) {
                while (paths.size() < Math.min(size, syndromes.size())) {
                    if (deadline.passed()) {
                        return Optional.empty();
                    }
                    // An independent syndrome is a tree edge. Any other is the path of the tree edges that sum to it.
                    Bits own = Bits.of(paths.size());
                    paths.add(span.add(syndromes.get(paths.size()), paths.size())
                            .map(own::plus)
                            .orElse(own));
                }
                Optional<List<Bits>> ends = realization.realizeEachComponent(paths);
                if (ends.isEmpty() || paths.size() == syndromes.size()) {
                    return ends;
                }
            }
        });
    }

    private Optional<List<Bits>> realizeEachComponent(List<Bits> paths) {
        Bits[] ends = new Bits[paths.size()];
        Arrays.fill(ends, Bits.ZERO);
        for (IntArrayList component : components(paths, -1)) {
            Optional<List<Bits>> part = realize(
                    Arrays.stream(component.toArray()).mapToObj(paths::get).toList());
            if (part.isEmpty()) {
                return part;
            }
            IntStream.range(0, component.size())
                    .forEach(i -> ends[component.get(i)] = part.get().get(i));
        }
        return Optional.of(List.of(ends));
    }

    /** The paths that avoid a tree edge, grouped by the tree edges that link them. */
    private static List<IntArrayList> components(List<Bits> paths, int avoided) {
        Partition linked = new Partition(Bits.width(paths));
        int[] avoiding = IntStream.range(0, paths.size())
                .filter(i -> !paths.get(i).isZero() && !paths.get(i).contains(avoided))
                .toArray();
        for (int i : avoiding) {
            paths.get(i).stream()
                    .forEach(treeEdge -> linked.join(treeEdge, paths.get(i).get(0)));
        }
        Map<Integer, IntArrayList> groups = new LinkedHashMap<>();
        for (int i : avoiding) {
            groups.computeIfAbsent(linked.find(paths.get(i).get(0)), key -> new IntArrayList())
                    .add(i);
        }
        return List.copyOf(groups.values());
    }

    /** The paths are connected, and each tree edge is among them as a path of its own. */
    private Optional<List<Bits>> realize(List<Bits> paths) {
        Bits longest = Collections.max(paths, Comparator.comparingInt(Bits::size));
        // Any two edges of a star form a path.
        if (longest.size() <= 2) {
            return Optional.of(asStar(paths));
        }
        // A cut with one bridge is a vertex's star, and no edge lies in three of those.
        for (int i = 0; i < 3 && !deadline.passed(); i++) {
            int cut = longest.get(longest.size() / 2 - 1 + i);
            List<IntArrayList> groups = components(paths, cut);
            if (groups.size() > 1) {
                return realizeAcross(paths, cut, groups);
            }
        }
        return Optional.empty();
    }

    private List<Bits> asStar(List<Bits> paths) {
        int centre = vertices++;
        Map<Integer, Integer> leaves = new HashMap<>();
        return paths.stream()
                .map(path -> path.map(treeEdge -> leaves.computeIfAbsent(treeEdge, key -> vertices++))
                        .plus(path.size() == 1 ? Bits.of(centre) : Bits.ZERO))
                .toList();
    }

    /**
     * One connected group of the paths that avoid the cut.
     *
     * @param members its paths
     * @param segments the paths of the cut that reach the bridge, grouped by the part of them that lies in it
     * @param below all those paths together
     */
    private record Bridge(IntArrayList members, Map<Bits, BitSet> segments, BitSet below) {
        boolean hangsUnder(Bridge other) {
            return other.segments.values().stream()
                    .anyMatch(segment -> below.stream().allMatch(segment::get));
        }

        boolean overlaps(Bridge other) {
            return below.intersects(other.below) && !hangsUnder(other) && !other.hangsUnder(this);
        }
    }

    private Optional<List<Bits>> realizeAcross(List<Bits> paths, int cut, List<IntArrayList> groups) {
        int[] crossing = IntStream.range(0, paths.size())
                .filter(i -> paths.get(i).contains(cut))
                .toArray();
        List<Bridge> bridges = bridges(paths, crossing, groups);
        Optional<int[]> sides = sides(bridges);
        if (sides.isEmpty()) {
            return Optional.empty();
        }
        Bits[] ends = new Bits[paths.size()];
        // By side and path of the cut, the vertex that it has come to. All start at the ends of the cut's tree edge.
        int[][] reached = new int[2][paths.size()];
        Arrays.stream(reached).forEach(side -> Arrays.fill(side, vertices++));
        for (int i = 0; i < bridges.size(); i++) {
            if (!attach(bridges.get(i), paths, cut, reached[sides.get()[i]], ends)) {
                return Optional.empty();
            }
        }
        Arrays.stream(crossing).forEach(i -> ends[i] = Bits.of(reached[0][i], reached[1][i]));
        return Optional.of(List.of(ends));
    }

    /** Those nearer to the cut's tree edge come first. */
    private static List<Bridge> bridges(List<Bits> paths, int[] crossing, List<IntArrayList> groups) {
        List<Bridge> bridges = new ArrayList<>();
        Map<Integer, Integer> bridgeOfTreeEdge = new HashMap<>();
        for (IntArrayList group : groups) {
            Arrays.stream(group.toArray())
                    .filter(i -> paths.get(i).size() == 1)
                    .forEach(i -> bridgeOfTreeEdge.put(paths.get(i).get(0), bridges.size()));
            bridges.add(new Bridge(group, new LinkedHashMap<>(), new BitSet()));
        }
        for (int i : crossing) {
            paths.get(i).stream()
                    .boxed()
                    .filter(bridgeOfTreeEdge::containsKey)
                    .collect(groupingBy(treeEdge -> bridgeOfTreeEdge.getOrDefault(treeEdge, 0)))
                    .forEach((bridge, treeEdges) -> {
                        bridges.get(bridge)
                                .segments()
                                .computeIfAbsent(
                                        Bits.of(treeEdges.stream().mapToInt(Integer::intValue)), key -> new BitSet())
                                .set(i);
                        bridges.get(bridge).below().set(i);
                    });
        }
        bridges.sort(Comparator.comparingInt((Bridge bridge) -> -bridge.below().cardinality())
                .thenComparingInt(bridge -> bridge.segments().size()));
        return bridges;
    }

    /** Bridges that overlap must lie on different sides. */
    private Optional<int[]> sides(List<Bridge> bridges) {
        // Element 2i + s stands for "bridge i lies on side s". Statements that imply each other are joined.
        Partition together = new Partition(2 * bridges.size());
        for (int i = 0; i < bridges.size(); i++) {
            if (deadline.passed()) {
                return Optional.empty();
            }
            for (int j = 0; j < i; j++) {
                if (bridges.get(i).overlaps(bridges.get(j))) {
                    together.join(2 * i, 2 * j + 1);
                    together.join(2 * i + 1, 2 * j);
                }
            }
        }
        boolean possible =
                IntStream.range(0, bridges.size()).allMatch(i -> together.find(2 * i) != together.find(2 * i + 1));
        return possible
                ? Optional.of(IntStream.range(0, bridges.size())
                        .map(i -> together.find(2 * i) % 2)
                        .toArray())
                : Optional.empty();
    }

    /** Realizes the bridge with all else contracted to one vertex, and hangs it where the cut's paths have reached on its side. */
    private boolean attach(Bridge bridge, List<Bits> paths, int cut, int[] reached, Bits[] ends) {
        List<Bits> own = new ArrayList<>(List.of(Bits.of(cut)));
        bridge.segments().keySet().forEach(segment -> own.add(segment.plus(Bits.of(cut))));
        int firstMember = own.size();
        Arrays.stream(bridge.members().toArray()).mapToObj(paths::get).forEach(own::add);
        Optional<List<Bits>> realized = realize(own);
        realized.ifPresent(found -> {
            // The cut's paths all end at the contracted vertex, and its tree edge leads from there to the bridge.
            Bits outside = found.get(0).filter(found.get(1)::contains);
            int top = found.get(0).plus(outside).get(0);
            int anchor = reached[bridge.below().nextSetBit(0)];
            IntStream.range(0, bridge.members().size())
                    .forEach(i -> ends[bridge.members().get(i)] =
                            found.get(firstMember + i).map(vertex -> vertex == top ? anchor : vertex));
            int index = 1;
            for (BitSet segment : bridge.segments().values()) {
                int vertex = found.get(index++).plus(outside).get(0);
                segment.stream().forEach(i -> reached[i] = vertex);
            }
        });
        return realized.isPresent();
    }
}
