package hookline.engine;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Bits;
import hookline.base.lattice.Box;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import hookline.engine.distance.Distance;
import hookline.engine.distance.weighted.DecoderDefeat;
import hookline.engine.distance.weighted.Likeliest;
import hookline.engine.faults.Effect;
import hookline.engine.faults.ErrorModel;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Separation;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDesigns;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultSetsTest {
    private static final Design BAD = Designs.swappedMemory(5);

    private static Analysis analyze(Design design, Noise noise, Options options) {
        return Analysis.of(Compiled.require(design, noise), options);
    }

    private static Analysis relativeTo(Subset subset) {
        return analyze(BAD, Noise.DEFAULT, Options.DEFAULT.withSubset(subset));
    }

    @Test
    void rulesReachThePapersSetsAndWhatLiesBetween() {
        assertThat(relativeTo(Subset.DIAGONAL.with(Subset.Rule.parse(false, "data-in-round")))
                        .hooks()
                        .all())
                .hasSameSizeAs(
                        relativeTo(Subset.of(FaultSet.PHENOMENOLOGICAL)).hooks().all());
        assertThat(relativeTo(Subset.DIAGONAL.with(Subset.Rule.parse(true, "stage memory")))
                        .hooks()
                        .all())
                .isEmpty();
        assertThat(relativeTo(Subset.DIAGONAL.with(Subset.Rule.parse(true, "stage Output")))
                        .hooks()
                        .all())
                .hasSize(80);
        Analysis oneCheck = relativeTo(Subset.DIAGONAL.with(Subset.Rule.parse(true, "ancilla; region 2..3, 1..2")));
        assertThat(oneCheck.subset().distance().exact()).hasValue(4);
        assertThat(oneCheck.hooks().all().size()).isBetween(60, 75);
        assertThat(oneCheck.ladder().values()).map(Distance::lower).containsExactly(5, 5, 3);
    }

    @Test
    void restrictedPaulisAndZeroProbabilitiesRemoveFaults() {
        Design tall = Designs.memory(Patches.standard(new Box(0, 0, 2, 4), Orders.STANDARD), 3);
        for (Map.Entry<String, Integer> each : Map.of("X", 3, "Z", 5, "xz", 3).entrySet()) {
            assertThat(analyze(tall, new Noise(NoiseModel.CIRCUIT, 0.01, Map.of(), each.getKey()), Options.DEFAULT)
                            .distance()
                            .exact())
                    .hasValue(each.getValue());
        }
        Noise perfectGates = new Noise(NoiseModel.CIRCUIT, 0.01, Map.of(Noise.Place.TWO_QUBIT_GATE, 0.0), "XYZ");
        assertThat(analyze(BAD, perfectGates, Options.DEFAULT).distance().exact())
                .hasValue(5);
        Design saved = BAD.withSettings(BAD.settings().withNoise(perfectGates));
        assertThat(DesignFile.parse(DesignFile.text(saved))).isEqualTo(saved);
    }

    /** Brute force over every mechanism, those that span both graphs too. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void theWeightedDistanceAgreesWithBruteForce(int seed) {
        Random random = new Random(1_000_003L * seed);
        Noise noise = new Noise(
                NoiseModel.CIRCUIT,
                0.001,
                Arrays.stream(Noise.Place.values())
                        .collect(toMap(place -> place, place -> 0.001 + 0.01 * random.nextDouble())),
                "XYZ");
        Channel channel = Compiled.require(
                Designs.memory(
                        RandomDesigns.lineSchedule(random, Template.MEMORY.at(2).codeAt(1)), 2),
                noise);
        Faults faults = Faults.of(channel.circuit());
        Separation separation = Separation.of(faults);
        Map<Effect, Double> weights = ErrorModel.of(separation).mechanisms().stream()
                .collect(toMap(
                        each -> separation.edges().effect(Bits.of(each.edges().toArray())),
                        ErrorModel.Mechanism::weight));
        double least = Double.POSITIVE_INFINITY;
        for (Effect first : weights.keySet()) {
            for (Effect second : weights.keySet()) {
                least = Math.min(
                        least,
                        first.isLogical()
                                ? weights.get(first)
                                : first.plus(second).isLogical() ? weights.get(first) + weights.get(second) : least);
            }
        }
        Likeliest likeliest = Analysis.of(channel, Options.DEFAULT.withWeights(true))
                .likeliest()
                .orElseThrow();
        assertThat(least)
                .isLessThan(3 * Collections.min(weights.values()))
                .isBetween(likeliest.lower() - 1e-9, likeliest.upper() + 1e-9);
        assertThat(likeliest.isExact()).isTrue();
    }

    @Test
    void rareHooksLeaveALongerStringTheLikeliest() {
        Analysis analysis = analyze(
                BAD,
                new Noise(NoiseModel.CIRCUIT, 0.01, Map.of(Noise.Place.TWO_QUBIT_GATE, 1e-9), "XYZ"),
                Options.DEFAULT.withWeights(true));
        Bits likeliest = analysis.likeliest().orElseThrow().configuration();
        assertThat(likeliest.size()).isEqualTo(5);
        assertThat(analysis.edges().effect(likeliest).isLogical()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void everyLightestCorrectionOfTheDefeatingPartFails(int size) {
        Analysis analysis = Designs.analyze(Template.MEMORY.at(size, 2));
        List<Effect> edges = Arrays.stream(analysis.edges().all())
                .mapToObj(analysis.edges()::effect)
                .toList();
        DecoderDefeat defeat =
                analysis.defeat(analysis.full().witness().orElseThrow().toList());
        Effect happened = analysis.edges().effect(defeat.enough());
        assertThat(defeat.enough().size()).isEqualTo(size / 2 + 1);
        assertThat(Stream.concat(
                                Stream.of(Effect.NONE),
                                edges.stream().filter(edge -> defeat.rest().size() == 1))
                        .filter(guess -> guess.detectors().equals(happened.detectors())))
                .isNotEmpty()
                .allMatch(guess -> guess.plus(happened).isLogical());
    }
}
