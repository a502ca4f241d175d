package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.TextFiles;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.stim.CrumbleLink;
import hookline.design.Design;
import hookline.design.Template;
import hookline.fixtures.Designs;
import hookline.fixtures.Spelling;
import hookline.fixtures.StimFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ImportedCircuitTest extends WindowTestBase {
    private void write(Design design) {
        TextFiles.write(lastFile, StimFiles.exported(design, NoiseModel.CIRCUIT).text());
    }

    @Test
    void aCircuitBecomesADesignOfItsGatesAndThenOneOfChecks() {
        lastFile = folder.resolve("spelled.stim");
        TextFiles.write(
                lastFile,
                StimFiles.exported(Template.MEMORY.at(3), NoiseModel.CIRCUIT)
                        .text()
                        .replaceAll("(?m)^\\s*RX (.*)$", "R $1\nH $1"));
        shortcut(KeyCode.O);
        assertThat(distance()).isEqualTo("3");
        clickOn("_Circuit").clickOn("Turn into a Design");
        await(() -> session.document().design().filter(Design::hasGates).isPresent());
        assertThat(distance()).isEqualTo("3");
        clickOn("_Circuit").clickOn("Turn into Checks");
        await(() ->
                session.document().design().filter(design -> !design.hasGates()).isPresent());
        assertThat(distance()).isEqualTo("3");
    }

    @Test
    void aCircuitShowsItsHooksFollowsItsFileAndBecomesADesign() {
        lastFile = folder.resolve("script.stim");
        write(Designs.swappedMemory(5));
        shortcut(KeyCode.O);
        assertThat(distance()).isEqualTo("3");
        assertThat(text("#sliceTitle")).isEqualTo("Circuit · round 1 of 5");
        assertThat(read(() -> lookup("#rounds").query().getParent().isVisible()))
                .isFalse();

        int hook = read(() ->
                session.live().layout().orElseThrow().harmfulHooksIn(1).get(0).edge());
        double[] middle = read(() -> lattice().faults().orElseThrow().middleOf(hook));
        clickOn(read(() -> lattice().localToScreen(middle[0], middle[1])));
        await(() -> session.selection().focus.get().isPresent());
        int line = read(() -> session.live()
                .layout()
                .orElseThrow()
                .analysis()
                .fault(session.selection().highlight.getValue().focus().orElseThrow())
                .instruction()
                .origin()
                .line());
        clickOn("Show line " + line);
        await(() -> stim().getCurrentParagraph() == line - 1
                && stim().getSelectedText().startsWith("DEPOLARIZE2"));
        push(KeyCode.SHIFT, KeyCode.E);
        assertThat(text("#sliceTitle")).endsWith("layer 1");

        TextFiles.write(lastFile, "H 0\nBROKEN");
        await(() -> text("#reason").startsWith("Line 2: unknown instruction"));
        write(Template.MEMORY.at(5));
        await(() -> text("#distance").equals("5"));

        clickOn("_Circuit").clickOn("Turn into a Design");
        await(() -> session.document().text().isEmpty());
        assertThat(read(() -> lookup("#rounds").query().getParent().isVisible()))
                .isTrue();
        type(KeyCode.S);
        assertThat(distance()).isEqualTo("3");
        assertThat(read(session.document().file()::get)).isEmpty();
    }

    @Test
    void aPastedLinkGetsNoiseAndChecks() {
        String link = CrumbleLink.of(
                        StimFiles.exported(Template.MEMORY.at(3), NoiseModel.NONE)
                                .load()
                                .circuit(),
                        List.of(),
                        warning -> {})
                .replaceAll(";DT[^;]*", "");
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, link)));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
        await(() -> text("#reason").contains("no noise"));
        clickOn("_Circuit").clickOn("Replace the Noise…").clickOn("OK");
        await(() -> text("#reason").contains("no detectors"));
        clickOn("_Circuit").clickOn("Derive Checks");
        assertThat(distance()).isEqualTo("3");
    }

    @Test
    void missingDetectorsAreMendedAndHooksFixed() {
        lastFile = folder.resolve("script.stim");
        String text = Spelling.CZ_AND_H.of(Designs.swappedMemory(5)).replaceAll("DETECTOR\\([12].5, 1.5.*", "");
        interact(() ->
                session.document().open(StimFiles.text(text).withNoise(Optional.of(Noise.DEFAULT)), Optional.empty()));
        await(() -> text("#reason").equals("Missing detectors set the distance: with them it is 3."));
        clickOn("Mend the detectors");
        assertThat(distance()).isEqualTo("3");
        clickOn("Fix hooks");
        await(() -> session.fixing().hasOffer());
        clickOn("Apply");
        assertThat(distance()).isEqualTo("5");
    }
}
