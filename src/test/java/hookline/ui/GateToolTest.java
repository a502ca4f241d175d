package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.sources.Import;
import hookline.base.TextFiles;
import hookline.base.lattice.Place;
import hookline.circuit.Instruction;
import hookline.circuit.NoiseModel;
import hookline.circuit.edit.Sketch;
import hookline.design.Design;
import hookline.design.Template;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class GateToolTest extends WindowTestBase {
    private String openFile(Design design) {
        String text =
                "# mine\n" + StimFiles.exported(design, NoiseModel.CIRCUIT).text();
        return openFile(text);
    }

    private String openFile(String text) {
        lastFile = folder.resolve("mine.stim");
        TextFiles.write(lastFile, text.replace("\n", "\r\n"));
        shortcut(KeyCode.O);
        awaitFindings();
        push(KeyCode.SHIFT, KeyCode.G);
        return text;
    }

    private String source() {
        return read(() -> session.document().source().text());
    }

    private Sketch sketch() {
        return read(() -> session.viewpoint().sketch().orElseThrow());
    }

    private Point2D at(int qubit) {
        Place place = sketch().placeOf(qubit);
        return at(place.x(), place.y());
    }

    private void showTick(int tick) {
        type(KeyCode.HOME);
        type(KeyCode.E, tick);
        assertThat(read(session.viewpoint()::tick)).contains(tick);
    }

    @Test
    void badOrdersAreRepairedByMovingGatesAndSaved() throws IOException {
        String before = openFile(Designs.swappedMemory(3));
        assertThat(distance()).isEqualTo("2");
        showTick(3);
        shortcut(KeyCode.A);
        shortcut(KeyCode.RIGHT);
        assertThat(distance()).isEqualTo("3");
        assertThat(read(session.viewpoint()::tick)).contains(4);
        shortcut(KeyCode.S);
        await(() -> !session.document().unsaved().get());
        assertThat(Files.readString(lastFile)).isEqualTo(source().replace("\n", "\r\n"));
        Predicate<String> untouched = line -> !line.strip().matches("(CX|DEPOLARIZE.).*");
        assertThat(source().lines().filter(untouched).toList())
                .isEqualTo(before.lines().filter(untouched).toList());
        assertThat(StimFiles.analyze(Import.ofFile(lastFile).orElseThrow())
                        .distance()
                        .exact())
                .hasValue(3);
    }

    @Test
    void theReferenceFileWithBadOrdersIsRepairedAndSaved() throws IOException {
        String before = openFile(StimFiles.shared("cases/bad-orders.stim").text());
        assertThat(distance()).isEqualTo("2");
        showTick(2);
        shortcut(KeyCode.A);
        shortcut(KeyCode.RIGHT);
        assertThat(distance()).isEqualTo("3");
        shortcut(KeyCode.S);
        await(() -> !session.document().unsaved().get());
        assertThat(Files.readString(lastFile).lines())
                .containsExactlyInAnyOrderElementsOf(before.lines().toList());
        assertThat(StimFiles.analyze(Import.ofFile(lastFile).orElseThrow())
                        .distance()
                        .exact())
                .hasValue(3);
    }

    @Test
    void aFileWithoutTicksOrCoordinatesIsEditedFromTheMenuAndStaysInPlace() {
        String before = openFile(StimFiles.exported(Template.MEMORY.at(3), NoiseModel.CIRCUIT)
                .text()
                .replaceAll(" *(TICK|QUBIT_COORDS.*)\n", ""));
        Map<Integer, Place> places = sketch().places();
        Sketch layers = sketch();
        int tick = IntStream.range(layers.tickOf(2, 1), layers.layerCount())
                .filter(each -> layers.gates(each).get(0).entangles())
                .findFirst()
                .orElseThrow();
        showTick(tick);
        Instruction gate = sketch().gates(tick).get(0);
        interact(() -> session.gates().selected.set(Set.of(gate.target(0))));
        clickOn("_Edit").clickOn("Cut");
        assertThat(source()).contains("TICK");
        assertThat(distance()).isEqualTo("–");
        await(() -> lookup("#suspect").tryQuery().isPresent());
        assertThat(text("#suspect")).startsWith(gate + " is missing in round");
        assertThat(sketch().places()).isEqualTo(places);
        shortcut(KeyCode.Z);
        assertThat(distance()).isEqualTo("3");
        assertThat(source()).isEqualTo(before);
        assertThat(sketch().places()).isEqualTo(places);
        // With the tool put down, the menus have their own keys again.
        type(KeyCode.V, KeyCode.Q);
        assertThat(read(() -> session.viewpoint().currentSlice().round())).isEqualTo(1);
    }

    @Test
    void aReversedGateIsShownAndBlamedAndUndone() {
        String before = openFile(Template.MEMORY.at(3));
        clickOn("Here");
        showTick(9);
        Instruction gate = sketch().gates(9).get(2);
        moveTo(at(gate.target(0)));
        type(KeyCode.F);
        await(() -> lookup("#suspect").tryQuery().isPresent());
        assertThat(text("#suspect"))
                .startsWith("CX " + gate.target(1) + " " + gate.target(0) + " on line")
                .contains("round 2, layer 3", "Reversing it");
        assertThat(distance()).isEqualTo("–");
        assertThat(read(() -> session.viewpoint().onShow().bareCircuit())).isPresent();
        assertThat(read(session.viewpoint()::tick)).contains(9);
        shortcut(KeyCode.Z);
        assertThat(distance()).isEqualTo("3");
        assertThat(source()).isEqualTo(before);
        assertThat(read(session.document().unsaved()::get)).isFalse();
    }

    @Test
    void gatesComeByClickDragChordAndPaste() {
        openFile(Template.MEMORY.at(3));
        showTick(2);
        push(KeyCode.SHORTCUT, KeyCode.INSERT);
        awaitFindings();
        clickOn(at(0));
        awaitFindings();
        drag(at(1)).dropTo(at(2));
        awaitFindings();
        moveTo(at(4));
        push(KeyCode.S, KeyCode.X);
        awaitFindings();
        assertThat(sketch().gates(2)).map(Instruction::toString).containsExactly("H 0", "CX 1 2", "SQRT_X 4");
        shortcut(KeyCode.X);
        assertThat(distance()).isEqualTo("3");
        shortcut(KeyCode.V);
        awaitFindings();
        assertThat(sketch().gates(9)).map(Instruction::toString).containsExactly("H 0", "CX 1 2", "SQRT_X 4");
    }

    @Test
    void cutMeasurementsAreMissedAndComeBackWhole() {
        String before = openFile(Template.MEMORY.at(3));
        showTick(6);
        shortcut(KeyCode.X);
        await(() -> text("#preview").contains("lost an outcome"));
        awaitFindings();
        shortcut(KeyCode.V);
        assertThat(source()).isEqualTo(before);
    }

    @Test
    void anErrorIsFollowedAndTheTextCanBeTypedIn() {
        String before = openFile(Template.MEMORY.at(3));
        showTick(1);
        moveTo(at(4));
        type(KeyCode.X);
        type(KeyCode.E, 5);
        await(() -> text("#preview").matches("The error has flipped D\\d+, D\\d+ so far."));
        shortcut(KeyCode.DIGIT4);
        await(() -> stim().getText().equals(before));
        interact(() -> {
            stim().requestFocus();
            stim().moveTo(before.indexOf("TICK\n") + 5);
        });
        write("H 99x");
        await(() -> text("#certainty").equals("This text cannot be used"));
        assertThat(read(() -> session.viewpoint().onShow().bareCircuit())).isPresent();
        type(KeyCode.BACK_SPACE, KeyCode.ENTER);
        assertThat(distance()).isEqualTo("3");
        assertThat(sketch().circuit().program().qubits()).contains(99);
        while (read(
                () -> session.document().content().get().history().undoName().isPresent())) {
            shortcut(KeyCode.Z);
        }
        assertThat(read(() -> stim().getText())).isEqualTo(before);
    }
}
