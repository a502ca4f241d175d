package hookline.circuit.annotated;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.sources.ImportedCircuit;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.design.file.Sample;
import hookline.engine.faults.Effect;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NoiseModelsTest {
    private static ImportedCircuit under(NoiseModel model, String text) {
        return StimFiles.text(text)
                .withNoise(Optional.of(Noise.DEFAULT.withModel(model)))
                .load();
    }

    private static void assertSameFaults(CircuitSource first, CircuitSource second) {
        Map<Effect, Double> expected = StimFiles.errorModel(second);
        Map<Effect, Double> found = StimFiles.errorModel(first);
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        found.forEach((effect, chance) ->
                assertThat(chance / expected.get(effect)).as(effect::toString).isBetween(1 - 1e-9, 1 + 1e-9));
    }

    static Stream<Arguments> designsAndModels() {
        return Stream.concat(
                        Designs.templatesOfChecks().map(template -> template.at(3)),
                        Sample.ALL.stream()
                                .map(Sample::design)
                                .filter(design -> design.name().contains("experiment")))
                .flatMap(design -> Stream.of(Chip.Gates.values())
                        .flatMap(gates -> Stream.of(
                                        NoiseModel.UNIFORM,
                                        NoiseModel.SI1000,
                                        NoiseModel.DIAGONAL,
                                        NoiseModel.PHENOMENOLOGICAL)
                                .map(model -> Arguments.of(
                                        design.name(),
                                        gates,
                                        model,
                                        design.withChip(design.settings().chip().with(gates))))));
    }

    /** The same faults with the same probabilities have the same rate. */
    @ParameterizedTest(name = "{0} {1} {2}")
    @MethodSource("designsAndModels")
    void aDesignAndItsTextGetTheSameFaults(String name, Chip.Gates gates, NoiseModel model, Design design) {
        assertSameFaults(
                under(model, StimFiles.exported(design, NoiseModel.NONE).text()),
                Compiled.require(design, Noise.DEFAULT.withModel(model)));
    }

    @Test
    void circuitNoiseOnAFileIsUniformAndSaysSo() {
        ImportedCircuit file = under(
                NoiseModel.CIRCUIT,
                StimFiles.exported(Template.MEMORY.at(3), NoiseModel.NONE).text());
        assertThat(file.annotated().noisiness().added().orElseThrow().model()).isEqualTo(NoiseModel.UNIFORM);
        assertThat(file.notes().get(0)).contains("\"uniform\"");
    }

    @Test
    void inSi1000AMeasurementWithAResetIsBothInTurn() {
        String circuit =
                "R 0 1\nTICK\nCZ 0 1\nTICK\n%s\nDETECTOR rec[-1]\nTICK\nCZ 0 1\nTICK\n%s\nDETECTOR rec[-1]\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]";
        ImportedCircuit joined = under(NoiseModel.SI1000, circuit.replace("%s", "MR 1"));
        ImportedCircuit apart = under(NoiseModel.SI1000, circuit.replace("%s", "M 1\nTICK\nR 1"));
        assertSameFaults(joined, apart);
        assertThat(joined.notes()).anyMatch(note -> note.startsWith("SI1000 has no rule for MR."));
        assertThat(apart.annotated().noisiness().notes()).isEmpty();
    }

    @Test
    void si1000NamesTheGatesThatItLacksAndWhatStaysNoiseless() {
        assertThat(String.join(
                        " ",
                        Compiled.require(Template.MEMORY.at(3), Noise.DEFAULT.withModel(NoiseModel.SI1000))
                                .notes()))
                .contains("CX", "RX", "MX", "stay noiseless");
    }
}
