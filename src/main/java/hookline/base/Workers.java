package hookline.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs one piece of work on every core. Interrupting the caller interrupts them all. */
public final class Workers {
    public static final int COUNT = Runtime.getRuntime().availableProcessors();

    /**
     * Graph realization recurses once for each row at worst. Where the address space is limited, the stacks share an eighth of
     * it, with two threads to a core because work nests.
     */
    private static final long STACK_BYTES =
            Math.max(1L << 20, Math.min(256L << 20, AddressSpace.LIMIT / 8 / (2L * COUNT + 2)));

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

    /** The results in the order of the items, of which each core takes the next that is left. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return map(items, COUNT, work);
    }

    public static <T, R> List<R> map(List<T> items, int cores, Function<T, R> work) {
        if (items.size() <= 1 || cores <= 1) {
            return items.stream().map(work).toList();
        }
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        AtomicInteger next = new AtomicInteger();
        onAllCores(worker -> {
            for (int i = worker < cores ? next.getAndIncrement() : items.size();
                    i < items.size();
                    i = next.getAndIncrement()) {
                results.put(i, work.apply(items.get(i)));
            }
        });
        return List.copyOf(results.values());
    }

    /** The result of the work, which runs on this thread while another does the side work. */
    public static <T> T beside(Runnable sideWork, Supplier<T> work) {
        Future<Boolean> side = POOL.submit(sideWork, true);
        try {
            T result = work.get();
            collect(() -> List.of(side));
            return result;
        } finally {
            side.cancel(true);
        }
    }

    public static <T> T withDeepStack(Callable<T> work) {
        return run(List.of(work)).get(0);
    }

    /** Empty if the work, which must heed {@link Cancellation}, is not done in time. */
    public static <T> Optional<T> within(Deadline deadline, Callable<T> work) {
        return collect(() -> POOL.invokeAll(List.of(work), (long) (1e9 * deadline.secondsLeft()), TimeUnit.NANOSECONDS))
                .stream()
                .findFirst();
    }

    private interface Invocation<T> {
        List<Future<T>> start() throws InterruptedException;
    }

    private static <T> List<T> run(List<Callable<T>> tasks) {
        return collect(() -> POOL.invokeAll(tasks));
    }

    private static <T> List<T> collect(Invocation<T> invocation) {
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> task : invocation.start()) {
                if (!task.isCancelled()) {
                    results.add(task.get());
                }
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
