package hookline.synthesis.orders;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Buckets;
import hookline.engine.faults.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Keeps every two boundaries of a graph a distance apart, by giving each detector a height that no edge changes by more than one.
 *
 * <p>Each detector first gets the observables of a path to it, which sorts the edges to the boundary into separate boundaries.
 * Hyperedges, and edges that close a logical cycle away from the boundary, are left out. So this is necessary, not sufficient.
 *
 * <p><b>Example.</b> For distance 3, a detector with an edge to the left boundary has height 1, and one with an edge to
 * the right boundary at least 2. A hook may not give one detector both, so the solver must choose orders without it.
 */
final class Heights {
    /** Beyond this many boundaries in one graph, the rest are left to be forbidden one configuration at a time. */
    private static final int MOST_BOUNDARIES = 12;

    private static final int FAR = Integer.MAX_VALUE / 4;

    /** An edge from a detector to a boundary, which is named by its graph and its observables. */
    private record Exit(int detector, int literal) {}

    private final Formula formula;
    private final int distance;
    private final int detectors;

    /** Detectors are numbered afresh, since the edges may be a small part of a circuit's. */
    private final IntIntHashMap numbers = new IntIntHashMap();

    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList literals = new IntArrayList();
    private final Map<Integer, Map<Bits, List<Exit>>> boundariesByGraph = new TreeMap<>();
    private final Buckets endsAt;

    private Heights(Formula formula, PossibleEdges edges, int distance) {
        this.formula = formula;
        this.distance = distance;
        edges.effects()
                .forEach(effect ->
                        effect.detectors().stream().forEach(detector -> numbers.putIfAbsent(detector, numbers.size())));
        detectors = numbers.size();
        List<Effect> inner = edges.effects().stream()
                .filter(effect -> effect.detectors().size() == 2)
                .toList();
        inner.forEach(effect -> ends.add(end(effect, 0), end(effect, 1)));
        endsAt = Buckets.ofIndices(detectors, ends);
        int[] graph = new int[detectors];
        Bits[] observables = observablesAlongPaths(inner, graph);
        inner.forEach(effect -> literals.add(
                effect.observables().equals(observables[end(effect, 0)].plus(observables[end(effect, 1)]))
                        ? edges.literal(effect)
                        : Formula.FALSE));
        for (Effect effect : edges.effects()) {
            if (effect.detectors().size() == 1) {
                int detector = end(effect, 0);
                boundariesByGraph
                        .computeIfAbsent(graph[detector], key -> new LinkedHashMap<>())
                        .computeIfAbsent(effect.observables().plus(observables[detector]), key -> new ArrayList<>())
                        .add(new Exit(detector, edges.literal(effect)));
            }
        }
    }

    private int end(Effect edge, int side) {
        return numbers.get(edge.detectors().get(side));
    }

    static void require(Formula formula, PossibleEdges edges, int distance) {
        if (distance <= 1) {
            return;
        }
        Heights heights = new Heights(formula, edges, distance);
        for (Map<Bits, List<Exit>> graph : heights.boundariesByGraph.values()) {
            List<List<Exit>> boundaries = List.copyOf(graph.values());
            for (int i = 0; i < Math.min(MOST_BOUNDARIES, boundaries.size() - 1); i++) {
                heights.keepApart(
                        boundaries.get(i),
                        boundaries.stream().skip(i + 1L).flatMap(List::stream).toList());
            }
        }
    }

    /** A breadth-first spanning forest. It also notes each detector's root, which names its connected graph. */
    private Bits[] observablesAlongPaths(List<Effect> inner, int[] graph) {
        Bits[] observables = new Bits[detectors];
        for (int root = 0; root < detectors; root++) {
            IntArrayList queue = observables[root] == null ? IntArrayList.from(root) : new IntArrayList(0);
            observables[root] = queue.isEmpty() ? observables[root] : Bits.ZERO;
            for (int head = 0; head < queue.size(); head++) {
                int detector = queue.get(head);
                graph[detector] = root;
                for (int i = endsAt.start(detector); i < endsAt.end(detector); i++) {
                    int other = ends.get(endsAt.value(i) ^ 1);
                    if (observables[other] == null) {
                        observables[other] = observables[detector].plus(
                                inner.get(endsAt.value(i) / 2).observables());
                        queue.add(other);
                    }
                }
            }
        }
        return observables;
    }

    /** Distances from some exits, over the edges that are always there or over all that may be. */
    private int[] distances(List<Exit> exits, boolean certain) {
        IntPredicate usable = literal -> certain ? literal == Formula.TRUE : literal != Formula.FALSE;
        int[] found = new int[detectors];
        Arrays.fill(found, FAR);
        IntArrayList queue = IntArrayList.from(exits.stream()
                .filter(exit -> usable.test(exit.literal()))
                .mapToInt(Exit::detector)
                .distinct()
                .toArray());
        Arrays.stream(queue.toArray()).forEach(detector -> found[detector] = 1);
        for (int head = 0; head < queue.size(); head++) {
            int detector = queue.get(head);
            for (int i = endsAt.start(detector); i < endsAt.end(detector); i++) {
                int other = ends.get(endsAt.value(i) ^ 1);
                if (found[other] == FAR && usable.test(literals.get(endsAt.value(i) / 2))) {
                    found[other] = found[detector] + 1;
                    queue.add(other);
                }
            }
        }
        return found;
    }

    private void keepApart(List<Exit> from, List<Exit> to) {
        int[][] within = heightsAtMost(from, to);
        for (Exit exit : from) {
            formula.require(-exit.literal(), within[exit.detector()][1]);
        }
        for (Exit exit : to) {
            formula.require(-exit.literal(), -within[exit.detector()][Math.max(0, distance - 2)]);
        }
        // An edge that is there keeps its far end at most one higher. The ends of edge e are 2e and 2e + 1.
        for (int end = 0; end < ends.size(); end++) {
            if ((end & 0xFFF) == 0) {
                Cancellation.check();
            }
            for (int height = 1; height < distance; height++) {
                int near = within[ends.get(end)][height];
                int next = within[ends.get(end ^ 1)][height + 1];
                if (near != Formula.FALSE && next != Formula.TRUE) {
                    formula.require(-literals.get(end / 2), -near, next);
                }
            }
        }
    }

    /** By detector and height, a literal for "at most this high". Most are settled by the distances that no schedule can change. */
    private int[][] heightsAtMost(List<Exit> from, List<Exit> to) {
        int[] highest = distances(from, true);
        int[] lowest = distances(from, false);
        int[] mostLeft = distances(to, true);
        int[] leastLeft = distances(to, false);
        int[][] within = new int[detectors][distance + 1];
        for (int detector = 0; detector < detectors; detector++) {
            for (int height = 0; height <= distance; height++) {
                boolean surely = height >= highest[detector] || height + leastLeft[detector] >= distance;
                boolean never = height < lowest[detector] || height + mostLeft[detector] < distance;
                within[detector][height] = surely ? Formula.TRUE : never ? Formula.FALSE : formula.variable(false);
                if (height > 0) {
                    formula.require(-within[detector][height - 1], within[detector][height]);
                }
            }
        }
        return within;
    }
}
