package hookline.engine.distance.bounding;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.Workers;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Incidence;
import hookline.engine.faults.Edges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A randomized search for light logical configurations. Each trial orders some edges at random and takes the first
 * independent ones as a basis; any other edge, or pair of them, then closes one undetected configuration. This is
 * information-set decoding, in the form of Lee and Brickell (1988).
 */
final class InformationSets {
    private static final int MOST_EDGES = 4_000;
    private static final int MOST_PAIRED = 500;

    /** A sum of edges: what it flips, which basis edges it holds, and a linear hash of its observables. */
    private record Sum(BitSet detectors, BitSet basisEdges, long observables, int edge) {}

    private final Incidence index;
    private final Edges edges;
    private final SplittableRandom seeds = new SplittableRandom(1);
    private final int[] detectors;
    private final AtomicReference<Bits> best = new AtomicReference<>(Bits.ZERO);

    InformationSets(Incidence index) {
        this.index = index;
        edges = index.edges;
        detectors = index.detectors();
    }

    /** The lightest configuration known once time is up, or once one has the weight that is sought. */
    Bits improve(Bits known, int sought, Deadline deadline) {
        best.set(known);
        List<SplittableRandom> randoms =
                Stream.generate(seeds::split).limit(Workers.COUNT).toList();
        Workers.onAllCores(worker -> {
            SplittableRandom random = randoms.get(worker);
            while (best().size() > sought && !deadline.passed()) {
                trial(random.nextBoolean() ? inWindow(random) : aroundBest(random));
            }
        });
        return best();
    }

    private Bits best() {
        return requireNonNull(best.get());
    }

    /** Detectors are numbered in order of time, and a light configuration seldom spans many rounds. Narrow edges may go first. */
    private int[] inWindow(SplittableRandom random) {
        int length = (int) Math.pow(detectors.length + 1.0, Math.sqrt(random.nextDouble()));
        int start = random.nextInt(detectors.length - length + 1);
        double bias = 3 * random.nextDouble();
        return firstBy(
                Arrays.stream(index.chosen)
                        .filter(edge -> edges.size(edge) > 0
                                && edges.detector(edge, 0) >= detectors[start]
                                && edges.detector(edge, edges.size(edge) - 1) <= detectors[start + length - 1]),
                edge -> bias * edges.size(edge) + random.nextGaussian());
    }

    /** Edges that stay on the detectors of the best configuration go first, which finds the shortcuts in it. */
    private int[] aroundBest(SplittableRandom random) {
        Set<Integer> near = best().stream()
                .flatMap(edge -> edges.effect(edge).detectors().stream())
                .boxed()
                .collect(toSet());
        double noise = 0.2 + random.nextDouble();
        return firstBy(
                near.stream().flatMapToInt(index::edgesAt).distinct(),
                edge -> IntStream.range(0, edges.size(edge))
                                .mapToDouble(i -> near.contains(edges.detector(edge, i)) ? -0.3 : 1)
                                .sum()
                        + noise * random.nextGaussian());
    }

    private static int[] firstBy(IntStream candidates, IntToDoubleFunction key) {
        return candidates
                .mapToLong(edge -> (long) (1000 * key.applyAsDouble(edge)) << 32 | edge)
                .sorted()
                .limit(MOST_EDGES)
                .mapToInt(keyed -> (int) keyed)
                .toArray();
    }

    private void trial(int[] order) {
        IntIntHashMap rows = new IntIntHashMap();
        IntObjectHashMap<Sum> pivots = new IntObjectHashMap<>();
        IntArrayList basis = new IntArrayList();
        List<Sum> closed = new ArrayList<>();
        for (int edge : order) {
            Cancellation.check();
            Sum sum = reduced(edge, rows, pivots);
            if (sum.detectors().isEmpty()) {
                closed.add(sum);
                continue;
            }
            sum.basisEdges().set(basis.size());
            basis.add(edge);
            pivots.put(sum.detectors().length(), sum);
        }
        closed.stream()
                .filter(sum -> sum.observables() != 0)
                .forEach(sum -> offer(basis, sum.basisEdges(), sum.edge()));
        BitSet both = new BitSet();
        for (int i = 0; i < Math.min(MOST_PAIRED, closed.size()); i++) {
            for (int j = 0; j < i; j++) {
                if (closed.get(i).observables() != closed.get(j).observables()) {
                    both.clear();
                    both.or(closed.get(i).basisEdges());
                    both.xor(closed.get(j).basisEdges());
                    offer(basis, both, closed.get(i).edge(), closed.get(j).edge());
                }
            }
        }
    }

    private Sum reduced(int edge, IntIntHashMap rows, IntObjectHashMap<Sum> pivots) {
        BitSet flipped = new BitSet();
        BitSet basisEdges = new BitSet();
        for (int i = 0; i < edges.size(edge); i++) {
            rows.putIfAbsent(edges.detector(edge, i), rows.size());
            flipped.set(rows.get(edges.detector(edge, i)));
        }
        long observables = edges.logical(edge) == 0
                ? 0
                : edges.effect(edge).observables().stream()
                        .mapToLong(each -> new SplittableRandom(each).nextLong())
                        .reduce(0, (a, b) -> a ^ b);
        for (Sum pivot = pivots.get(flipped.length()); pivot != null; pivot = pivots.get(flipped.length())) {
            flipped.xor(pivot.detectors());
            basisEdges.xor(pivot.basisEdges());
            observables ^= pivot.observables();
        }
        return new Sum(flipped, basisEdges, observables, edge);
    }

    /** One of equal weight is taken too, so that the search wanders. A hash that is not zero proves that an observable flips. */
    private void offer(IntArrayList basis, BitSet basisEdges, int... others) {
        if (basisEdges.cardinality() + others.length <= best().size()) {
            Bits found = Bits.of(IntStream.concat(basisEdges.stream().map(basis::get), Arrays.stream(others)));
            best.accumulateAndGet(found, (old, offered) -> offered.size() <= old.size() ? offered : old);
        }
    }
}
