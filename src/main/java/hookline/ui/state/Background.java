package hookline.ui.state;

import hookline.base.InputException;
import hookline.base.Memory;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** One worker thread for which only the latest job matters: a new one cancels the last and silences its results. */
public final class Background {
    /** Work that may hand several results to the window as it goes. */
    public interface Job {
        void run(Executor window);
    }

    /** Has the stack trace of each crash, at a level that is not printed unless someone asks. The window tests do. */
    public static final Logger CRASHES = Logger.getLogger("hookline.crashes");

    private final ExecutorService worker;
    private Future<?> running = CompletableFuture.completedFuture(null);
    private long latest;

    public Background(String name) {
        worker = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** A failure, even for lack of memory, only becomes a message, so the design can still be edited and saved. */
    public void start(Job job, Consumer<String> onFailure) {
        cancel();
        queue(job, onFailure);
    }

    /** Runs the job after those before it, for work such as exports that must not be dropped. */
    public void queue(Job job, Consumer<String> onFailure) {
        long number = latest;
        Executor window = update -> Platform.runLater(() -> {
            if (number == latest) {
                update.run();
            }
        });
        running = worker.submit(() -> {
            try {
                job.run(window);
            } catch (CancellationException superseded) {
                return;
            } catch (InputException e) {
                window.execute(() -> onFailure.accept(e.text(Advice.WORDING)));
            } catch (RuntimeException | Error crash) {
                CRASHES.log(Level.FINE, "background work crashed", crash);
                window.execute(() -> onFailure.accept(
                        crash instanceof OutOfMemoryError
                                ? "Java ran out of memory. " + Memory.here().advice()
                                : "Internal error: " + crash));
            }
        });
    }

    public void cancel() {
        latest++;
        running.cancel(true);
    }
}
