package hookline.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.stim.StimText;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConversionTest {
    private static final Design MEMORY = Template.MEMORY.at(3);

    private static String noiseless(Design design) {
        return StimText.of(Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.NONE))
                .circuit());
    }

    @Test
    void aDesignsOwnCircuitComesBackInTheSameGates() {
        for (Chip.Gates gates : Chip.Gates.values()) {
            Conversion conversion = StimFiles.text(noiseless(MEMORY.withChip(Chip.PERFECT.with(gates))))
                    .load()
                    .convert();
            assertThat(conversion.changes()).isEmpty();
            assertThat(conversion.design().settings().chip().gates()).isEqualTo(gates);
        }
    }

    @Test
    void otherGatesAndLostNoiseAreNamed() {
        String text = StimText.of(Designs.channel(MEMORY).circuit()).replaceAll("(?m)^\\s*RX (.*)$", "R $1\nH $1");
        Conversion conversion = StimFiles.text(text).load().asChecks();
        assertThat(conversion.changes())
                .satisfiesExactly(
                        gates -> assertThat(gates).contains("The gates changed", " H, ", " RX"),
                        noise -> assertThat(noise).contains("noise is not kept"));
        assertThat(conversion.design().description())
                .isEqualTo(conversion.changes().get(0));
    }

    @Test
    void noiseThatWasChosenForTheFileIsKept() {
        Noise noise = Noise.DEFAULT.withProbability(0.004);
        assertThat(StimFiles.text(noiseless(MEMORY))
                        .withNoise(Optional.of(noise))
                        .load()
                        .toDesign()
                        .settings()
                        .noise())
                .isEqualTo(noise);
    }

    @Test
    void aRefusalRecommendsOnlyWhatWorks() {
        Import incomplete = StimFiles.text(noiseless(MEMORY)
                .replaceAll("(?s)(DETECTOR[^\n]*\n)(.*)", "$2")
                .replaceAll("(?m)^\\s+DETECTOR.*\n", ""));
        assertThatThrownBy(incomplete::asChecks)
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.remedy()).contains(Remedy.MEND_THEN_CONVERT));
        assertThat(incomplete.with(Import.Detectors.MENDED).load().hasFormOfDesign())
                .isTrue();
        for (String text :
                List.of("R 0 1\nMZZ 0 1\nDETECTOR rec[-1]\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]", "error(0.1) D0 L0")) {
            assertThatThrownBy(Import.ofText("text", text)::asChecks).hasMessageNotContainingAny("schedule", "mend");
        }
    }
}
