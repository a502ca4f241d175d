package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.lattice.Site;
import hookline.circuit.stim.StimText;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Problem;
import hookline.design.Template;
import hookline.design.edit.Edit;
import hookline.design.file.Sample;
import hookline.figure.Camera;
import hookline.figure.Highlight;
import hookline.fixtures.Designs;
import java.util.Set;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class EditorTest extends WindowTestBase {
    @Test
    void drawSwapInspectUndoAndExport() {
        clickOn("Patch");
        dragThrough(MouseButton.PRIMARY, 0, 0, 4, 4);
        assertThat(distance()).isEqualTo("5");

        clickOn("_Orders").clickOn("Swap Orders");
        assertThat(distance()).isEqualTo("3");

        type(KeyCode.V);
        clickOn(at(2, 0.5));
        await(() -> lookup("#story-title").tryQuery().isPresent());
        assertThat(text("#story-title")).isEqualTo("Brazen and hazardous hook");
        assertThat(lookup("#configuration").queryParent().getChildrenUnmodifiable())
                .hasSize(3);
        assertThat(lookup("#hooks").queryTableView().getSelectionModel().isEmpty())
                .isFalse();
        assertDrawn(lattice(), edge -> lattice().faults().orElseThrow().middleOf(edge));
        assertDrawn(graph(), edge -> graph().seen().orElseThrow().middleOf(edge));

        shortcut(KeyCode.Z);
        assertThat(distance()).isEqualTo("5");

        shortcut(KeyCode.E);
        await(() -> text("#hint").startsWith("Exported"));
        String template = StimText.of(Designs.channel(Template.MEMORY.at(5).describedAs("Untitled", ""))
                .circuit());
        assertThat(lastFile).hasContent(template);
    }

    /** Reads the view's pixels: each of the three faults has a numbered disc, red for the hook and teal for the rest. */
    private void assertDrawn(Node view, IntFunction<double[]> middleOf) {
        Highlight highlight = read(session.selection().highlight::getValue);
        PixelReader pixels = read(() -> view.snapshot(null, null).getPixelReader());
        assertThat(highlight.configuration()).hasSize(3);
        for (int edge : highlight.configuration()) {
            double[] middle = read(() -> middleOf.apply(edge));
            int pixel = pixels.getArgb((int) middle[0] - 5, (int) middle[1] - 3);
            int redOverGreen = (pixel >> 16 & 0xFF) - (pixel >> 8 & 0xFF);
            assertThat(highlight.isFocus(edge) ? redOverGreen : -redOverGreen).isGreaterThan(50);
        }
    }

    @Test
    void aHookCanBeClickedInTheGraphAndInTheList() {
        open(Sample.FIRST.design());
        int hook = read(() ->
                session.live().layout().orElseThrow().harmfulHooksIn(4).get(0).edge());
        drag(graph()).dropBy(40, 15);
        scroll(2, javafx.geometry.VerticalDirection.UP);
        assertThat(read(session.settings().camera::get).yaw()).isNotEqualTo(Camera.OBLIQUE.yaw());
        assertThat(read(session.settings().camera::get).zoom()).isNotEqualTo(1);
        double[] middle = read(() -> graph().seen().orElseThrow().middleOf(hook));
        clickOn(read(() -> graph().localToScreen(middle[0], middle[1])));
        await(() -> session.selection().highlight.getValue().isFocus(hook));
        assertThat(text("#sliceTitle")).isEqualTo("Memory · round 4 of 5");

        clickOn("X (3.5, 0.5)");
        await(() -> session.selection().focus.get().isPresent()
                && !session.selection().highlight.getValue().isFocus(hook));
        clickOn("Show what it replaces in the subset");
        assertThat(lookup("#configuration").queryParent().getChildrenUnmodifiable())
                .hasSize(5);
        assertThat(lookup(".replaced").queryAll()).hasSize(2);
    }

    @Test
    void ordersCanBeSetForACheckALineASelectionAndAType() {
        Design memory = Template.MEMORY.at(5);
        open(memory);
        type(KeyCode.O);
        clickOn("#brush").clickOn("Swapped");
        clickOn(at(2.5, 1.5));
        assertThat(read(session.editor()::design))
                .isEqualTo(Designs.reordered(memory, 1, site -> site.i() + site.j() == 3, Orders.SWAPPED));
        shortcut(KeyCode.Z);

        clickOn("Type").clickOn(at(2.5, 2.5));
        assertThat(read(session.editor()::design))
                .isEqualTo(Designs.reordered(memory, 1, Site::isEven, Orders.SWAPPED));
        shortcut(KeyCode.Z);

        dragThrough(MouseButton.PRIMARY, 2.2, 2.2, 2.2, 2.8, 2.8, 2.2, 2.8, 2.8);
        assertThat(read(session.editor()::design))
                .isEqualTo(Designs.reordered(memory, 1, new Site(2, 2)::equals, Orders.SWAPPED));
        moveTo(at(2.75, 2.25)).type(KeyCode.DIGIT2);
        assertThat(read(session.editor()::design)).isEqualTo(memory);

        type(KeyCode.V);
        dragThrough(MouseButton.PRIMARY, 0.1, 0.1, 1.9, 0.9);
        type(KeyCode.S);
        assertThat(read(session.editor()::design))
                .isEqualTo(
                        Designs.reordered(memory, 1, Set.of(new Site(0, 0), new Site(1, 0))::contains, Orders.SWAPPED));
    }

    @Test
    void anInvalidDesignShowsItsProblemsAndCanBeSavedAndOpened() {
        open(Template.MEMORY.at(5));
        clickOn("Qubits").clickOn(at(2, 2));
        assertThat(distance()).isEqualTo("–");
        assertThat(lookup("#problems").<Problem>queryListView().getItems())
                .anySatisfy(problem -> assertThat(problem.message()).contains("anticommute"));
        Design invalid = read(session.editor()::design);
        shortcut(KeyCode.S);
        shortcut(KeyCode.N);
        assertThat(read(session.editor()::design)).isEqualTo(Design.empty());
        shortcut(KeyCode.O);
        assertThat(read(session.editor()::design)).isEqualTo(invalid);

        clickOn("Qubits").clickOn(at(2, 2));
        clickOn("Checks").clickOn(at(2.5, 2.5));
        assertThat(distance()).isEqualTo("2");
        shortcut(KeyCode.Z);
        assertThat(distance()).isEqualTo("5");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(distance()).isEqualTo("2");
    }

    @Test
    void theChecksToolGivesCornersTheirLetters() {
        open(Template.MEMORY.at(3));
        clickOn("Checks").clickOn("Corner Y").clickOn(at(0.8, 0.8));
        assertThat(read(() -> session.editor().code().firstMixed()).map(Check::name))
                .hasValue("ZZZY (0.5, 0.5)");
        shortcut(KeyCode.Z);
        assertThat(read(session.editor()::design)).isEqualTo(Template.MEMORY.at(3));
        rightClickOn(at(1, 1));
        assertThat(read(() -> session.editor().design().output().firstMixed()).map(Check::name))
                .hasValue("ZZZX (0.5, 0.5)");
        assertThat(distance()).isEqualTo("3");
    }

    @Test
    void findingsAreMarkedStaleUntilTheLatestEditIsAnalyzed() {
        open(Template.MEMORY.at(3));
        interact(() -> {
            session.editor().apply(new Edit("Slow", design -> Template.MEMORY.at(25)));
            session.editor().apply(new Edit("Quick", design -> Template.MEMORY.at(5)));
            assertThat(lookup("#staleMark").query().isVisible()).isTrue();
        });
        assertThat(distance()).isEqualTo("5");
        assertThat(lookup("#staleMark").query().isVisible()).isFalse();
    }
}
