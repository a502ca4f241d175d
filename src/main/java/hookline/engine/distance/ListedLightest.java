package hookline.engine.distance;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Buckets;
import hookline.base.algebra.Span;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lightest configurations, from a search that met them one by one. */
public final class ListedLightest implements Lightest {
    private final List<Bits> configurations;
    private final Edges edges;

    private final Buckets byEdge;
    private final Buckets byDetector;

    public ListedLightest(Edges edges, List<Bits> configurations) {
        this.configurations = List.copyOf(configurations);
        this.edges = edges;
        byEdge = index(edges.count(), Bits::stream);
        byDetector = index(
                edges.detectorCount(),
                each -> each.stream()
                        .flatMap(edge -> edges.effect(edge).detectors().stream())
                        .distinct());
    }

    private Buckets index(int keyCount, Function<Bits, IntStream> keysOf) {
        IntArrayList keys = new IntArrayList();
        IntArrayList numbers = new IntArrayList();
        for (int number = 0; number < configurations.size(); number++) {
            Cancellation.check();
            for (int key : keysOf.apply(configurations.get(number)).toArray()) {
                keys.add(key);
                numbers.add(number);
            }
        }
        return new Buckets(keyCount, keys, numbers);
    }

    private Stream<Bits> listedUnder(Buckets index, int key) {
        return index.values(key).mapToObj(configurations::get);
    }

    @Override
    public BigInteger count() {
        return BigInteger.valueOf(configurations.size());
    }

    @Override
    public Bits get(BigInteger index) {
        return configurations.get(index.intValueExact());
    }

    @Override
    public boolean uses(int edge) {
        return byEdge.size(edge) > 0;
    }

    @Override
    public Configurations through(int edge) {
        return Configurations.listed(listedUnder(byEdge, edge).toList());
    }

    @Override
    public void countByEdge(ObjIntConsumer<BigInteger> countAndEdge) {
        IntStream.range(0, edges.count())
                .filter(this::uses)
                .forEach(edge -> countAndEdge.accept(BigInteger.valueOf(byEdge.size(edge)), edge));
    }

    @Override
    public Optional<Replacement> withPartEquivalentTo(Effect effect) {
        Stream<Bits> candidates = effect.detectors().isZero()
                ? configurations.stream()
                : listedUnder(byDetector, effect.detectors().get(0));
        Bits goal = flips(effect);
        return candidates.flatMap(each -> split(each, goal).stream()).findFirst();
    }

    /** The edges of a lightest configuration have independent effects, so elimination finds the only such part. */
    private Optional<Replacement> split(Bits configuration, Bits goal) {
        Span span = new Span();
        configuration.stream().forEach(edge -> span.add(flips(edges.effect(edge)), edge));
        return span.express(goal).map(part -> new Replacement(part, configuration.plus(part)));
    }

    private Bits flips(Effect effect) {
        return effect.detectors().plus(effect.observables().map(each -> -1 - each));
    }
}
