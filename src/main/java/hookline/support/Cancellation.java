package hookline.support;

import java.util.concurrent.CancellationException;

/** Long loops call {@link #check()}, so that interrupting a thread abandons its work. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
