package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Gate;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.PlacedGate;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.design.edit.Edit;
import hookline.design.midcycle.MidCycleRounds;
import hookline.synthesis.midcycle.MidCycleFitting;
import hookline.synthesis.orders.Request;
import hookline.ui.state.ViewSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class ChipTest extends WindowTestBase {
    private static final Design MEMORY = Template.MEMORY.at(3);

    private Design design() {
        return read(session.editor()::design);
    }

    private static Design onHexagons() {
        return MidCycleFitting.first(MEMORY.withChip(Chip.hexagonal(new Box(0, 0, 2, 2))), Deadline.inSeconds(60))
                .design();
    }

    @Test
    void aHexagonalChipIsRefusedAtOnceAndAFitFollowsUnasked() {
        open(MEMORY);
        clickOn("C_hip").clickOn("Hexagonal Chip");
        assertThat(distance()).isEqualTo("–");
        await(() -> session.fixing().offered().isPresent());
        assertThat(design().settings().fit()).isEmpty();
        assertThat(read(session.fixing()::previewed)).isEmpty();
        moveTo("#proposal");
        assertThat(read(session.fixing()::previewed)).isPresent();
        clickOn("Apply");
        assertThat(distance()).isEqualTo("3");
        assertThat(design().runsMidCycle()).isTrue();

        push(KeyCode.SHIFT, KeyCode.E);
        assertThat(text("#sliceTitle")).endsWith("layer 1 of 6");
        for (ViewSettings.Tab tab : List.of(ViewSettings.Tab.STAGE, ViewSettings.Tab.ACTION)) {
            interact(() -> session.settings().tab.set(tab));
        }
        Design fitted = design();
        type(KeyCode.S);
        assertThat(text("#preview")).startsWith("CNOT orders do not apply");
        assertThat(design()).isEqualTo(fitted);

        interact(() -> session.editor().apply(new Edit("Grow", any -> any.withChip(Chip.PERFECT))));
        assertThat(text("#preview")).startsWith("This edit dropped the mid-cycle fit");
        shortcut(KeyCode.Z);
        clickOn("C_hip").clickOn("Drop the Fit");
        assertThat(design()).isEqualTo(fitted.withFit(Optional.empty()));
    }

    @Test
    void theFirstEditOfAGateOpensTheFitAsGates() {
        Design fitted = onHexagons();
        open(fitted);
        push(KeyCode.SHIFT, KeyCode.G);
        PlacedGate cnot = MidCycleRounds.of(fitted)
                .orElseThrow()
                .gatesOfRound(1)
                .layers()
                .get(0)
                .get(0);
        moveTo(at(cnot.qubits().get(0).x(), cnot.qubits().get(0).y()));
        interact(lattice()::requestFocus);
        type(KeyCode.F);
        await(() -> session.editor().design().hasGates());
        assertThat(text("#preview")).contains("uniform noise in place of circuit noise");
        assertThat(design().settings().chip()).isEqualTo(fitted.settings().chip());
        assertThat(design().roundsAt(1).orElseThrow().wholeRound(0).layers().get(1))
                .contains(new PlacedGate(
                        Gate.CX, cnot.qubits().get(1), cnot.qubits().get(0)))
                .doesNotContain(cnot);
        shortcut(KeyCode.Z);
        assertThat(design()).isEqualTo(fitted);
    }

    @Test
    void aMapSaysWhatItReplaces() throws IOException {
        open(MEMORY.withChip(Chip.PERFECT.withMoreDead(Set.of(), Set.of(new Site(7, 7)), Set.of())));
        lastFile = Files.writeString(folder.resolve("map.json"), "{\"qubitErrors\": {\"1, 1\": 0.01}}");
        clickOn("C_hip").clickOn("Load a Map…");
        assertThat(text("#preview")).contains("for 1 part", "It replaces 1 dead part.");
    }

    @Test
    void withEverythingSelectedADragMovesAllStages() {
        open(Template.CNOT.at(3));
        Site held = read(session.editor()::code).checks().stream()
                .filter(check -> check.order().weight() == 4)
                .findFirst()
                .orElseThrow()
                .site();
        shortcut(KeyCode.A);
        dragThrough(MouseButton.PRIMARY, held.x(), held.y(), held.x() + 1, held.y() + 1);
        assertThat(design()).isEqualTo(Symmetry.shift(1, 1).apply(Template.CNOT.at(3)));
    }

    @Test
    void theBestPlaceIsListedAndAppliedInOneStep() {
        Design damaged = MEMORY.withChip(
                Chip.square(new Box(0, 0, 3, 2)).withMoreDead(Set.of(new Point(0, 1)), Set.of(), Set.of()));
        open(damaged);
        interact(() -> session.fixing().findBestPlace(Request.within(6)));
        await(() -> session.fixing().ranking.get().isPresent());
        assertThat(lookup("#places").queryListView().getItems()).hasSizeGreaterThan(1);
        assertThat(design()).isEqualTo(damaged);
        clickOn("Apply");
        assertThat(design().extent()).contains(new Box(1, 0, 3, 2));
        assertThat(distance()).isEqualTo("3");
        shortcut(KeyCode.Z);
        assertThat(design()).isEqualTo(damaged);
    }

    @Test
    void oneClickKillsAQubitAndAnotherRestoresIt() {
        open(Template.MEMORY.at(5));
        clickOn("Dead").clickOn(at(2, 2));
        assertThat(distance()).isEqualTo("4");
        for (ViewSettings.Tab tab : ViewSettings.Tab.values()) {
            interact(() -> session.settings().tab.set(tab));
            type(KeyCode.E, KeyCode.M);
        }
        await(() ->
                session.rate().found().isPresent() && !session.rate().stale().get());
        assertThat(read(session.viewpoint().notice()::get)).doesNotContain("error");
        clickOn(at(2, 2));
        assertThat(distance()).isEqualTo("5");
        assertThat(read(session.editor()::design)).isEqualTo(Template.MEMORY.at(5));
    }
}
