package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patches;
import hookline.design.Symmetry;
import hookline.design.file.Sample;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lattice surgery from an empty window, with each gesture counted; and what the low-level tools make of the same intents. */
class SurgeryTest extends WindowTestBase {
    private int gestures;

    private void patch(int left, int top) {
        dragThrough(MouseButton.PRIMARY, left, top, left + 4, top + 4);
        gestures++;
    }

    /** A click that makes an operation. */
    private void operate(Runnable click) {
        Design before = read(session.editor()::design);
        click.run();
        gestures++;
        await(() -> !session.editor().design().equals(before));
    }

    private void measure(String button, double x, double y) {
        clickOn(button);
        gestures++;
        operate(() -> clickOn(at(x, y)));
    }

    private void assertResult(int mostGestures, String action) {
        assertThat(gestures).isLessThanOrEqualTo(mostGestures);
        awaitFindings();
        assertThat(text("#action")).isEqualTo(action);
        fixHooks();
        assertThat(distance()).isEqualTo("5");
    }

    @ParameterizedTest
    @MethodSource("placings")
    void anXMemory(Symmetry where) {
        placing = where;
        patch(0, 0);
        operate(() -> clickOn("#prepare-x"));
        operate(() -> clickOn("#read-out-x"));
        assertResult(3, "Experiment: X memory of patch 1");
    }

    @Test
    void aBentZzIsPreviewedAndRedrawnInOneUndoStep() {
        patch(0, 0);
        patch(6, 6);
        Design apart = read(session.editor()::design);
        clickOn("#measure-zz").moveTo(at(2, 2));
        await(() -> text("#preview").contains("ZZ measurement of 1 and 2"));
        assertThat(read(session.editor()::design)).isEqualTo(apart);
        measure("#measure-zz", 2, 2);
        operate(() -> dragThrough(MouseButton.PRIMARY, 8, 2, 1, 9));
        assertThat(read(session.editor()::code).qubits()).contains(new Point(1, 9));
        shortcut(KeyCode.Z);
        assertThat(read(session.editor()::design)).isEqualTo(apart);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertResult(6, "Logical action: ZZ measurement of 1 and 2");
    }

    @Test
    void aZzzOnThreePatches() {
        interact(() -> lattice().zoom(0.7));
        patch(0, 0);
        patch(0, 6);
        patch(12, 0);
        measure("#measure-zz", 2, 2);
        operate(() -> clickOn(at(2, 8)));
        assertResult(8, "Logical action: ZZZ measurement of 1, 2 and 3");
    }

    @Test
    void aCnot() {
        patch(0, 0);
        patch(6, 6);
        patch(6, 0);
        operate(() -> clickOn("#prepare-x"));
        measure("#measure-zz", 2, 2);
        measure("#measure-xx", 8, 8);
        operate(() -> clickOn("#read-out-z"));
        assertResult(10, "Logical action: CNOT from 1 to 2");
    }

    private String cardOnShow() {
        return read(() -> session.editor().design().nameOf(session.viewpoint().card()));
    }

    private void letter(String letter) {
        clickOn(from(lookup("#letters")).lookup(letter).queryLabeled());
        gestures++;
    }

    @Test
    void anSGateAndItsInverse() {
        dragThrough(MouseButton.PRIMARY, 0, 0, 2, 2);
        gestures++;
        Design memory = read(session.editor()::design);
        moveTo("#s");
        await(() -> text("#preview").matches("(?s)S\\. Adds.*: S\\b.*"));
        operate(() -> clickOn("#s"));
        assertThat(gestures).isEqualTo(2);
        assertThat(distance()).isEqualTo("3");
        assertThat(text("#action")).isEqualTo("Logical action: S");
        assertThat(cardOnShow()).isEqualTo("Measure Y");

        shortcut(KeyCode.Z);
        assertThat(read(session.editor()::design)).isEqualTo(memory);
        operate(() -> press(KeyCode.SHIFT).clickOn("#sqrt-x").release(KeyCode.SHIFT));
        awaitFindings();
        assertThat(text("#action")).isEqualTo("Logical action: √X†");
    }

    @Test
    void aYMemoryNeedsAnOddSquare() {
        dragThrough(MouseButton.PRIMARY, 0, 0, 3, 2);
        clickOn("#prepare-y");
        await(() -> text("#preview").contains("4 by 3"));
        shortcut(KeyCode.Z);

        dragThrough(MouseButton.PRIMARY, 0, 0, 2, 2);
        operate(() -> clickOn("#prepare-y"));
        assertThat(cardOnShow()).isEqualTo("Prepare Y");
        operate(() -> clickOn("#read-out-y"));
        assertThat(distance()).isEqualTo("3");
        assertThat(text("#action")).isEqualTo("Experiment: Y memory of patch 1");
    }

    @Test
    void aProductWithALetterForEachPatch() {
        dragThrough(MouseButton.PRIMARY, 0, 0, 2, 2);
        dragThrough(MouseButton.PRIMARY, 4, 0, 6, 2);
        Design apart = read(session.editor()::design);
        clickOn("#measure-any");
        gestures += 3;
        letter("Y");
        clickOn(at(1, 1));
        gestures++;
        letter("Z");
        operate(() -> clickOn(at(5, 1)));
        assertThat(gestures).isEqualTo(7);
        assertThat(distance()).isEqualTo("3");
        assertThat(text("#action")).isEqualTo("Logical action: YZ measurement of 1 and 2");
        assertThat(cardOnShow()).isEqualTo("ZZ merge");

        operate(() -> clickOn(at(1, 1)));
        awaitFindings();
        assertThat(text("#action")).isEqualTo("Logical action: ZZ measurement of 1 and 2");
        shortcut(KeyCode.Z);
        assertThat(read(session.editor()::design)).isEqualTo(apart);
    }

    @Test
    void aPatchIsMovedResizedAndTurnedAndARefusalSaysWhy() {
        dragThrough(MouseButton.PRIMARY, 0, 0, 2, 2);
        dragThrough(MouseButton.PRIMARY, 4, 0, 6, 2);
        clickOn("#move").clickOn(at(3, 1));
        await(() -> text("#preview").startsWith("Another patch is in the way"));
        operate(() -> clickOn(at(8, 5)));
        operate(() -> clickOn("#resize").clickOn(at(10, 7)));
        assertThat(Patches.connected(read(session.editor()::code).qubits())).contains(new Box(7, 4, 10, 7).points());
        operate(() -> clickOn("#h"));
        awaitFindings();
        assertThat(text("#action")).isEqualTo("Logical action: Hadamard on 2");
    }

    @ParameterizedTest
    @MethodSource("placings")
    void aMergeNeverRewritesTheInputAndASplitUndoesIt(Symmetry where) {
        placing = where;
        dragThrough(MouseButton.PRIMARY, 0, 0, 2, 2);
        dragThrough(MouseButton.PRIMARY, 4, 4, 6, 6);
        type(KeyCode.V);
        dragThrough(MouseButton.PRIMARY, 3.2, 3.2, 6.8, 6.8);
        shortcut(KeyCode.R);
        type(KeyCode.ESCAPE, KeyCode.P);
        Code apart = read(session.editor()::code);
        type(KeyCode.L);
        dragThrough(MouseButton.PRIMARY, 2, 0, 6, 2);
        dragThrough(MouseButton.PRIMARY, 4, 2, 6, 4);
        type(KeyCode.A);
        dragThrough(MouseButton.SECONDARY, 3, 0, 6, 3);
        assertThat(read(session.editor()::code).hasShapeOf(apart)).isTrue();
        awaitFindings();
        assertThat(text("#action")).isEqualTo("Logical action: ZZ measurement of 1 and 2");
        assertThat(text("#ladder")).startsWith("phenomenological\u00A03");
    }

    @Test
    void damageIsToldWithUndoWhichAlsoRestoresTheLink() {
        patch(0, 0);
        patch(0, 6);
        awaitFindings();
        Design apart = read(session.editor()::design);
        dragThrough(MouseButton.PRIMARY, 0, 4, 4, 6);
        await(() -> text("#consequences").contains("measures X1X2"));
        assertThat(read(session.editor()::design).input()).isEqualTo(apart.input());
        clickOn("#undo").type(KeyCode.A);
        shortcut(KeyCode.Z);
        assertThat(read(session.editor().linked()::get)).isTrue();
        awaitFindings();
        type(KeyCode.S);
        await(() -> text("#consequences").equals("Swap Orders · The distance fell from 5 to 3."));
        assertThat(lookup("#distance").query().getPseudoClassStates())
                .map(Object::toString)
                .contains("lowered");
    }

    @Test
    void theFirstClickOnAHookShowsTheThreeFaultsThatTheWelcomePromises() {
        open(Sample.FIRST.design());
        int hook = read(() -> session.live().layout().orElseThrow().harmfulHooksIn(1).stream()
                .filter(each -> !each.isHazardous())
                .findFirst()
                .orElseThrow()
                .edge());
        double[] middle = read(() -> lattice().faults().orElseThrow().middleOf(hook));
        clickOn(read(() -> lattice().localToScreen(middle[0], middle[1])));
        await(() -> lookup("#configuration").tryQuery().isPresent());
        assertThat(lookup("#configuration").queryParent().getChildrenUnmodifiable())
                .hasSize(3);
        assertThat(text("#hint")).doesNotContain("in 0 minimal");
        assertThat(read(session.viewpoint()::currentSlice).round()).isGreaterThan(1);
        fixHooks();
        awaitFindings();
        assertThat(lookup(Sample.FIRST.design().description()).tryQuery()).isEmpty();
    }
}
