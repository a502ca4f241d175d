package hookline.engine.distance.bounding;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Noise;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.Solution;
import hookline.engine.distance.exact.ClusterSearch;
import hookline.engine.distance.exact.Seeds;
import hookline.engine.distance.exact.ShortestCycles;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Separation;
import hookline.fixtures.BruteForce;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Graphs with long cycles and random pairs of edges, which cross and nest in any way, against exhaustive searches. */
class PairSearchTest {
    private static final Deadline NEVER = Deadline.inSeconds(Double.MAX_VALUE);

    /** A ring with short chords. It passes through the boundary in two cases of three. */
    private static List<Effect> effects(Random random, int vertices, int chords, int pairs) {
        int boundary = random.nextInt(3) == 0 ? -1 : 0;
        List<Bits> gauge = Stream.generate(() -> Bits.of(random.ints(random.nextInt(2), 0, 2)))
                .limit(vertices)
                .toList();
        List<Integer> names =
                new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
        Collections.shuffle(names, random);
        List<Effect> narrow = new ArrayList<>();
        for (int i = 0; i < vertices + chords; i++) {
            int from = i < vertices ? i : random.nextInt(vertices);
            int to = from + (i < vertices ? 1 : 2 + random.nextInt(2));
            Bits crossing = to >= vertices ? Bits.of(0) : Bits.ZERO;
            narrow.add(new Effect(
                    Bits.of(from, to % vertices).filter(end -> end != boundary).map(names::get),
                    crossing.plus(gauge.get(from)).plus(gauge.get(to % vertices))));
        }
        Set<Effect> all = new LinkedHashSet<>(narrow);
        for (int i = 0; i < pairs; i++) {
            Effect sum = narrow.get(random.nextInt(narrow.size())).plus(narrow.get(random.nextInt(narrow.size())));
            if (!sum.isNarrow()) {
                all.add(sum);
            }
        }
        return List.copyOf(all);
    }

    private static Optional<Solution> solve(Edges edges) {
        return PairSearch.of(edges, edges.all())
                .map(search -> search.listed(search.bounds(0, NEVER, any -> {}), NEVER));
    }

    private static List<Set<Effect>> listed(Edges edges, Solution solution) {
        return IntStream.range(0, solution.lightest().count().intValueExact())
                .mapToObj(i -> solution.lightest().get(BigInteger.valueOf(i)).stream()
                        .mapToObj(edges::effect)
                        .collect(toSet()))
                .toList();
    }

    @Test
    void listsTheMinimalConfigurationsThatAreOneCycle() {
        int lowered = 0;
        for (int seed = 0; seed < 80; seed++) {
            List<Effect> effects = effects(new Random(7919L * seed), 9, 3, 9);
            Edges edges = Edges.of(9, effects);
            Optional<Solution> found = solve(edges);
            if (found.isEmpty()) {
                continue;
            }
            List<Set<Effect>> minimal = BruteForce.minimal(effects, 9);
            List<Effect> narrow = effects.stream().filter(Effect::isNarrow).toList();
            assertThat(found.get().distance().exact()).hasValue(minimal.get(0).size());
            assertThat(found.get().complete()).isTrue();
            assertThat(listed(edges, found.get()))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(minimal.stream()
                            .filter(each -> canBeOneCycle(List.copyOf(each), narrow, List.of()))
                            .toList());
            lowered += BruteForce.minimal(narrow, minimal.get(0).size()).isEmpty() ? 1 : 0;
        }
        assertThat(lowered).isGreaterThan(20);
    }

    private static boolean canBeOneCycle(List<Effect> faults, List<Effect> narrow, List<Effect> cycle) {
        if (faults.isEmpty()) {
            // Each vertex has two of the edges, and without any one of them the rest are a path.
            List<Bits> ends = cycle.stream().map(Effect::detectors).toList();
            Span span = new Span();
            return ends.stream().filter(span::grow).count() == ends.size() - 1
                    && ends.stream().flatMapToInt(Bits::stream).distinct().count() * 2
                            == ends.stream().mapToInt(Bits::size).sum()
                    && Set.copyOf(cycle).size() == cycle.size();
        }
        Effect fault = faults.get(0);
        Stream<List<Effect>> splits = fault.isNarrow()
                ? Stream.of(List.of(fault))
                : narrow.stream()
                        .filter(half -> narrow.contains(fault.plus(half)))
                        .map(half -> List.of(half, fault.plus(half)));
        return splits.anyMatch(split -> canBeOneCycle(
                faults.subList(1, faults.size()),
                narrow,
                Stream.concat(cycle.stream(), split.stream()).toList()));
    }

    /** Here several credits are open at once. */
    @Test
    void findsTheDistanceOfLongCycles() {
        for (int seed = 0; seed < 200; seed++) {
            List<Effect> effects = effects(new Random(7919L * seed), 16, 3, 8 + seed % 30);
            Edges edges = Edges.of(16, effects);
            Solution found = PairSearch.of(edges, edges.all()).orElseThrow().bounds(0, NEVER, any -> {});
            assertThat(found.distance().exact()).as("seed %d", seed).hasValue(overAllEffects(effects, 16));
            assertThat(edges.effect(found.witness().orElseThrow()).isLogical()).isTrue();
        }
    }

    /** The distance, by a breadth-first search of every effect that the faults can add up to. */
    private static int overAllEffects(List<Effect> effects, int detectors) {
        int[] masks = effects.stream()
                .mapToInt(effect -> effect.detectors().plus(effect.observables().map(each -> each + detectors)).stream()
                        .map(bit -> 1 << bit)
                        .sum())
                .toArray();
        byte[] reachedAt = new byte[4 << detectors];
        IntArrayList queue = IntArrayList.from(0);
        for (int head = 0; ; head++) {
            for (int mask : masks) {
                int next = queue.get(head) ^ mask;
                if (next != 0 && reachedAt[next] == 0) {
                    reachedAt[next] = (byte) (reachedAt[queue.get(head)] + 1);
                    if (next % (1 << detectors) == 0) {
                        return reachedAt[next];
                    }
                    queue.add(next);
                }
            }
        }
    }

    /** Thinning a circuit's edges makes its cycles wind, so that the shortest one often overstates the distance. */
    @Test
    void agreesWithTheSearchOfClustersOnAThinnedYMeasurement() {
        Edges whole = Separation.of(Faults.of(Compiled.require(Template.MEASURE_Y.at(3), Noise.DEFAULT)
                        .program()))
                .edges();
        List<Effect> all = IntStream.of(whole.all()).mapToObj(whole::effect).toList();
        int overstated = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(7919L * seed);
            List<Effect> narrow = all.stream()
                    .filter(each -> each.isNarrow() && random.nextInt(4) == 0)
                    .toList();
            Set<Effect> sums = narrow.stream()
                    .flatMap(half -> narrow.stream().map(half::plus))
                    .collect(toSet());
            Edges edges = Edges.of(
                    whole.detectorCount(),
                    Stream.concat(narrow.stream(), all.stream().filter(each -> !each.isNarrow() && sums.contains(each)))
                            .toList());
            Optional<Solution> found = solve(edges);
            if (found.isPresent()) {
                int distance = found.get().distance().lower();
                Incidence index = new Incidence(edges, edges.all());
                ClusterSearch clusters = new ClusterSearch(index, Seeds.logical(index), distance, ClusterSearch.MOST);
                clusters.advance(NEVER);
                assertThat(clusters.found())
                        .contains(found.get().lightest().first())
                        .allMatch(each -> each.size() == distance);
                overstated += ShortestCycles.of(found.get().graph()).first().size() > distance ? 1 : 0;
            }
        }
        assertThat(overstated).isPositive();
    }

    @Test
    void declinesAFaultThatIsNoSumOfTwoEdges() {
        Edges edges = Edges.of(
                3,
                Stream.of("D0 L0", "D0 D1", "D1 D2", "D2", "D0 D1 D2 L1")
                        .map(Effect::parse)
                        .toList());
        assertThat(PairSearch.of(edges, edges.all())).isEmpty();
    }
}
