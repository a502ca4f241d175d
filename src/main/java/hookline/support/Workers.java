package hookline.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs one piece of work on every core. Interrupting the caller interrupts them all. */
public final class Workers {
    public static final int COUNT = Runtime.getRuntime().availableProcessors();

    /** Graph realization recurses once for each row at worst. */
    private static final long STACK_BYTES = 256L << 20;

    private static final ExecutorService POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "search", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    private Workers() {}

    /** The work is told which of the workers it is. */
    public static void onAllCores(IntConsumer work) {
        run(IntStream.range(0, COUNT)
                .<Callable<Integer>>mapToObj(worker -> () -> {
                    work.accept(worker);
                    return worker;
                })
                .toList());
    }

    public static <T> T withDeepStack(Callable<T> work) {
        return run(List.of(work)).get(0);
    }

    private static <T> List<T> run(List<Callable<T>> tasks) {
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> task : POOL.invokeAll(tasks)) {
                results.add(task.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
