package hookline.engine.distance.exact;

import static java.util.stream.Collectors.groupingBy;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.engine.distance.Configurations;
import hookline.engine.distance.DecodingGraph;
import hookline.engine.distance.Lightest;
import hookline.engine.distance.Replacement;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The shortest cycles of a graph that a change of basis gave, in terms of the original edges and detectors. */
public final class RebasedLightest implements Lightest {

    private final int[] chosen;
    private final Edges rebased;
    private final Lightest cycles;
    private final Span syndromes;

    private RebasedLightest(Edges edges, int[] chosen, List<Bits> flipped, List<Bits> ends) {
        this.chosen = chosen;
        // Any vertex can be the boundary. The busiest leaves the fewest cycles that need a search of their own.
        Map<Integer, Long> degrees = ends.stream()
                .flatMap(each -> each.stream().boxed())
                .collect(groupingBy(vertex -> vertex, Collectors.counting()));
        int boundary = Collections.max(degrees.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        int[] numbers =
                degrees.keySet().stream().mapToInt(vertex -> vertex).sorted().toArray();
        rebased = Edges.of(
                numbers.length,
                IntStream.range(0, chosen.length)
                        .mapToObj(i -> new Effect(
                                ends.get(i)
                                        .filter(vertex -> vertex != boundary)
                                        .map(vertex -> Arrays.binarySearch(numbers, vertex)),
                                edges.effect(chosen[i]).observables()))
                        .toList());
        cycles = ShortestCycles.of(new DecodingGraph(rebased, rebased.all()));
        syndromes = Span.labelled(flipped, each -> each);
    }

    /** {@code chosen} must be in ascending order. */
    public static Optional<Lightest> of(Edges edges, int[] chosen, Deadline deadline) {
        List<Bits> flipped = Arrays.stream(chosen)
                .mapToObj(edge -> edges.effect(edge).detectors())
                .toList();
        return GraphRealization.of(flipped, deadline).map(ends -> new RebasedLightest(edges, chosen, flipped, ends));
    }

    private Bits original(Bits configuration) {
        return configuration.map(i -> chosen[i]);
    }

    @Override
    public BigInteger count() {
        return cycles.count();
    }

    @Override
    public Bits get(BigInteger index) {
        return original(cycles.get(index));
    }

    @Override
    public boolean uses(int edge) {
        int index = Arrays.binarySearch(chosen, edge);
        return index >= 0 && cycles.uses(index);
    }

    @Override
    public Configurations through(int edge) {
        Configurations through =
                uses(edge) ? cycles.through(Arrays.binarySearch(chosen, edge)) : Configurations.listed(List.of());
        return Configurations.numbered(through::count, index -> original(through.get(index)));
    }

    @Override
    public Optional<Replacement> withPartEquivalentTo(Effect effect) {
        return syndromes
                .express(effect.detectors())
                .flatMap(same -> cycles.withPartEquivalentTo(
                        new Effect(rebased.effect(same).detectors(), effect.observables())))
                .map(found -> new Replacement(original(found.replaced()), original(found.rest())));
    }

    @Override
    public void countByEdge(ObjIntConsumer<BigInteger> countAndEdge) {
        cycles.countByEdge((count, index) -> countAndEdge.accept(count, chosen[index]));
    }
}
