package hookline.engine;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Bits;
import hookline.circuit.Circuit;
import hookline.circuit.Fault;
import hookline.circuit.FaultSet;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.compiler.Compiled;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import hookline.engine.hooks.Explanation;
import hookline.engine.hooks.Hook;
import hookline.fixtures.BruteForce;
import hookline.fixtures.Designs;
import hookline.fixtures.ForwardSimulation;
import hookline.fixtures.PaperAlgorithms;
import hookline.fixtures.RandomDesigns;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole engine, on random patches with random valid schedules, against plain algorithms. */
class RandomPatchTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private static Analysis analyze(int seed, int largest, boolean wide) {
        Design design = RandomDesigns.memory(new Random(1_000_003L * seed + largest), largest, wide);
        return Designs.analyze(design, seed % 2 == 0 ? FaultSet.DIAGONAL : FaultSet.PHENOMENOLOGICAL);
    }

    private static List<Effect> effects(Analysis analysis, boolean withHooks) {
        return Arrays.stream(analysis.edges().all())
                .filter(edge -> withHooks || analysis.hooks().at(edge).isEmpty())
                .mapToObj(analysis.edges()::effect)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithAlgorithmOne(int seed) {
        Analysis analysis = analyze(seed, 6, false);
        List<Effect> full = effects(analysis, true);
        List<Effect> subset = effects(analysis, false);
        double distance = PaperAlgorithms.distance(full);
        double subsetDistance = PaperAlgorithms.distance(subset);
        assertThat(analysis.distance().exact()).hasValue((int) distance);
        assertThat(analysis.subset().distance().exact()).hasValue((int) subsetDistance);
        for (Hook hook : analysis.hooks().all()) {
            Effect effect = analysis.edges().effect(hook.edge());
            assertThat(hook.isHazardous())
                    .as("hazardous %s", effect)
                    .isEqualTo(PaperAlgorithms.isHazardous(full, distance, effect));
            assertThat(hook.isBrazen())
                    .as("brazen %s", effect)
                    .isEqualTo(PaperAlgorithms.isBrazen(subset, subsetDistance, effect));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithBruteForce(int seed) {
        Analysis analysis = analyze(seed, 3, seed % 4 >= 2);
        List<Set<Effect>> minimal = BruteForce.minimal(effects(analysis, true), 3);
        Set<Effect> parts = BruteForce.parts(BruteForce.minimal(effects(analysis, false), 3));
        assertThat(analysis.distance().exact()).hasValue(minimal.get(0).size());
        assertThat(analysis.full().minimalCount()).hasValue(BigInteger.valueOf(minimal.size()));
        for (Hook hook : analysis.hooks().all()) {
            Effect effect = analysis.edges().effect(hook.edge());
            assertThat(hook.isUndecided()).isFalse();
            assertThat(hook.isHazardous()).isEqualTo(minimal.stream().anyMatch(each -> each.contains(effect)));
            assertThat(hook.isBrazen()).isEqualTo(parts.contains(effect));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyConfigurationShownIsLogicalWhenSimulatedForwards(int seed) {
        Analysis analysis = analyze(seed, 5, seed % 4 == 3);
        List<Bits> shown = new ArrayList<>();
        Analysis.LADDER.forEach(
                model -> shown.add(analysis.solution(model).witness().orElseThrow()));
        for (Hook hook : analysis.hooks().all()) {
            Explanation explanation = analysis.hooks().explain(hook);
            if (!explanation.configurations().isEmpty()) {
                assertThat(explanation.configurations().first().contains(hook.edge()))
                        .isTrue();
                shown.add(explanation.configurations().first());
            }
            explanation
                    .replacement()
                    .ifPresent(replacement -> shown.add(replacement.replaced().plus(replacement.rest())));
        }
        List<Instruction> circuit = analysis.circuit().circuit().unrolled();
        for (Bits configuration : shown) {
            List<Fault> faults = configuration.stream()
                    .mapToObj(edge -> analysis.story(edge).fault())
                    .toList();
            Effect effect = ForwardSimulation.effectOf(circuit, faults);
            assertThat(effect.detectors()).isEqualTo(Bits.ZERO);
            assertThat(effect.observables()).isNotEqualTo(Bits.ZERO);
        }
    }

    /** In a CSS circuit the edges are the effects of the faults that have only X or only Z in them. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void edgesAreTheSimulatedEffectsOfEachFaultSet(int seed) {
        Design design = RandomDesigns.memory(new Random(1_000_003L * seed), 3, seed % 2 == 1);
        for (NoiseModel subset : List.of(NoiseModel.PHENOMENOLOGICAL, NoiseModel.DIAGONAL)) {
            assertThat(effects(Designs.analyze(design, subset.faultSet().orElseThrow()), false))
                    .hasSameElementsAs(simulatedEdges(design, subset));
        }
        assertThat(effects(Designs.analyze(design), true))
                .hasSameElementsAs(simulatedEdges(design, NoiseModel.CIRCUIT));
    }

    private static Set<Effect> simulatedEdges(Design design, NoiseModel model) {
        Circuit circuit = Compiled.require(design, new Noise(model, 0.001)).circuit();
        List<Instruction> unrolled = circuit.unrolled();
        Faults faults = Faults.of(circuit);
        Set<Effect> edges = new HashSet<>();
        faults.forEach(faults.all(), fault -> {
            Effect effect = ForwardSimulation.effectOf(unrolled, List.of(fault));
            assertThat(faults.effectOf(fault)).isEqualTo(effect);
            if (fault.error().bits().stream().map(bit -> bit % 2).distinct().count() < 2
                    && !effect.equals(Effect.NONE)) {
                edges.add(effect);
            }
        });
        return edges;
    }

    @Test
    void theRandomPatchesCoverEveryKindOfHook() {
        Set<String> classes = seeds().mapToObj(seed -> analyze(seed, 6, false))
                .flatMap(analysis -> analysis.hooks().all().stream())
                .map(Hook::classes)
                .collect(toSet());
        assertThat(classes).containsExactlyInAnyOrder("harmless", "hazardous", "brazen", "brazen and hazardous");
        assertThat(seeds().filter(seed ->
                        !analyze(seed, 3, seed % 4 >= 2).full().graph().isWhole()))
                .isNotEmpty();
    }
}
