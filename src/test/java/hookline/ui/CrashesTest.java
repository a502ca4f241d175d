package hookline.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.InputException;
import hookline.ui.state.Background;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** The check that ends every window test. */
class CrashesTest extends WindowTestBase {
    private final RuntimeException bug = new IllegalStateException("on purpose");

    private String noticeOf(RuntimeException failure) {
        CompletableFuture<String> notice = new CompletableFuture<>();
        interact(() -> new Background("failing")
                .start(
                        window -> {
                            throw failure;
                        },
                        notice::complete));
        await(notice::isDone);
        return notice.join();
    }

    @Test
    void aCrashInTheBackgroundIsANoticeToTheUserAndAFailureToTheTest() {
        assertThat(noticeOf(bug)).isEqualTo("Internal error: " + bug);
        assertThatThrownBy(crashes::assertNone).cause().isSameAs(bug);
    }

    @Test
    void badInputIsNoCrash() {
        assertThat(noticeOf(new InputException("line 3: no such gate"))).isEqualTo("line 3: no such gate");
        crashes.assertNone();
    }

    @Test
    void anExceptionOnTheWindowsThreadFailsTheTest() {
        Platform.runLater(() -> {
            throw bug;
        });
        WaitForAsyncUtils.waitForFxEvents();
        assertThatThrownBy(crashes::assertNone).hasRootCauseMessage("on purpose");
    }
}
