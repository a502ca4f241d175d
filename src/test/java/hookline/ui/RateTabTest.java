package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.design.Template;
import hookline.design.edit.Scheduling;
import hookline.figure.Highlight;
import org.junit.jupiter.api.Test;

class RateTabTest extends WindowTestBase {
    @Test
    void theRateFollowsAnEditAndATypicalFailureShowsInBothViews() {
        open(Template.MEMORY.at(5));
        await(() -> text("#rate").matches("Rate 3\\.\\d\\de-4 ± 5%"));
        assertThat(read(() -> {
                    session.editor()
                            .apply(session.editor().orderEdit("Swap", code -> Scheduling.swap(code, check -> true)));
                    return text("#rate");
                }))
                .endsWith("stale");
        await(() -> text("#rate").matches("Rate 2\\.\\d\\de-3 ± \\d% · the edit raised it [67]\\.\\d×"));
        clickOn("#rate");
        await(() -> lookup("#typical-failure").tryQuery().isPresent()
                && session.details().heat.get().isPresent());
        clickOn("#typical-failure");
        Highlight shown = read(session.selection().highlight::getValue);
        assertThat(shown.configuration()).hasSize(3);
        assertThat(shown.replaced().size()).isEqualTo(1);
        awaitSweep();
    }
}
