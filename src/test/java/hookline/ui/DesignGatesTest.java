package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.lattice.Place;
import hookline.circuit.edit.GateEdit;
import hookline.circuit.edit.Sketch;
import hookline.design.Design;
import hookline.design.Problem;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.fixtures.Designs;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class DesignGatesTest extends WindowTestBase {
    private Design design() {
        return read(session.editor()::design);
    }

    @Test
    void aRoundIsOpenedBrokenBlamedAndMended() {
        open(Template.MEMORY.at(3));
        type(KeyCode.E);
        clickOn("_Design").clickOn("Open This Round as Gates");
        assertThat(distance()).isEqualTo("3");
        Design opened = design();
        assertThat(opened.roundStages().map(Stage.Rounds::hasGates)).containsExactly(false, true, false);

        push(KeyCode.SHIFT, KeyCode.G);
        clickOn("Here");
        moveTo(at(0.5, 0.5));
        interact(lattice()::requestFocus);
        type(KeyCode.E, KeyCode.E, KeyCode.F);
        await(() -> session.live().blame().get().isPresent());
        assertThat(distance()).isEqualTo("–");
        List<Problem> problems = read(() -> session.live().findings().get().problems());
        assertThat(problems.get(0).message()).contains("Likely cause: CX", "(0.5, 0.5)", "round 2, layer 3");
        assertThat(problems.get(0).advice()).startsWith("Reversing it restores all");
        assertThat(problems.get(1).sites()).isNotEmpty();

        shortcut(KeyCode.Z);
        assertThat(distance()).isEqualTo("3");
        assertThat(design()).isEqualTo(opened);
        assertThat(read(session.viewpoint()::tick)).contains(8);

        moveTo(at(1, 1));
        type(KeyCode.X);
        type(KeyCode.END);
        await(() -> session.gates()
                .trace
                .get()
                .filter(trace -> trace.flipped().detectors().size() == 2)
                .isPresent());
    }

    @Test
    void aWrongGateThatOnlyCostsDetectorsIsBlamedToo() {
        open(Designs.swappedMemory(5));
        push(KeyCode.SHIFT, KeyCode.G);
        interact(() -> {
            session.viewpoint().showTick(8);
            session.gates().scope.set(Sketch.Scope.HERE);
            int qubit = session.viewpoint()
                    .sketch()
                    .orElseThrow()
                    .qubitNear(new Place(2.5, 1.5), 0.1)
                    .orElseThrow();
            session.gates().change("Reverse", List.of(qubit), GateEdit.Reverse::new);
        });
        await(() -> session.live().blame().get().isPresent());
        assertThat(read(session.live()::diagnosis)).isPresent();
        assertThat(read(session.viewpoint().notice()::get))
                .startsWith("Likely cause: CX (3, 1) (2.5, 1.5) in round 2, layer 3.");
    }

    @Test
    void badOrdersAreRepairedByMovingGatesSavedAndTurnedBackIntoChecks() {
        open(Designs.swappedMemory(3));
        assertThat(distance()).isEqualTo("2");
        push(KeyCode.SHIFT, KeyCode.G);
        type(KeyCode.E, 2);
        shortcut(KeyCode.A);
        shortcut(KeyCode.RIGHT);
        assertThat(distance()).isEqualTo("3");
        assertThat(read(session.viewpoint()::tick)).contains(3);
        Design repaired = design();
        assertThat(repaired.hasGates()).isTrue();
        shortcut(KeyCode.X);
        shortcut(KeyCode.V);
        assertThat(design()).isEqualTo(repaired);

        shortcut(KeyCode.S);
        await(() -> !session.document().unsaved().get());
        open(Design.empty());
        shortcut(KeyCode.O);
        await(() -> session.document().design().equals(Optional.of(repaired)));
        assertThat(distance()).isEqualTo("3");

        clickOn("_Design").clickOn("Turn Back into Checks");
        assertThat(design().hasGates()).isFalse();
        assertThat(distance()).isEqualTo("3");
    }
}
