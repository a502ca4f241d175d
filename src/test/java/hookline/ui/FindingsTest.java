package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Template;
import hookline.design.edit.Pieces;
import hookline.design.edit.StageEdits;
import hookline.design.file.DesignFile;
import hookline.design.file.Sample;
import hookline.figure.Palette;
import hookline.fixtures.Designs;
import hookline.fixtures.Surgery;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class FindingsTest extends WindowTestBase {
    private List<String> lines(String pane) {
        return read(() -> from(lookup(pane).<Node>query()).lookup(".label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    private void awaitLine(String pane, String part) {
        await(() -> from(lookup(pane).<Node>query()).lookup(".label").queryAllAs(Label.class).stream()
                .anyMatch(label -> label.getText().contains(part)));
    }

    @Test
    void theActionTheStageAndTheTextFollowTheDesign() {
        open(Template.XX.at(3));
        clickOn("Stage");
        awaitLine("#stage-pane", "21 qubits, 20 stabilizers");
        clickOn(lines("#stage-pane").stream()
                .filter(line -> line.contains("fix-up Z"))
                .findFirst()
                .orElseThrow());
        assertThat(read(session.selection().highlight::getValue).paulis()).hasSize(1);
        type(KeyCode.K);
        awaitLine("#action-pane", "With 6 memory rounds around it, the distance is 3.");
        assertThat(lines("#action-pane")).contains("measures X1*X2");
        clickOn("Stim");
        await(() -> stim().getText().contains("REPEAT 2 {"));
        type(KeyCode.OPEN_BRACKET);
        await(() -> stim().getText().contains("REPEAT 1 {"));
        assertThat(text("#change")).startsWith("Last edit: distance 3 → 2, count ");
        assertThat(text("#mismatch")).contains("below the target of 3");
    }

    @Test
    void anObservableAndASuperstabilizerAreDrawnAndTakeRoles() {
        open(Surgery.deadQubitMemory(5, Basis.Z, Set.of(new Point(2, 2)), 6));
        assertThat(distance()).isEqualTo("4");
        assertThat(text("#notes")).contains("2 superstabilizers count as checks");
        clickOn("Action").clickOn("Z memory of patch 1");
        assertThat(read(session.selection().trace::get).pieces())
                .filteredOn(piece -> piece.holds(3))
                .singleElement()
                .satisfies(piece -> assertThat(piece.carried().letters()).hasSizeGreaterThanOrEqualTo(4));
        clickOn("X superstabilizer around (2, 2)");
        assertThat(read(session.selection().trace::get).pieces())
                .anyMatch(piece -> piece.checks().equals(Set.of(new Site(2, 1), new Site(1, 2))));
        clickOn(from(lookup("X superstabilizer around (2, 2)").query().getParent())
                .lookup("Observable")
                .<Node>query());
        assertThat(distance()).isEqualTo("1");
    }

    @Test
    void aWarningLeadsToItsPlace() {
        open(StageEdits.changeCode(Template.MEMORY.at(3), 1, true, code -> Pieces.toggleQubit(code, new Point(5, 1))));
        clickOn(".warning-line");
        assertThat(read(session.selection().warning::get).orElseThrow().places())
                .contains(new Place(5, 1));
    }

    @Test
    void anOutcomeFlipShowsItsEquivalentPaulis() {
        open(Template.XX.at(3));
        clickOn("Overlays").clickOn("Decoding graph of the round").clickOn(at(0.5, 3.5));
        awaitLine("#story", "Flipping X (0.5, 3.5) in round 1 has the effect of Z(");
    }

    @Test
    void formsSetTheTargetTheNoiseAndTheSubset() {
        open(Designs.swappedMemory(5));
        clickOn("_Design")
                .clickOn("Target…")
                .doubleClickOn("#first-field")
                .write("x")
                .clickOn("OK");
        assertThat(lookup("The distance must be a whole number from 1, or blank.")
                        .tryQuery())
                .isPresent();
        doubleClickOn("#first-field").write("3").clickOn("OK");
        awaitFindings();
        assertThat(text("#certainty")).isEqualTo("exact · target 3");
        clickOn("_Design")
                .clickOn("Noise…")
                .clickOn("#first-field")
                .eraseText(5)
                .write("0.02")
                .clickOn("OK");
        assertThat(read(session.editor()::design).settings().noise().probability())
                .isEqualTo(0.02);
        assertThat(text("#subset")).isEqualTo("Diagonal");
        clickOn("#subset").clickOn("One-layer Subset");
        await(() -> text("#subset").equals("One-layer"));
        clickOn("#subset").clickOn("Widen the Subset…").clickOn("OK");
        await(() -> lookup("All 0").tryQuery().isPresent());
        type(KeyCode.W);
        await(() -> text("#weighted").startsWith("Weighted distance 1"));
        clickOn("#weighted");
        await(() -> session.selection().focus.get().isPresent());
        clickOn("Show the part that defeats a decoder");
        awaitLine("#story", "2 faults of these defeat");
    }

    @Test
    void designsAreJoinedAndLogicalOperatorsDrawn() {
        lastFile = folder.resolve("next.hookline");
        DesignFile.write(Template.MOVE.at(3), lastFile);
        open(Template.MOVE.at(3));
        clickOn("_Design").clickOn("Append a Design…");
        await(() -> session.editor().design().stages().size() == 4);
        clickOn("#card-0").type(KeyCode.G);
        dragThrough(MouseButton.PRIMARY, 0, 1, 2, 1);
        assertThat(read(session.editor()::design).drawnBasis(0).get(0).x()).isEqualTo(new Box(0, 1, 2, 1).points());
        assertThat(distance()).isEqualTo("3");
    }

    @Test
    void typingInTheFilterIsNoShortcut() {
        open(Sample.FIRST.design());
        clickOn("#hook-filter").type(KeyCode.S);
        assertThat(read(session.document().unsaved()::get)).isFalse();
        eraseText(1).write("X (1.5");
        assertThat(lookup("#hooks").queryTableView().getItems()).hasSize(2);
    }

    @Test
    void theGalleryOpensATemplateAndFilesAndLayoutAreRemembered() {
        shortcut(KeyCode.G);
        clickOn("CNOT");
        assertThat(read(session.editor()::design)).isEqualTo(Template.CNOT.at(5));
        shortcut(KeyCode.S);
        clickOn("_View").clickOn("Dark Theme");
        shortcut(KeyCode.Q);
        interact(() -> start(null));
        assertThat(read(session.settings().palette::get)).isEqualTo(Palette.DARK);
        clickOn("_File").clickOn("Open Recent").clickOn(lastFile.toString());
        assertThat(read(session.editor()::design)).isEqualTo(Template.CNOT.at(5));
    }
}
