package hookline.distance;

import hookline.algebra.Bits;
import hookline.faults.Effect;
import hookline.faults.Logicals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** All the shortest logical cycles of a decoding graph, from one search for each root. */
final class ShortestCycles implements Lightest {
    private final DecodingGraph graph;
    private final List<CycleFamily> families;
    private final Configurations all;
    private final BitSet used = new BitSet();

    private ShortestCycles(DecodingGraph graph, List<CycleFamily> families) {
        this.graph = graph;
        this.families = families;
        List<CyclesThroughArcs.Arc> middles = new ArrayList<>();
        for (CycleFamily family : families) {
            Arrays.stream(family.middleArcs()).forEach(arc -> middles.add(new CyclesThroughArcs.Arc(family, arc)));
            IntStream.range(0, family.edgeCount()).map(family::edge).forEach(used::set);
        }
        all = new CyclesThroughArcs(middles);
    }

    static Lightest of(DecodingGraph graph) {
        if (graph.loops().length > 0) {
            return new ListedLightest(
                    graph.edges(),
                    Arrays.stream(graph.loops()).mapToObj(Bits::of).toList());
        }
        List<CycleFamily> families = new ArrayList<>();
        RootSearch search = new RootSearch(graph);
        int shortest = Distance.INFINITE;
        for (int root : graph.roots()) {
            int length = search.search(root, shortest);
            if (length < shortest) {
                shortest = length;
                families.clear();
            }
            if (length == shortest) {
                families.addAll(search.families(length));
            }
        }
        return new ShortestCycles(graph, families);
    }

    @Override
    public BigInteger count() {
        return all.count();
    }

    @Override
    public Bits get(BigInteger index) {
        return all.get(index);
    }

    @Override
    public boolean uses(int edge) {
        return used.get(edge);
    }

    @Override
    public Configurations through(int edge) {
        List<CyclesThroughArcs.Arc> arcs = new ArrayList<>();
        for (CycleFamily family : families) {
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
        families.forEach(family -> IntStream.range(0, family.edgeCount())
                .forEach(i -> countAndEdge.accept(family.cyclesThrough(2 * i), family.edge(i))));
    }

    @Override
    public Optional<Replacement> withPartEquivalentTo(Effect effect) {
        Logicals logicals = graph.edges().logicals();
        Bits flipped = effect.detectors();
        int[] ends = (flipped.size() % 2 == 0 ? flipped : flipped.plus(Bits.of(graph.boundary()))).toArray();
        int logical = logicals.numberOf(effect.observables());
        for (CycleFamily family : families) {
            Optional<Replacement> found = PartSearch.run(family, logicals, ends, logical);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
