package hookline.engine.distance.bounding;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Configurations;
import hookline.engine.distance.Distance;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.Lightest;
import hookline.engine.distance.ListedLightest;
import hookline.engine.distance.Replacement;
import hookline.engine.distance.Solution;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import hookline.engine.hooks.Explanation;
import hookline.engine.hooks.Hook;
import hookline.engine.hooks.Hooks;
import hookline.fixtures.BruteForce;
import hookline.fixtures.RandomDesigns;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The searches on small error models with no structure, against brute force. */
@Tag("slow")
class DistanceSearchTest {
    private static final int DETECTORS = 9;

    static IntStream seeds() {
        return IntStream.range(0, 300);
    }

    private static Solution solve(Edges edges, int[] chosen, double seconds) {
        return DistanceSearch.run(
                edges,
                chosen,
                () -> new DetectorSeries(DETECTORS, detector -> detector % 2),
                Deadline.inSeconds(seconds));
    }

    private static List<Set<Effect>> listed(Edges edges, Configurations configurations) {
        return IntStream.range(0, configurations.count().intValueExact())
                .mapToObj(i -> configurations.get(BigInteger.valueOf(i)).stream()
                        .mapToObj(edges::effect)
                        .collect(toSet()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsExactlyTheMinimalConfigurationsAndHookClasses(int seed) {
        Random random = new Random(1_000_003L * seed);
        int observables = seed % 10 == 0 ? 70 : 1 + seed % 3;
        List<Effect> effects = RandomDesigns.effects(random, DETECTORS, 16, seed % 2 == 0 ? 2 : 4, observables);
        Edges edges = Edges.of(DETECTORS, effects);
        Solution full = solve(edges, edges.all(), 60);
        List<Set<Effect>> minimal = BruteForce.minimal(effects, DETECTORS + 1);
        assertThat(full.complete()).isTrue();
        assertThat(listed(edges, full.lightest())).containsExactlyInAnyOrderElementsOf(minimal);
        assertThat(full.distance().lower())
                .isEqualTo(
                        minimal.isEmpty() ? Distance.INFINITE : minimal.get(0).size());
        assertThat(full.distance().isSettled()).isTrue();

        int[] counts = new int[edges.count()];
        full.lightest().countByEdge((count, edge) -> counts[edge] += count.intValueExact());
        for (int edge : edges.all()) {
            assertThat(minimal)
                    .filteredOn(each -> each.contains(edges.effect(edge)))
                    .hasSize(counts[edge]);
        }

        int kept = 11;
        Solution subset = solve(edges, Arrays.copyOf(edges.all(), kept), 60);
        Set<Effect> parts = BruteForce.parts(BruteForce.minimal(effects.subList(0, kept), DETECTORS + 1));
        Hooks hooks = new Hooks(
                IntStream.range(kept, edges.count()).toArray(),
                edge -> false,
                full,
                subset,
                any -> true,
                Deadline.inSeconds(60));
        for (Hook hook : hooks.all()) {
            Effect effect = edges.effect(hook.edge());
            assertThat(hook.isBrazen()).isEqualTo(parts.contains(effect));
            assertThat(listed(edges, full.lightest().through(hook.edge())))
                    .containsExactlyInAnyOrderElementsOf(minimal.stream()
                            .filter(each -> each.contains(effect))
                            .toList());
            Explanation explanation = hooks.explain(hook);
            if (explanation.provedLightest()) {
                List<Set<Effect>> lightest = BruteForce.lightest(effects, Set.of(effect), effects.size());
                assertThat(lightest).containsAll(listed(edges, explanation.configurations()));
                assertThat(explanation.configurations().isEmpty()).isEqualTo(lightest.isEmpty());
            }
        }
    }

    /** Every effect is tried as a hook, wide ones too, on graphs whose cycles are long. */
    @ParameterizedTest
    @MethodSource("seeds")
    void findsEveryPartOfAShortestCycle(int seed) {
        Random random = new Random(1_000_003L * seed);
        List<Effect> subset = RandomDesigns.effects(random, DETECTORS, 13, 2, 2);
        List<Set<Effect>> minimal = BruteForce.minimal(subset, DETECTORS + 1);
        Set<Effect> parts = BruteForce.parts(minimal);
        Edges edges = Edges.of(
                DETECTORS,
                Stream.of(subset, parts, RandomDesigns.effects(random, DETECTORS, 200, 4, 2))
                        .flatMap(Collection::stream)
                        .toList());
        Lightest lightest =
                solve(edges, Arrays.copyOf(edges.all(), subset.size()), 60).lightest();
        for (int edge : edges.all()) {
            Optional<Replacement> found = lightest.withPartEquivalentTo(edges.effect(edge));
            assertThat(found.isPresent()).as("%s", edges.effect(edge)).isEqualTo(parts.contains(edges.effect(edge)));
            found.ifPresent(replacement -> {
                assertThat(edges.effect(replacement.replaced())).isEqualTo(edges.effect(edge));
                assertThat(minimal)
                        .contains(replacement.replaced().plus(replacement.rest()).stream()
                                .mapToObj(edges::effect)
                                .collect(toSet()));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theReducedGraphNeverExceedsTheDistance(int seed) {
        List<Effect> effects = RandomDesigns.effects(new Random(1_000_003L * seed), DETECTORS, 14, 5, 2);
        Edges edges = Edges.of(DETECTORS, effects);
        int distance = distanceOf(effects);
        assertThat(ReducedGraph.raise(0, edges, edges.all(), Deadline.inSeconds(60)))
                .isBetween(1, distance);
    }

    /** A chain of stars: each wide fault's four spokes share its weight, and a path crosses two of them. */
    @ParameterizedTest
    @CsvSource({"2, 3", "6, 5", "20, 12"})
    void theReducedGraphCountsHalfOfEachWideFault(int stars, int bound) {
        List<Effect> effects =
                new ArrayList<>(List.of(new Effect(Bits.of(0), Bits.of(0)), new Effect(Bits.of(3 * stars), Bits.ZERO)));
        for (int star = 0; star < stars; star++) {
            effects.add(new Effect(Bits.of(3 * star, 3 * star + 1, 3 * star + 2, 3 * star + 3), Bits.ZERO));
        }
        Edges edges = Edges.of(3 * stars + 1, effects);
        assertThat(ReducedGraph.raise(0, edges, edges.all(), Deadline.inSeconds(60)))
                .isEqualTo(bound);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onAGraphTheReducedGraphGivesTheDistance(int seed) {
        List<Effect> effects = RandomDesigns.effects(new Random(1_000_003L * seed), DETECTORS, 13, 2, 2);
        Edges edges = Edges.of(DETECTORS, effects);
        assertThat(ReducedGraph.raise(0, edges, edges.all(), Deadline.inSeconds(60)))
                .isEqualTo(distanceOf(effects));
    }

    /** With the time for an exhaustive search withheld, a bound above 1 can come only from the quick proofs. */
    @Test
    void quickLowerBoundsOftenRiseAboveOne() {
        assertThat(seeds().filter(seed -> {
                    Edges edges = Edges.of(
                            DETECTORS, RandomDesigns.effects(new Random(1_000_003L * seed), DETECTORS, 15, 3, 2));
                    Solution hurried = solve(edges, edges.all(), 0);
                    return !hurried.complete() && hurried.distance().lower() > 1;
                }))
                .hasSizeGreaterThan(20);
    }

    private static int distanceOf(List<Effect> effects) {
        return BruteForce.minimal(effects, DETECTORS + 1).stream()
                .mapToInt(Set::size)
                .min()
                .orElse(Distance.INFINITE);
    }

    @Test
    void countsBeyondSixtyFourBits() {
        int layers = 45;
        List<Effect> effects = new ArrayList<>();
        for (int from = 0; from < 3; from++) {
            effects.add(new Effect(Bits.of(from), Bits.of(0)));
            effects.add(new Effect(Bits.of(3 * (layers - 1) + from), Bits.ZERO));
            for (int to = 3; to < 3 * layers; to++) {
                effects.add(new Effect(Bits.of(to / 3 * 3 - 3 + from, to), Bits.ZERO));
            }
        }
        Edges edges = Edges.of(3 * layers, effects);
        Solution solution = solve(edges, edges.all(), 60);
        BigInteger paths = BigInteger.valueOf(3).pow(layers);
        assertThat(solution.minimalCount()).hasValue(paths);
        assertThat(edges.effect(solution.lightest().get(paths.subtract(BigInteger.ONE)))
                        .isLogical())
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void boundsHoldAndWitnessesAreLogicalHoweverShortTheTime(int seed) {
        List<Effect> effects = RandomDesigns.effects(new Random(1_000_003L * seed), DETECTORS, 15, 3 + seed % 3, 2);
        Edges edges = Edges.of(DETECTORS, effects);
        int distance = distanceOf(effects);
        Solution hurried = solve(edges, edges.all(), 0);
        assertThat(distance)
                .isBetween(hurried.distance().lower(), hurried.distance().upper());
        Relaxation.oneTypeAtATime(edges, edges.all())
                .map(each -> each.apply(edges, edges.all()))
                .ifPresent(relaxed -> assertThat(
                                solve(relaxed, relaxed.all(), 60).distance().lower())
                        .isLessThanOrEqualTo(distance));
        hurried.witness().ifPresent(witness -> {
            assertThat(edges.effect(witness).isLogical()).isTrue();
            Bits improved = new InformationSets(new Incidence(edges, edges.all()))
                    .improve(witness, distance, Deadline.inSeconds(60));
            assertThat(edges.effect(improved).isLogical()).isTrue();
            assertThat(improved.size()).isEqualTo(distance);
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nestedSetsShareTheirBounds(int seed) {
        List<Effect> effects = RandomDesigns.effects(new Random(7L * seed), DETECTORS, 16, 4, 1);
        Edges edges = Edges.of(DETECTORS, effects);
        BitSet fewer = new BitSet();
        fewer.set(0, 12);
        BitSet all = new BitSet();
        all.set(0, edges.count());
        Solution small = solve(edges, fewer.stream().toArray(), 60);
        Solution large = solve(edges, edges.all(), 60);

        Solution fromSubset = NestedSets.narrow(Map.of(fewer, small, all, barelyStarted(large)))
                .get(all);
        assertThat(fromSubset.distance().upper()).isEqualTo(small.distance().upper());
        assertThat(fromSubset.distance().lower()).isEqualTo(1);
        assertThat(fromSubset.witness()).isEqualTo(small.witness());
        assertThat(fromSubset.minimalCount()).isEmpty();

        Solution fromSuperset = NestedSets.narrow(Map.of(fewer, barelyStarted(small), all, large))
                .get(fewer);
        assertThat(fromSuperset.distance().lower()).isEqualTo(large.distance().lower());
        assertThat(fromSuperset.witness()).isEmpty();
    }

    private static Solution barelyStarted(Solution finished) {
        return new Solution(
                new Distance(1, Distance.INFINITE, "counting"),
                new ListedLightest(finished.graph().edges(), List.of()),
                false,
                finished.graph());
    }
}
