package hookline.decoding;

import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.Workers;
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
import java.util.concurrent.ConcurrentLinkedQueue;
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

    /** With one path the floor is the rate itself, which an honest interval just misses now and then. */
    private static final double FLOOR_MARGIN = 0.8;

    private static final int PILOT_WAVES = 3;
    private static final int MOST_BATCHES_AT_ONCE = 64;

    private final RateModel model;
    private final FaultDraw faults;
    private final PathFamily family;
    private final SplittableRandom seeds;
    private final Queue<Sampler> idle = new ConcurrentLinkedQueue<>();
    private final Tally any = new Tally();
    private final Map<Integer, Tally> byObservable = new TreeMap<>();
    private final int cores;
    private long samples;
    private int batchesAtOnce = 4;

    private Estimator(RateModel model, FaultDraw faults, PathFamily family, SplittableRandom seeds, int cores) {
        this.cores = cores;
        this.model = model;
        this.faults = faults;
        this.family = family;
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
                    && (estimator.family.isEmpty() || found.failures() >= LEAST_FAILURES)) {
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
                        : PathFamily.of(model).parts());
    }

    /** Pilot runs of both methods tell which is cheaper. Their samples are not used again, so the choice adds no bias. */
    private static Estimator choose(RateModel model, RateRequest request, Deadline deadline, List<String> notes) {
        SplittableRandom seeds = new SplittableRandom(request.seed());
        FaultDraw faults = new FaultDraw(model.probabilities);
        Function<PathFamily, Estimator> along =
                family -> new Estimator(model, faults, family, seeds.split(), request.cores());
        if (request.method() == RateRequest.Method.DIRECT) {
            return along.apply(PathFamily.NONE);
        }
        PathFamily family = PathFamily.of(model);
        family.whyEmpty()
                .ifPresent(why -> notes.add(
                        "Sampling along paths does not apply, because " + why + ". It was sampled directly."));
        if (family.isEmpty() || request.method() == RateRequest.Method.PATHS) {
            return along.apply(family);
        }
        Estimator paths = along.apply(family);
        Estimator direct = along.apply(PathFamily.NONE);
        IntStream.range(0, PILOT_WAVES).forEach(wave -> paths.sample(deadline));
        direct.sample(deadline);
        double rate = Math.max(
                paths.rateOf(paths.any, 1).value().orElse(1),
                direct.rateOf(direct.any, 1).low());
        return along.apply(
                paths.any.failures() > 0 && PREFERENCE_FOR_DIRECT * paths.any.relativeVariance(paths.samples) * rate < 1
                        ? family
                        : PathFamily.NONE);
    }

    /** A few milliseconds of work. */
    private int batchSize() {
        return (int) Math.max(1, family.isEmpty() ? 2e4 / (1 + faults.expected()) : 2e3 / (10 + faults.expected()));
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
        Sampler sampler = Objects.requireNonNullElseGet(idle.poll(), () -> new Sampler(model, faults, family.parts()));
        List<Sampler.Failure> failures = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            sampler.next(random).ifPresent(failures::add);
        }
        idle.add(sampler);
        return failures;
    }

    private Rate rateOf(Tally tally, double bound) {
        return family.isEmpty() ? tally.counted(samples) : tally.weighed(samples, bound);
    }

    private Estimate estimate(List<String> notes) {
        Rate sampled = rateOf(any, 1);
        // An interval that lies under the proved floor shows that likely failures have not been drawn yet.
        boolean belowFloor = sampled.high() < FLOOR_MARGIN * family.floor();
        Rate rate = belowFloor ? sampled.unreliable() : sampled;
        SortedMap<Integer, Rate> each = new TreeMap<>();
        byObservable.forEach((observable, tally) -> {
            Rate own = rateOf(tally, rate.high());
            each.put(observable, rate.reliable() ? own : own.unreliable());
        });
        List<String> all = new ArrayList<>(notes);
        if (belowFloor) {
            all.add("This is only a lower estimate: one logical path alone fails with " + Rate.number(family.floor())
                    + ".");
        } else if (!rate.reliable()) {
            all.add("A few samples carry most of the estimate, so its interval may be too narrow.");
        }
        return new Estimate(
                model.conditions(),
                rate,
                each,
                family.isEmpty() ? RateRequest.Method.DIRECT : RateRequest.Method.PATHS,
                samples,
                any.failures(),
                List.copyOf(all));
    }
}
