package hookline.imported;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.analysis.Analysis;
import hookline.analysis.Options;
import hookline.channel.Compiled;
import hookline.channel.Subset;
import hookline.circuit.Circuit;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.file.Sample;
import hookline.distance.Distance;
import hookline.faults.Faults;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDeformations;
import hookline.fixtures.StimFiles;
import hookline.stim.CrumbleLink;
import hookline.stim.ErrorModelText;
import hookline.stim.StimText;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Hookline's own exports, read back as any other circuit. */
class ImportTest {
    static Stream<Design> designs() {
        return Stream.concat(
                Stream.of(Template.values()).map(template -> template.at(3)),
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
            Options options = Options.DEFAULT.withSubset(Subset.of(subset));
            List<String> expected = StimFiles.counts(Designs.analyze(design, subset));
            Import noiseless = StimFiles.exported(design, NoiseModel.NONE);
            assertThat(StimFiles.counts(Analysis.of(
                            StimFiles.exported(design, NoiseModel.CIRCUIT).load(), options)))
                    .isEqualTo(expected);
            assertThat(StimFiles.counts(Analysis.of(
                            noiseless.with(Optional.of(Noise.DEFAULT), false).load(), options)))
                    .isEqualTo(expected);
            assertThat(StimFiles.errorModel(noiseless.with(Optional.of(Noise.DEFAULT.withModel(subset)), false))
                            .keySet())
                    .isEqualTo(StimFiles.errorModel(StimFiles.exported(design, subset))
                            .keySet());
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void anExportOrItsLinkTurnsBackIntoTheDesign(Design design) {
        Circuit noiseless = Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.NONE))
                .circuit();
        for (Import text :
                List.of(StimFiles.exported(design, NoiseModel.CIRCUIT), StimFiles.text(CrumbleLink.of(noiseless)))) {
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
            Import derived = StimFiles.text(text.replaceAll(removed, "")).with(Optional.empty(), true);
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
                ErrorModelText.of(Faults.of(Designs.channel(design).circuit()))
                        .replace(" ^", "")
                        .replaceAll("detector\\(.*\\)", "detector")));
        assertThat(analysis.distance().exact())
                .isEqualTo(Designs.analyze(design).distance().exact());
        assertThat(analysis.full().graph().isWhole()).isTrue();
        assertThat(analysis.notes().toString()).contains("an error model does not say");
        assertThat(IntStream.range(0, analysis.program().detectorCount())
                        .mapToObj(detector -> Arrays.toString(analysis.circuit().detectorPlace(detector)))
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
                    .with(Optional.empty(), true)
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
                        .toDesign())
                .hasMessageContainingAll("line ", "no gate like this S");
        Subset larger = Subset.of(
                StimFiles.exported(Template.MEMORY.at(3), NoiseModel.CIRCUIT).load());
        assertThatThrownBy(() -> Analysis.of(StimFiles.text(memory).load(), Options.DEFAULT.withSubset(larger)))
                .hasMessageContaining("and the circuit has none");
    }
}
