package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.sources.DesignSource;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.design.file.Sample;
import hookline.fixtures.Designs;
import hookline.fixtures.Spelling;
import hookline.fixtures.StimFiles;
import hookline.synthesis.orders.Assessment;
import hookline.synthesis.orders.Proposal;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FixHooksTest extends WindowTestBase {
    private void awaitOffer() {
        await(() -> session.fixing().working.get().isEmpty()
                && session.fixing().proposal.get().isPresent());
    }

    @Test
    void oneButtonFixesTheHooksInOneUndoStep() {
        open(Sample.FIRST.design());
        clickOn("Fix hooks");
        awaitOffer();
        assertThat(text("#proposal")).startsWith("Distance 5 in 4 layers");
        assertThat(read(session.editor()::design)).isEqualTo(Sample.FIRST.design());
        clickOn("Apply");
        assertThat(distance()).isEqualTo("5");
        shortcut(KeyCode.Z);
        assertThat(read(session.editor()::design)).isEqualTo(Sample.FIRST.design());
    }

    @Test
    void aLossStandsAboveTheRestOfAnOffer() {
        open(Sample.FIRST.design());
        Assessment assessment =
                new Assessment(true, "This raises the rate.", "Distance 5.", Optional.empty(), Optional.empty());
        interact(() -> session.fixing()
                .proposal
                .set(Optional.of(new Proposal<>(
                        new DesignSource(Template.MEMORY.at(5)),
                        Optional.empty(),
                        Proposal.Finding.FOUND,
                        assessment))));
        assertThat(text(".proposal > .label")).isEqualTo("This raises the rate.");
        assertThat(text("#proposal")).isEqualTo("Distance 5.");
    }

    @Test
    void aFileWithNoGatesToReorderCannotBeFixed() {
        for (Spelling spelling : List.of(Spelling.HELPERS, Spelling.CX_AND_CZ)) {
            interact(() ->
                    session.document().open(StimFiles.text(spelling.of(Designs.swappedMemory(3))), Optional.empty()));
            awaitFindings();
            await(() -> session.fixing().reorderable.get().isPresent());
            assertThat(lookup("Fix hooks")
                            .match(Button.class::isInstance)
                            .query()
                            .isDisabled())
                    .isEqualTo(spelling == Spelling.HELPERS);
        }
    }

    @Test
    void aSearchCanBeCancelled() {
        open(Designs.with(Orders.SWAPPED, Template.HADAMARD.at(11)));
        clickOn("Fix hooks").clickOn("Cancel");
        assertThat(read(session.fixing().working::get)).isEmpty();
        assertThat(read(session.document().unsaved()::get)).isFalse();
    }

    @Test
    void anEditedChecksNeighboursAreRepairedAndItsHookMadeSafe() {
        open(Template.MEMORY.at(5));
        clickOn(at(2.3, 1.3)).type(KeyCode.S);
        Check edited = read(session.editor()::code).checkAt(new Site(2, 1)).orElseThrow();
        awaitFindings();
        clickOn("Repair the neighbours");
        awaitOffer();
        clickOn("Apply");
        assertThat(distance()).isEqualTo("4");
        assertThat(read(session.editor()::code).checks()).contains(edited);

        clickOn("X (2.5, 1.5)");
        await(() -> session.selection().focus.get().isPresent());
        clickOn("_Orders").clickOn("Suggest a Safe Order for the Hook");
        awaitOffer();
        clickOn("Apply");
        assertThat(distance()).isEqualTo("5");
    }
}
