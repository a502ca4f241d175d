package hookline.ui;

import hookline.ui.state.Background;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.testfx.util.WaitForAsyncUtils;

/** Fails a test during which background work crashed, or any thread let an exception escape. */
final class Crashes extends Handler implements BeforeEachCallback, AfterEachCallback {
    private final Queue<Throwable> inBackground = new ConcurrentLinkedQueue<>();
    private final Set<Throwable> expected = ConcurrentHashMap.newKeySet();

    /** Excuses a crash that the test causes on purpose. */
    <T extends Throwable> T expect(T crash) {
        expected.add(crash);
        return crash;
    }

    /** Each crash is reported once. */
    void assertNone() {
        try {
            // TestFX collects the uncaught exceptions of every thread.
            WaitForAsyncUtils.checkException();
        } catch (Throwable uncaught) {
            throw new AssertionError("an exception was not caught", uncaught);
        }
        Throwable crash = inBackground.poll();
        if (crash != null) {
            throw new AssertionError("background work crashed", crash);
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Background.CRASHES.setLevel(Level.ALL);
        Background.CRASHES.addHandler(this);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Background.CRASHES.removeHandler(this);
        assertNone();
    }

    @Override
    public void publish(LogRecord entry) {
        if (!expected.contains(entry.getThrown())) {
            inBackground.add(entry.getThrown());
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
