package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Basis;
import hookline.design.Code;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.fixtures.Designs;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole channels from an empty window, with the tools alone. */
class BuildingTest extends WindowTestBase {
    @ParameterizedTest
    @MethodSource("placings")
    void theXxMeasurement(Symmetry where) {
        placing = where;
        dragThrough(MouseButton.PRIMARY, 0, 0, 2, 2);
        dragThrough(MouseButton.PRIMARY, 0, 4, 2, 6);
        type(KeyCode.A, KeyCode.OPEN_BRACKET, KeyCode.OPEN_BRACKET, KeyCode.Q);
        dragThrough(MouseButton.PRIMARY, 0, 2, 2, 4);
        assertThat(distance()).isEqualTo("3");
        assertThat(text("#action")).endsWith("XX measurement of 1 and 2");
    }

    @Test
    void theHadamard() {
        dragThrough(MouseButton.PRIMARY, 0, 0, 2, 2);
        type(KeyCode.L);
        dragThrough(MouseButton.PRIMARY, 2.5, 1, 6.5, 1);
        type(KeyCode.B).clickOn(at(6.5, 1.5));
        dragThrough(MouseButton.PRIMARY, 6, 2.3, 2.5, 2.3);
        type(KeyCode.O).clickOn("Divide").clickOn(at(3.5, 1.5));

        type(KeyCode.A, KeyCode.B).clickOn(at(3.5, -0.5));
        type(KeyCode.O).clickOn("#brush").clickOn("Rising").clickOn(at(1.5, 1.5));

        type(KeyCode.A, KeyCode.OPEN_BRACKET, KeyCode.OPEN_BRACKET, KeyCode.P);
        dragThrough(MouseButton.SECONDARY, 0, 0, 3, 2);
        type(KeyCode.B).clickOn(at(3.5, 0.5));
        clickOn("_Orders").clickOn("Swapped");

        clickOn("#add-stage").clickOn("Add Hadamard Layer");
        clickOn("#add-stage").clickOn("Add Shift");
        assertThat(distance()).isEqualTo("3");
        assertThat(text("#action")).isEqualTo("Logical action: Hadamard");
        assertThat(Designs.channel(read(session.editor()::design))
                        .circuit()
                        .unrolled()
                        .toString())
                .isEqualTo(Designs.channel(Template.HADAMARD.at(3))
                        .circuit()
                        .unrolled()
                        .toString());
    }

    /** The tutorial's way, where Fix hooks finds the orders. */
    @ParameterizedTest
    @MethodSource("placings")
    void theHadamardAnywhere(Symmetry where) {
        placing = where;
        dragThrough(MouseButton.PRIMARY, 0, 0, 4, 4);
        type(KeyCode.L);
        dragThrough(MouseButton.PRIMARY, 4.5, 2, 10.5, 2);
        type(KeyCode.B).clickOn(at(10.5, 1.5));
        dragThrough(MouseButton.PRIMARY, 10, 4.3, 4.5, 4.3);
        type(KeyCode.A, KeyCode.B).clickOn(at(3.5, -0.5));
        type(KeyCode.A, KeyCode.P);
        dragThrough(MouseButton.SECONDARY, 0, 0, 5, 4);
        type(KeyCode.B).clickOn(at(5.5, 1.5));
        clickOn("#add-stage").clickOn("Add Hadamard Layer");
        clickOn("#add-stage").clickOn("Add Shift");
        fixHooks();
        assertThat(distance()).isEqualTo("5");
        assertThat(text("#action")).isEqualTo("Logical action: Hadamard");
    }

    @Test
    void checksCanBeCopiedMovedTurnedAndPastedOnAnotherCard() {
        dragThrough(MouseButton.PRIMARY, 0, 0, 2, 2);
        Code patch = read(session.editor()::code);
        shortcut(KeyCode.C);
        shortcut(KeyCode.V);
        clickOn(at(4, 0));
        assertThat(read(session.editor()::code))
                .isEqualTo(Patches.union(patch, Symmetry.shift(4, 0).apply(patch)));
        dragThrough(MouseButton.PRIMARY, 4.3, 0.3, 4.3, 4.3);
        assertThat(read(session.editor()::code))
                .isEqualTo(Patches.union(patch, Symmetry.shift(4, 4).apply(patch)));
        shortcut(KeyCode.R);
        type(KeyCode.H);
        assertThat(Patches.of(read(session.editor()::code)).stream().flatMap(part -> Patch.of(part).stream()))
                .map(Patch::ends)
                .containsExactly(Basis.X, Basis.Z);
        assertThat(distance()).isEqualTo("3");

        type(KeyCode.A);
        clickOn(at(7, 0)).push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.SHORTCUT, KeyCode.X);
        assertThat(read(session.editor()::code)).isEqualTo(Code.EMPTY);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        assertThat(read(session.editor()::code))
                .isEqualTo(read(session.editor()::design).codeAt(1));
    }

    @Test
    void stagesCanBeDraggedAlongTheTimeline() {
        open(Template.HADAMARD.at(3));
        drag("#card-1").dropTo("#card-2");
        assertThat(read(session.editor()::design).stages()).map(Stage::name).startsWith("Move corner", "Expand");
    }

    @Test
    void typedRoundsStayWithTheirStageAndUndoReturnsToAStage() {
        open(Template.XX.at(3));
        doubleClickOn("#rounds .text-field").write("9").clickOn("#card-2");
        assertThat(List.of(
                        read(session.editor()::design).roundCount(1),
                        read(session.editor()::design).roundCount(2)))
                .containsExactly(9, 1);
        drag("#round-range .high-thumb").dropBy(-40, 0).type(KeyCode.A);
        assertThat(read(session.viewpoint()::card)).isEqualTo(3);
        shortcut(KeyCode.Z);
        assertThat(read(session.viewpoint()::card)).isEqualTo(2);
    }
}
