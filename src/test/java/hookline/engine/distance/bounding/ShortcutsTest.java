package hookline.engine.distance.bounding;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.engine.distance.ClusterFilter;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.Solution;
import hookline.engine.distance.exact.ClusterSearch;
import hookline.engine.distance.exact.Seeds;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The shortcuts of the exact search, on models that repeat in space and time as real ones do. The reference counts the
 * lightest sets with every possible effect, edge by edge.
 */
@Tag("slow")
class ShortcutsTest {
    private static final int OBSERVABLES = 2;
    private static final Deadline NEVER = Deadline.inSeconds(1e6);

    private record Ring(int checks, int rounds, Edges edges) {
        /** A few random shapes of edge, each at every check of every round. One seed in three breaks the pattern somewhere. */
        static Ring random(int seed) {
            Random random = new Random(1_000_003L * seed);
            int rounds = List.of(1, 2, 2, 4).get(seed % 4);
            int checks = rounds == 1 ? 13 + random.nextInt(3) : 16 / rounds - random.nextInt(2);
            List<Effect> effects = new ArrayList<>();
            for (int shape = 0; shape < 3; shape++) {
                int[] offsets = shape == 0
                        ? new int[] {0, 2}
                        : random.ints(0, shape == 1 ? 4 : 8)
                                .distinct()
                                .limit(shape + 1L + random.nextInt(shape))
                                .toArray();
                int seen = random.nextInt(4);
                for (int at = 0; at < checks * rounds; at++) {
                    effects.add(placed(offsets, at % checks, at / checks, checks, rounds, seed % 5 == 0 && at == seen));
                }
            }
            if (seed % 3 == 0) {
                effects.remove(random.nextInt(effects.size()));
            }
            return new Ring(checks, rounds, Edges.of(checks * rounds, effects));
        }

        /** An offset is twice a step round the ring, plus a step in time. L0 counts the ends that pass the ring's seam. */
        private static Effect placed(int[] offsets, int check, int round, int checks, int rounds, boolean flipsSecond) {
            Bits detectors = Bits.of(Arrays.stream(offsets)
                    .map(each -> (round + each % 2) % rounds * checks + (check + each / 2) % checks)
                    .toArray());
            Bits observables = Bits.of(Arrays.stream(offsets)
                    .filter(each -> check + each / 2 >= checks)
                    .map(each -> 0)
                    .toArray());
            return new Effect(detectors, flipsSecond ? observables.plus(Bits.of(1)) : observables);
        }

        DetectorSeries names() {
            return new DetectorSeries(checks * rounds, detector -> detector % checks);
        }

        Incidence index() {
            return new Incidence(edges, edges.all(), detector -> detector % checks);
        }
    }

    private record Minimal(int weight, long count) {
        static Minimal of(Edges edges) {
            int[] weights = new int[1 << (edges.detectorCount() + OBSERVABLES)];
            long[] counts = new long[weights.length];
            Arrays.fill(weights, 1, weights.length, 1000);
            counts[0] = 1;
            for (int edge : edges.all()) {
                Effect effect = edges.effect(edge);
                int flips = effect.detectors().stream()
                                .map(each -> 1 << (each + OBSERVABLES))
                                .sum()
                        + effect.observables().stream().map(each -> 1 << each).sum();
                for (int sum = 0; sum < weights.length; sum++) {
                    int lighter = weights[sum] < weights[sum ^ flips] ? sum : sum ^ flips;
                    int heavier = lighter ^ flips;
                    if (sum < (sum ^ flips) && weights[lighter] < weights[heavier]) {
                        counts[heavier] =
                                counts[lighter] + (weights[heavier] == weights[lighter] + 1 ? counts[heavier] : 0);
                        weights[heavier] = weights[lighter] + 1;
                    }
                }
            }
            int least = Arrays.stream(weights, 1, 1 << OBSERVABLES).min().orElseThrow();
            return new Minimal(
                    least,
                    IntStream.range(1, 1 << OBSERVABLES)
                            .filter(sum -> weights[sum] == least)
                            .mapToLong(sum -> counts[sum])
                            .sum());
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    private static List<Bits> search(Incidence index, Seeds seeds, int weight) {
        ClusterSearch search = new ClusterSearch(index, seeds, weight, ClusterSearch.MOST);
        search.advance(NEVER);
        assertThat(search.isExhausted()).isTrue();
        return search.found();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noShortcutLosesAMinimalConfiguration(int seed) {
        Ring ring = Ring.random(seed);
        Minimal plain = Minimal.of(ring.edges());
        Incidence index = ring.index();
        Solution solution = DistanceSearch.run(ring.edges(), ring.edges().all(), ring::names, NEVER);
        assertThat(solution.distance().exact()).hasValue(plain.weight());
        assertThat(solution.minimalCount()).hasValue(BigInteger.valueOf(plain.count()));
        List<Bits> all = search(index, Seeds.allMinimal(index), plain.weight());
        assertThat(all).hasSize((int) plain.count());
        assertThat(search(index, Seeds.oneMinimal(index, NEVER), plain.weight()))
                .isNotEmpty()
                .isSubsetOf(all);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRelaxationNeverRaisesTheDistanceAndItsSieveLosesNothing(int seed) {
        Ring ring = Ring.random(seed);
        Minimal plain = Minimal.of(ring.edges());
        Incidence index = ring.index();
        for (Relaxation relaxation : Relaxation.all(index, ring.names())) {
            Edges relaxed = relaxation.apply(ring.edges(), index.chosen);
            Solution easier = DistanceSearch.run(relaxed, relaxed.all(), ring::names, NEVER);
            assertThat(easier.distance().lower()).as(relaxation.name()).isLessThanOrEqualTo(plain.weight());
            Optional<int[]> images = relaxation.soleImages(index, relaxed);
            if (easier.distance().lower() == plain.weight() && images.isPresent()) {
                ClusterSearch sifted =
                        new ClusterSearch(index, Seeds.logical(index), plain.weight(), ClusterSearch.MOST);
                sifted.advance(
                        ClusterFilter.ofParts(easier.lightest(), images.get()).orElseThrow(), NEVER);
                assertThat(sifted.found()).as(relaxation.name()).hasSize((int) plain.count());
            }
        }
    }

    @Test
    void theModelsGiveEveryShortcutWork() {
        List<Ring> rings = seeds().mapToObj(Ring::random).toList();
        assertThat(rings)
                .filteredOn(ring -> Seeds.oneMinimal(ring.index(), NEVER).edges().length <= 3
                        && !ring.edges().areGraphLike())
                .hasSizeGreaterThan(20);
        assertThat(rings)
                .filteredOn(ring -> Seeds.allMinimal(ring.index()).detours().size(0) > 0)
                .hasSizeGreaterThan(20);
        assertThat(rings)
                .filteredOn(ring ->
                        !ring.edges().areGraphLike() && Minimal.of(ring.edges()).weight() >= 6)
                .hasSizeGreaterThan(5);
    }

    @Test
    void anObservableMayHaveAnyNumber() {
        Ring ring = Ring.random(1);
        Edges renamed = Edges.of(
                ring.edges().detectorCount(),
                Arrays.stream(ring.edges().all())
                        .mapToObj(ring.edges()::effect)
                        .map(effect -> new Effect(
                                effect.detectors(), effect.observables().map(each -> Integer.MAX_VALUE - 1 - each)))
                        .toList());
        Function<Edges, List<Integer>> bounds =
                edges -> Relaxation.all(new Incidence(edges, edges.all()), ring.names()).stream()
                        .filter(relaxation -> relaxation.name().contains("time"))
                        .map(relaxation -> DistanceSearch.bounds(
                                        relaxation.apply(edges, edges.all()), ring::names, NEVER)
                                .lower())
                        .toList();
        assertThat(bounds.apply(renamed)).hasSize(2).isEqualTo(bounds.apply(ring.edges()));
    }

    /** Turning the triangle keeps its edges, but takes a trivial loop to a logical one. */
    @Test
    void aSymmetryMustKeepTheObservables() {
        List<Effect> effects = new ArrayList<>();
        for (int corner = 0; corner < 3; corner++) {
            effects.add(new Effect(Bits.of(corner, (corner + 1) % 3), Bits.of(0)));
            effects.add(new Effect(Bits.of(corner), Bits.ZERO));
        }
        Edges symmetric = Edges.of(3, effects);
        assertThat(Seeds.oneMinimal(new Incidence(symmetric, symmetric.all()), NEVER)
                        .edges())
                .hasSize(1);
        effects.set(0, new Effect(Bits.of(0, 1), Bits.ZERO));
        effects.set(4, new Effect(Bits.of(0, 2), Bits.of(1)));
        Edges lopsided = Edges.of(3, effects);
        assertThat(Seeds.oneMinimal(new Incidence(lopsided, lopsided.all()), NEVER)
                        .turn()[0])
                .isNotZero();
    }
}
