package hookline.base;

import java.util.concurrent.CancellationException;

/** Long loops call {@link #check()}, so that interrupting a thread abandons its work. */
public final class Cancellation {
    private Cancellation() {}

    /** Waits, unless the work is abandoned meanwhile. */
    public static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
