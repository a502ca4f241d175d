package hookline.rates;

import hookline.support.Cancellation;
import hookline.support.Deadline;
import hookline.support.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Samples on all cores until a rate is precise enough. Samples come in batches, each with a seed of its own, and are
 * added up in order. So a seed gives the same result on any machine, unless the time limit cuts it short.
 */
public final class Estimator {
    /** Along paths, fewer than this would not show the long tail of the scores. */
    private static final int LEAST_FAILURES = 2_000;

    /** A sample along a path costs as much as several direct ones, and direct ones give the safer interval. */
    private static final double PREFERENCE_FOR_DIRECT = 20;

    private static final int PILOT_WAVES = 3;
    private static final int MOST_BATCHES_AT_ONCE = 64;

    private final RateModel model;
    private final FaultDraw faults;
    private final List<PathFamily> families;
    private final SplittableRandom seeds;
    private final Queue<Sampler> idle = new java.util.concurrent.ConcurrentLinkedQueue<>();
    private final Tally any = new Tally();
    private final Map<Integer, Tally> byObservable = new TreeMap<>();
    private final int cores;
    private long samples;
    private int batchesAtOnce = 4;

    private Estimator(RateModel model, FaultDraw faults, List<PathFamily> families, SplittableRandom seeds, int cores) {
        this.cores = cores;
        this.model = model;
        this.faults = faults;
        this.families = families;
        this.seeds = seeds;
        Arrays.stream(model.observables()).forEach(observable -> byObservable.put(observable, new Tally()));
    }

    /** {@code progress} is told each estimate on the way. */
    public static Estimate run(RateModel model, RateRequest request, Consumer<Estimate> progress) {
        Deadline deadline = Deadline.inSeconds(request.seconds());
        List<String> notes = new ArrayList<>(model.assumptions());
        Estimator estimator = choose(model, request, deadline, notes);
        while (true) {
            estimator.sample(deadline);
            Estimate found = estimator.estimate(notes);
            if (found.rate().precision() <= request.precision()
                    && found.rate().reliable()
                    && (estimator.families.isEmpty() || found.failures() >= LEAST_FAILURES)) {
                return found;
            }
            if (deadline.passed()) {
                notes.add("The time limit came before the precision that was asked for.");
                return estimator.estimate(notes);
            }
            progress.accept(found);
        }
    }

    /** Draws by the method that a rate was found with. */
    static Sampler samplerFor(RateModel model, Estimate estimate) {
        return new Sampler(
                model,
                new FaultDraw(model.probabilities),
                estimate.method() == RateRequest.Method.DIRECT
                        ? List.of()
                        : PathFamily.of(model).orElseThrow());
    }

    /** Pilot runs of both methods tell which is cheaper. Their samples are not used again, so the choice adds no bias. */
    private static Estimator choose(RateModel model, RateRequest request, Deadline deadline, List<String> notes) {
        SplittableRandom seeds = new SplittableRandom(request.seed());
        FaultDraw faults = new FaultDraw(model.probabilities);
        Function<List<PathFamily>, Estimator> along =
                families -> new Estimator(model, faults, families, seeds.split(), request.cores());
        if (request.method() == RateRequest.Method.DIRECT) {
            return along.apply(List.of());
        }
        if (model.faultOnSeveralEdges().isPresent()) {
            return along.apply(List.of());
        }
        Optional<List<PathFamily>> families = PathFamily.of(model);
        if (families.filter(found -> !found.isEmpty()).isEmpty()) {
            notes.add("Sampling along paths does not apply, because "
                    + (families.isEmpty() ? "a logical cycle avoids the boundary" : "there is no logical path")
                    + ". It was sampled directly.");
            return along.apply(List.of());
        }
        if (request.method() == RateRequest.Method.PATHS) {
            return along.apply(families.get());
        }
        Estimator paths = along.apply(families.get());
        Estimator direct = along.apply(List.of());
        IntStream.range(0, PILOT_WAVES).forEach(wave -> paths.sample(deadline));
        direct.sample(deadline);
        double rate = Math.max(
                paths.rateOf(paths.any, 1).value().orElse(1),
                direct.rateOf(direct.any, 1).low());
        return along.apply(
                paths.any.failures() > 0 && PREFERENCE_FOR_DIRECT * paths.any.relativeVariance(paths.samples) * rate < 1
                        ? families.get()
                        : List.of());
    }

    /** A few milliseconds of work. */
    private int batchSize() {
        return (int) Math.max(1, families.isEmpty() ? 2e4 / (1 + faults.expected()) : 2e3 / (10 + faults.expected()));
    }

    private void sample(Deadline deadline) {
        int size = batchSize();
        boolean first = samples == 0;
        for (Optional<List<Sampler.Failure>> batch : Workers.map(
                Stream.generate(seeds::split).limit(batchesAtOnce).toList(),
                cores,
                random -> !first && deadline.passed()
                        ? Optional.<List<Sampler.Failure>>empty()
                        : Optional.of(batch(size, random)))) {
            samples += batch.isPresent() ? size : 0;
            for (Sampler.Failure failure : batch.orElse(List.of())) {
                any.add(failure.score());
                for (int observable : failure.observables().toArray()) {
                    Objects.requireNonNull(byObservable.get(observable)).add(failure.score());
                }
            }
        }
        batchesAtOnce = Math.min(MOST_BATCHES_AT_ONCE, batchesAtOnce + 2);
    }

    private List<Sampler.Failure> batch(int size, SplittableRandom random) {
        Cancellation.check();
        Sampler sampler = Objects.requireNonNullElseGet(idle.poll(), () -> new Sampler(model, faults, families));
        List<Sampler.Failure> failures = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            sampler.next(random).ifPresent(failures::add);
        }
        idle.add(sampler);
        return failures;
    }

    private Rate rateOf(Tally tally, double bound) {
        return families.isEmpty() ? tally.counted(samples) : tally.weighed(samples, bound);
    }

    private Estimate estimate(List<String> notes) {
        Rate rate = rateOf(any, 1);
        SortedMap<Integer, Rate> each = new TreeMap<>();
        byObservable.forEach((observable, tally) -> each.put(observable, rateOf(tally, rate.high())));
        return new Estimate(
                model.conditions(),
                rate,
                each,
                families.isEmpty() ? RateRequest.Method.DIRECT : RateRequest.Method.PATHS,
                samples,
                any.failures(),
                Stream.concat(
                                notes.stream(),
                                Stream.of(
                                                "A few samples carry most of the estimate, so its interval may be too narrow.")
                                        .filter(note -> !rate.reliable()))
                        .toList());
    }
}
