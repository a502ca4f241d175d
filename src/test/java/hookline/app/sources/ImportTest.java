package hookline.app.sources;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.circuit.Circuit;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.stim.CrumbleLink;
import hookline.circuit.stim.StimText;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.design.file.Sample;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.Subset;
import hookline.engine.distance.Distance;
import hookline.engine.distance.weighted.Likeliest;
import hookline.engine.faults.Effect;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import hookline.fixtures.BruteForce;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDeformations;
import hookline.fixtures.RandomDesigns;
import hookline.fixtures.StimFiles;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Hookline's own exports, read back as any other circuit. */
@Tag("slow")
class ImportTest {
    static Stream<Design> designs() {
        return Stream.concat(
                Designs.templatesOfChecks().map(template -> template.at(3)),
                Stream.of(
                        Designs.alternatingMemory(4),
                        new Sample("stability-experiment").design(),
                        new Sample("x-memory-experiment").design(),
                        Template.XX.at(3, 1)));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void subsetsAreWorkedOutAndNoiseIsAddedAsInTheDesign(Design design) {
        for (NoiseModel subset : List.of(NoiseModel.PHENOMENOLOGICAL, NoiseModel.DIAGONAL)) {
            Options options =
                    Options.DEFAULT.withSubset(Subset.of(subset.faultSet().orElseThrow()));
            List<String> expected =
                    StimFiles.counts(Designs.analyze(design, subset.faultSet().orElseThrow()));
            Import noiseless = StimFiles.exported(design, NoiseModel.NONE);
            assertThat(StimFiles.counts(Analysis.of(
                            StimFiles.exported(design, NoiseModel.CIRCUIT).load(), options)))
                    .isEqualTo(expected);
            assertThat(StimFiles.counts(Analysis.of(
                            noiseless.withNoise(Optional.of(Noise.DEFAULT)).load(), options)))
                    .isEqualTo(expected);
            assertThat(StimFiles.errorModel(noiseless.withNoise(Optional.of(Noise.DEFAULT.withModel(subset))))
                            .keySet())
                    .isEqualTo(StimFiles.errorModel(StimFiles.exported(design, subset))
                            .keySet());
        }
    }

    static Stream<Design> plainDesigns() {
        return designs().filter(design -> design.firstMixed().isEmpty());
    }

    @Test
    void anExportOfMixedChecksComesBackAsGatesWithTheSameFaults() {
        Design design = Template.XZZX_MEMORY.at(3);
        Design back = StimFiles.exported(design, NoiseModel.CIRCUIT).load().toDesign();
        assertThat(Designs.analyze(back).countInWords())
                .isEqualTo(Designs.analyze(design).countInWords());
    }

    @ParameterizedTest
    @MethodSource("plainDesigns")
    void anExportOrItsLinkTurnsBackIntoTheDesign(Design design) {
        Circuit noiseless = Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.NONE))
                .circuit();
        for (Import text : List.of(
                StimFiles.exported(design, NoiseModel.CIRCUIT),
                StimFiles.text(CrumbleLink.of(noiseless, List.of(), warning -> {})))) {
            assertThat(Designs.channel(text.load().toDesign())
                            .circuit()
                            .unrolled()
                            .toString())
                    .isEqualTo(Designs.channel(design).circuit().unrolled().toString());
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void derivedChecksGiveTheSameGraph(Design design) {
        String text = StimFiles.exported(design, NoiseModel.CIRCUIT).text();
        for (String removed : List.of("DETECTOR.*", "DETECTOR\\(0\\.5.*")) {
            Import derived = StimFiles.text(text.replaceAll(removed, "")).with(Import.Detectors.COMPLETED);
            Analysis reread =
                    StimFiles.analyze(StimFiles.text(StimText.of(derived.load().circuit())));
            assertThat(StimFiles.counts(reread)).isEqualTo(StimFiles.counts(Designs.analyze(design)));
            assertThat(reread.full().graph().isWhole()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void anErrorModelSplitsIntoGraphsWithoutItsHints(Design design) {
        Analysis analysis = StimFiles.analyze(StimFiles.text(
                ErrorModelText.of(Faults.of(Designs.channel(design).circuit()), warning -> {})
                        .replace(" ^", "")
                        .replaceAll("detector\\(.*\\)", "detector")));
        assertThat(analysis.distance().exact())
                .isEqualTo(Designs.analyze(design).distance().exact());
        assertThat(analysis.full().graph().isWhole()).isTrue();
        assertThat(analysis.notes().toString()).contains("an error model does not say");
        assertThat(IntStream.range(0, analysis.program().detectorCount())
                        .mapToObj(detector ->
                                Arrays.toString(analysis.circuit().layout().detectorPlace(detector)))
                        .distinct())
                .hasSizeGreaterThan(analysis.program().detectorCount() * 3 / 4)
                .noneMatch(place -> place.contains("NaN"));
    }

    @Test
    void derivedChecksAreCompleteOnRandomDeformations() {
        Random random = new Random(8);
        for (int i = 0; i < 60; i++) {
            Design design = RandomDeformations.design(random);
            ImportedCircuit derived = StimFiles.text(
                            StimFiles.exported(design, NoiseModel.NONE).text().replaceAll("DETECTOR.*", ""))
                    .with(Import.Detectors.COMPLETED)
                    .load();
            assertThat(Faults.of(derived.program()).program().detectorCount())
                    .isEqualTo(Designs.channel(design).program().detectorCount());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    X_ERROR(0.1) 0; M 0; DETECTOR rec[-1]                                       | no observables
    M 0 1; DETECTOR rec[-1]; OBSERVABLE_INCLUDE(0) rec[-2]                      | no noise
    X_ERROR(0.1) 0; M 0; OBSERVABLE_INCLUDE(0) rec[-1]                          | no detectors
    X_ERROR(0.1) 1; M 0 1; DETECTOR rec[-1]; OBSERVABLE_INCLUDE(0) rec[-2]      | no fault flips an observable
    X_ERROR(0.1) 1; M 1; DETECTOR rec[-1]; OBSERVABLE_INCLUDE(0) rec[-1]        | no undetected set
    """)
    void eachReasonForNoDistanceIsItsOwnAnswer(String circuit, String answer) {
        Distance distance =
                StimFiles.analyze(StimFiles.text(circuit.replace(';', '\n'))).distance();
        assertThat(distance.exists()).isFalse();
        assertThat(distance.method()).contains(answer);
    }

    @Test
    void aCircuitOfAnotherFormIsNoDesignAndAnotherCircuitIsNoSubset() {
        String memory =
                StimFiles.exported(Template.MEMORY.at(3), NoiseModel.DIAGONAL).text();
        assertThatThrownBy(() -> StimFiles.text(memory.replaceFirst("TICK", "TICK\nS 0 0"))
                        .load()
                        .asChecks())
                .hasMessageContainingAll("line ", "no gate like this S");
        Subset larger = Subset.of(
                StimFiles.exported(Template.MEMORY.at(3), NoiseModel.CIRCUIT).load());
        assertThatThrownBy(() -> Analysis.of(StimFiles.text(memory).load(), Options.DEFAULT.withSubset(larger)))
                .hasMessageContaining("and the circuit has none");
    }

    /** With one round, each data outcome is deterministic by itself, and looks more local than the real checks. */
    @ParameterizedTest
    @CsvSource({"3, 1", "7, 1", "3, 3", "5, 5"})
    void oneRoundMemoriesGetTheirDistanceBack(int width, int height) {
        Code code = Patches.standard(new Box(0, 0, width - 1, height - 1), Orders.STANDARD);
        Map<Point, Basis> all = Patches.all(code.qubits(), Basis.Z);
        Design design = Design.empty()
                .withStages(List.of(
                        new Stage.Rounds("Memory", 1, code).preparing(all),
                        new Stage.Rounds("Read", 1, Code.EMPTY).measuring(all)));
        String text = StimFiles.exported(design, NoiseModel.CIRCUIT).text().replace("TICK", "");
        String bare = height > 1
                ? text.replaceAll("DETECTOR.*", "")
                : text.replaceAll("(DETECTOR|OBSERVABLE).*", "") + "OBSERVABLE_INCLUDE(0) rec[-1]";
        assertThat(StimFiles.analyze(StimFiles.text(bare).with(Import.Detectors.COMPLETED))
                        .distance()
                        .exact())
                .hasValue(width);
    }

    @Test
    void roundsOfProductsGetNoiseEvenBesideAGate() {
        String rounds = "REPEAT 3 {\nMPP Z0*Z1 Z1*Z2\nTICK\n}\n";
        ImportedCircuit noisy = StimFiles.text("R 0 1 2 3\nTICK\n" + rounds + "CX 0 3\nTICK\n" + rounds + "M 0 1 2")
                .withNoise(Optional.of(Noise.DEFAULT))
                .load();
        assertThat(StimText.of(noisy.circuit()).lines())
                .filteredOn(line -> line.startsWith("MPP"))
                .hasSize(12)
                .allMatch(line -> line.startsWith("MPP(0.001)"));
        assertThat(noisy.annotated().timeline().totalRounds()).isEqualTo(6);
    }

    @Test
    void aVeryLongStringIsCounted() {
        Analysis analysis = StimFiles.analyze(StimFiles.text(
                "error(0.1) D0 L0\nrepeat 20000 {\nerror(0.1) D0 D1\nshift_detectors 1\n}\nerror(0.1) D0"));
        assertThat(analysis.distance().exact()).hasValue(20_002);
        assertThat(analysis.full().minimalCount()).hasValue(BigInteger.ONE);
    }

    @Test
    void theWeightedDistanceBeyondGraphsAgreesWithBruteForce() {
        Random random = new Random(12);
        for (int trial = 0; trial < 100; trial++) {
            List<Effect> effects = RandomDesigns.effects(random, 6, 11, 4, 2);
            double[] chances = random.doubles(effects.size(), 0.001, 0.4).toArray();
            OptionalDouble least = IntStream.range(1, 1 << effects.size())
                    .mapToObj(mask -> IntStream.range(0, effects.size())
                            .filter(i -> (mask >> i & 1) == 1)
                            .boxed()
                            .toList())
                    .filter(chosen -> BruteForce.sum(
                                    chosen.stream().map(effects::get).toList())
                            .isLogical())
                    .mapToDouble(chosen -> chosen.stream()
                            .mapToDouble(i -> Math.log(1 / chances[i] - 1))
                            .sum())
                    .min();
            String model = IntStream.range(0, effects.size())
                    .mapToObj(i -> "error(" + chances[i] + ") " + effects.get(i))
                    .collect(joining("\n"));
            Optional<Likeliest> likeliest = Analysis.of(StimFiles.text(model).load(), Options.DEFAULT.withWeights(true))
                    .likeliest();
            assertThat(likeliest.isPresent()).isEqualTo(least.isPresent());
            likeliest.ifPresent(
                    found -> assertThat(least.orElseThrow()).isBetween(found.lower() - 1e-9, found.upper() + 1e-9));
        }
        String wide =
                "error(0.001) D0 L0\nerror(0.001) D0\nerror(0.3) D1 D2 D3 L0\nerror(0.3) D1\nerror(0.3) D2 D4 D5\nerror(0.3) D3 D4 D5\nerror(0.001) D0 D1";
        assertThat(Analysis.of(StimFiles.text(wide).load(), Options.DEFAULT.withWeights(true))
                        .likeliest()
                        .orElseThrow())
                .hasToString("3.39");
    }
}
