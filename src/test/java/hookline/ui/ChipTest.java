package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.design.Template;
import hookline.ui.state.ViewSettings;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ChipTest extends WindowTestBase {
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
