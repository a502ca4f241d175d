package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.sources.Import;
import hookline.base.Deadline;
import hookline.base.TextFiles;
import hookline.design.blocks.Axis;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Link;
import hookline.design.blocks.file.BlockFile;
import hookline.design.edit.StageEdits;
import hookline.design.file.DesignFile;
import hookline.design.file.Sample;
import hookline.engine.Analysis;
import hookline.synthesis.diagrams.DiagramSample;
import hookline.ui.blocks.LayerView;
import java.nio.file.Files;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class BlocksTest extends WindowTestBase {
    private LayerView layer() {
        return lookup("#layer").queryAs(LayerView.class);
    }

    private Point2D cell(int x, int y) {
        return read(() -> layer().localToScreen(
                        layer().figure().view().pixelX(x),
                        layer().figure().view().pixelY(y)));
    }

    private void clickTimeMark(int x, int y, int direction) {
        Cell cell = new Cell(x, y, read(session.drafting().layer::get));
        double[] at = read(() -> layer().figure()
                .middle(Link.between(cell, cell.step(Axis.TIME, direction)).orElseThrow(), cell));
        clickOn(read(() -> layer().localToScreen(at[0], at[1])));
    }

    private void pipe(int x, int y, int toX, int toY) {
        drag(cell(x, y)).dropTo(cell(toX, toY));
    }

    @Test
    void theCnotIsDrawnAsBlocksAndExported() {
        clickOn("Blocks");
        pipe(0, 0, 1, 0);
        clickOn(cell(1, 1));
        clickTimeMark(0, 0, -1);
        clickTimeMark(1, 1, -1);
        clickTimeMark(0, 0, 1);
        clickTimeMark(1, 0, 1);
        clickTimeMark(1, 1, 1);
        type(KeyCode.E);
        clickOn(cell(0, 0));
        pipe(1, 0, 1, 1);
        clickTimeMark(0, 0, 1);
        clickTimeMark(1, 1, 1);
        assertThat(distance()).isEqualTo("5");
        assertThat(text("#action")).isEqualTo("Logical action: CNOT from 1 to 2");
        await(() -> lookup("#flows .hyperlink").queryAll().size() == 4);
        clickOn("#flows .hyperlink");
        assertThat(read(session.drafting().selected::get)).isPresent();
        clickOn("#exportButton").clickOn("Block Diagram…");
        await(() -> lastFile != null && Files.exists(lastFile));
        assertThat(BlockFile.read(lastFile).diagram())
                .isEqualTo(read(session.drafting().blueprint::getValue).diagram());
        shortcut(KeyCode.E);
        await(() -> lastFile.toString().endsWith(".stim") && Files.exists(lastFile));
        assertThat(Analysis.distanceOf(Import.ofFile(lastFile).orElseThrow().load(), Deadline.inSeconds(10))
                        .toString())
                .isEqualTo("5");
    }

    @Test
    void aDiagramOpensIsSavedElsewhereAndWarnsBeforeLatticeEditsAreLost() {
        lastFile = folder.resolve("cz.bgraph");
        TextFiles.write(lastFile, Sample.text("cz.bgraph"));
        shortcut(KeyCode.O);
        await(() -> text("#action").equals("Logical action: CZ on 1 and 2"));
        shortcut(KeyCode.S);
        assertThat(DesignFile.read(lastFile).settings().blueprint()).isPresent();
        interact(() -> session.editor().apply(StageEdits.setRounds(1, 7)));
        clickOn("Closed in X").clickOn("Cancel");
        assertThat(read(session.editor()::design).roundCount(1)).isEqualTo(7);
        clickOn("#blocks-distance .decrement-arrow-button");
        await(() -> lookup("Replace").tryQuery().isPresent());
        clickOn("Replace");
        await(() -> session.editor().design().roundCount(1) == 3);
    }

    @Test
    void aLabelFromTqecsJsonSurvivesEditsUndoAndSaving() {
        lastFile = folder.resolve("diagram.json");
        TextFiles.write(lastFile, """
  {"cubes": [{"position": [0, 0, 0], "kind": "ZXZ", "label": "idle"}],
   "pipes": [{"u": [0, 0, 0], "v": [0, 0, 1], "kind": "ZXO"}]}
  """);
        shortcut(KeyCode.O);
        await(() -> session.editor().design().settings().blueprint().isPresent());
        clickOn("Closed in Z");
        shortcut(KeyCode.Z);
        clickOn("#blocks-distance .decrement-arrow-button");
        await(() -> session.editor().design().roundCount(1) == 3);
        shortcut(KeyCode.S);
        assertThat(lastFile).hasExtension("hookline");
        assertThat(DesignFile.read(lastFile)
                        .settings()
                        .blueprint()
                        .orElseThrow()
                        .diagram()
                        .labels())
                .containsValue("idle");
    }

    @Test
    void anEndIsClickedOnToYAndUndone() {
        open(DiagramSample.ALL.get(3).at(3));
        await(() -> text("#action").equals("Logical action: S"));
        type(KeyCode.Q);
        clickOn(cell(1, 0));
        await(() -> session.drafting().blueprint.getValue().diagram().yCubes().isEmpty());
        clickOn(cell(1, 0));
        await(() -> text("#action").equals("Logical action: identity"));
        clickOn(cell(1, 0));
        await(() -> text("#action").equals("Logical action: S"));
        shortcut(KeyCode.Z);
        await(() -> text("#action").equals("Logical action: identity"));
    }

    @Test
    void aWrongWallIsNamedAtOnce() {
        open(DiagramSample.ALL.get(0).at(3));
        pipe(0, 0, 0, 1);
        await(() -> lookup("#flows .brazen").tryQuery().isPresent());
        assertThat(text("#flows .brazen")).contains("(0, 0, 0)");
        shortcut(KeyCode.S);
        assertThat(DesignFile.read(lastFile)).isEqualTo(read(session.editor()::design));
    }
}
