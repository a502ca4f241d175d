package hookline.engine.distance.exact;

import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Configurations;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Lightest;
import hookline.engine.distance.ListedLightest;
import hookline.engine.distance.Replacement;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Logicals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** All the shortest logical cycles of a decoding graph, from one search for each root. */
public final class ShortestCycles implements Lightest {
    private final DecodingGraph graph;
    private final Bits first;

    /** Listing the cycles costs more than finding one, and for a subset is often not needed. */
    private final Lazy<List<CycleFamily>> families;

    private final Lazy<Configurations> all = new Lazy<>(this::throughMiddles);
    private final Lazy<BitSet> used = new Lazy<>(this::usedEdges);

    /** {@code last} is the search from the last root, which with one root need not be made again. */
    private ShortestCycles(DecodingGraph graph, int[] roots, Bits first, RootSearch last) {
        this.graph = graph;
        this.first = first;
        families = new Lazy<>(() -> roots.length == 1 && !first.isZero() ? last.families(first.size()) : list(roots));
    }

    private List<CycleFamily> list(int[] roots) {
        List<CycleFamily> found = new ArrayList<>();
        RootSearch search = new RootSearch(graph);
        for (int root : first.isZero() ? new int[0] : roots) {
            if (search.search(root, first.size()) == first.size()) {
                found.addAll(search.families(first.size()));
            }
        }
        return found;
    }

    private Configurations throughMiddles() {
        return new CyclesThroughArcs(families.get().stream()
                .flatMap(family ->
                        Arrays.stream(family.middleArcs()).mapToObj(arc -> new CyclesThroughArcs.Arc(family, arc)))
                .toList());
    }

    private BitSet usedEdges() {
        BitSet edges = new BitSet();
        for (CycleFamily family : families.get()) {
            for (int i = 0; i < family.edgeCount(); i++) {
                edges.set(family.edge(i));
            }
        }
        return edges;
    }

    public static Lightest of(DecodingGraph graph) {
        if (graph.loops().length > 0) {
            return new ListedLightest(
                    graph.edges(),
                    Arrays.stream(graph.loops()).mapToObj(Bits::of).toList());
        }
        RootSearch search = new RootSearch(graph);
        int[] roots = graph.roots();
        int shortest = Distance.INFINITE;
        Bits first = Bits.ZERO;
        for (int root : roots) {
            int length = search.search(root, shortest - 1);
            if (length < shortest) {
                shortest = length;
                first = search.anyCycle();
            }
        }
        return new ShortestCycles(graph, roots, first, search);
    }

    @Override
    public boolean isEmpty() {
        return first.isZero();
    }

    @Override
    public Bits first() {
        return first;
    }

    @Override
    public BigInteger count() {
        return all.get().count();
    }

    @Override
    public Bits get(BigInteger index) {
        return all.get().get(index);
    }

    @Override
    public boolean uses(int edge) {
        return used.get().get(edge);
    }

    @Override
    public Configurations through(int edge) {
        List<CyclesThroughArcs.Arc> arcs = new ArrayList<>();
        for (CycleFamily family : families.get()) {
            for (int i = 0; i < family.edgeCount(); i++) {
                if (family.edge(i) == edge) {
                    arcs.add(new CyclesThroughArcs.Arc(family, 2 * i));
                }
            }
        }
        return new CyclesThroughArcs(arcs);
    }

    @Override
    public void countByEdge(ObjIntConsumer<BigInteger> countAndEdge) {
        families.get()
                .forEach(family -> IntStream.range(0, family.edgeCount())
                        .forEach(i -> countAndEdge.accept(family.cyclesThrough(2 * i), family.edge(i))));
    }

    @Override
    public Optional<Replacement> withPartEquivalentTo(Effect effect) {
        Logicals logicals = graph.edges().logicals();
        Bits flipped = effect.detectors();
        int[] ends = (flipped.size() % 2 == 0 ? flipped : flipped.plus(Bits.of(graph.boundary()))).toArray();
        int logical = logicals.numberOf(effect.observables());
        for (CycleFamily family : families.get()) {
            Optional<Replacement> found = PartSearch.run(family, logicals, ends, logical);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
