package hookline.synthesis.orders;

import static java.util.Objects.requireNonNull;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.circuit.Circuit;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.design.Design;
import hookline.design.LetterFrame;
import hookline.engine.distance.Distance;
import hookline.synthesis.orders.Subject.Candidate;
import hookline.synthesis.orders.TimeBudget.Share;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Finds CNOT orders that reach a distance, or says why there are none and offers the best that it can.
 *
 * <p>Every {@link Subject} goes through the same steps: fix the target, try ever more layers, fall back on remedies and
 * then on lower distances, tidy, polish, and assess the result, by itself and between memory rounds. The {@link Referee}
 * holds all this to the time limit.
 */
public final class OrderSearch<T> {
    /** With no limit given, how many layers beyond the least possible are tried. */
    private static final int EXTRA_LAYERS = 2;

    /** Hears how a search is going, on the search's thread. */
    public interface Listener<T> {
        Listener<Object> SILENT = step -> {};

        void working(String step);

        /** What could be taken if the search stopped now. */
        default void found(Proposal<? extends T> sofar) {}

        /** For a search whose results must be converted first. */
        default <U> Listener<U> hearing(Function<U, ? extends T> convert) {
            return of(this::working, sofar -> found(sofar.map(convert)));
        }

        static <T> Listener<T> of(Consumer<String> working, Consumer<Proposal<? extends T>> found) {
            return new Listener<>() {
                @Override
                public void working(String step) {
                    working.accept(step);
                }

                @Override
                public void found(Proposal<? extends T> sofar) {
                    found.accept(sofar);
                }
            };
        }
    }

    private final Subject<T> subject;
    private final Job job;
    private final Request request;
    private final TimeBudget budget;
    private final Consumer<Proposal<T>> offers;
    private final Target target;
    private Proposal.Finding finding;
    private String explanation;

    /** The most layers that were tried, and whether they were proved too few. */
    private int mostTried;

    private boolean impossible = true;

    private OrderSearch(Subject<T> subject, Job job, Consumer<Proposal<T>> offers) {
        this.subject = subject;
        this.job = job;
        this.offers = offers;
        request = job.request();
        budget = job.budget();
        target = subject.target();
        finding = target.isReachable() ? Proposal.Finding.FOUND : Proposal.Finding.PHENOMENOLOGICAL_TOO_LOW;
        explanation = target.explanation();
    }

    /** The design's orders may be invalid. Any other problem in it is an input error. */
    public static Proposal<Design> run(Design design, Request request, Listener<? super Design> listener) {
        return run(design, request, true, listener);
    }

    /** {@code ordersAreChosen} is false for a design that was just laid out, whose orders nobody would miss. */
    public static Proposal<Design> run(
            Design design, Request request, boolean ordersAreChosen, Listener<? super Design> listener) {
        if (design.statesParities()) {
            throw new InputException(
                    "this design is given gate by gate, and has no checks whose orders could be searched");
        }
        requireFrame(design);
        Proposal<Design> best = new Referee<>(design, request, listener)
                .judge(
                        (job, offers) -> find(design, job, offers),
                        found -> RateComparison.of(design, found),
                        ordersAreChosen);
        return best.with(best.assessment().adding(Searchable.remark(design)));
    }

    /** Only the request's distance, layers and time count. */
    public static Proposal<Circuit> run(AnnotatedCircuit circuit, Request request, Listener<? super Circuit> listener) {
        return new Referee<>(circuit.circuit(), request.unpolished(), listener)
                .judge(
                        (job, offers) -> new OrderSearch<>(new CircuitSubject(circuit, job), job, offers).run(),
                        found -> RateComparison.of(circuit, found),
                        true);
    }

    /** The search alone, with no {@link Referee}. */
    static Proposal<Design> find(Design design, Job job, Consumer<Proposal<Design>> offers) {
        LetterFrame frame = requireFrame(design);
        Design plain = frame.plain(design);
        Subject<Design> subject =
                DesignSubject.isPlain(plain) ? new DesignSubject(plain, job) : new ChipSubject(plain, job);
        return new OrderSearch<>(subject, job, offer -> offers.accept(offer.map(frame::dressed)))
                .run()
                .map(frame::dressed);
    }

    /** The solver knows only X and Z checks. */
    static LetterFrame requireFrame(Design design) {
        return LetterFrame.of(design)
                .orElseThrow(() ->
                        new InputException("this design's orders cannot be searched: " + LetterFrame.whyNone(design)));
    }

    private Proposal<T> run() {
        int distance = target.reachable();
        if (distance == Distance.INFINITE) {
            return Proposal.unchanged(
                    subject.input(),
                    Proposal.Finding.OUT_OF_TIME,
                    "Time ran out before the phenomenological distance was bounded, so the orders are left as they are.");
        }
        int least = subject.leastLayers();
        int most = request.layers().orElse(least + EXTRA_LAYERS);
        Optional<Candidate<T>> start = subject.start().filter(each -> request.allows(each.layers()));
        int held = start.filter(each -> each.reaches(distance))
                .map(each -> lowerBound(each, job.memories()::plainDistanceOf))
                .orElse(0);
        if (held >= distance) {
            // Only fewer layers could do better, and they must not cost distance.
            Candidate<T> kept = start.orElseThrow();
            offers.accept(assessed(kept));
            int fewer = subject.savesLayers() ? Math.min(most, kept.layers() - 1) : 0;
            return inLayers(held, least, fewer).orElseGet(() -> polished(kept, held));
        }
        offers.accept(
                nothingBetter(explanation + subject.noneFound(distance, most, false), Proposal.Finding.OUT_OF_TIME));
        return inLayers(distance, least, most).orElseGet(() -> remedied(start, least, most));
    }

    /** Orders in the fewest layers that work. */
    private Optional<Proposal<T>> inLayers(int distance, int least, int most) {
        mostTried = most;
        for (Attempt attempt : least <= most ? subject.attempts(distance, least, most) : List.<Attempt>of()) {
            if (!budget.allowsAnAttempt()) {
                impossible = false;
                break;
            }
            mostTried = attempt.layers();
            Subject.Outcome<T> outcome =
                    subject.find(attempt, attempt.layers() < most ? Share.ATTEMPT : Share.LAST_ATTEMPT);
            if (outcome.found().isPresent()) {
                return Optional.of(finished(outcome.found().get(), distance));
            }
            impossible = outcome.impossible();
        }
        return Optional.empty();
    }

    /** Says why the request failed, and offers the best that keeps to its layers and beats the start. */
    private Proposal<T> remedied(Optional<Candidate<T>> start, int least, int most) {
        int distance = target.reachable();
        // Other memory rounds than the patches' own may yet show that the start is good enough.
        if (start.filter(each -> lowerBound(each, job.memories()::distanceOf) >= distance)
                .isPresent()) {
            return assessed(start.get());
        }
        if (target.isReachable()) {
            finding = impossible ? Proposal.Finding.NONE_IN_THESE_LAYERS : Proposal.Finding.OUT_OF_TIME;
        }
        explanation += subject.noneFound(distance, mostTried, impossible);
        offers.accept(nothingBetter(explanation, finding));
        int toBeat = start.map(each -> betweenMemories(each, job.memories()::distanceOf)
                        .orElseGet(each::distance)
                        .upper())
                .orElse(0);
        List<Attempt> remedies = new ArrayList<>(subject.remedies(distance, least, most));
        for (int lower = distance - 1; lower > toBeat && least <= most; lower--) {
            remedies.add(new Attempt(lower, most, Attempt.Way.LOWER_DISTANCE));
        }
        for (Attempt attempt : remedies) {
            if (!budget.allowsAnAttempt()) {
                break;
            }
            Optional<Candidate<T>> found = subject.find(attempt, Share.REMEDY).found();
            if (found.isPresent()) {
                if (request.allows(attempt.layers())) {
                    return finished(found.get(), attempt.distance());
                }
                explanation += "There is one in " + Words.count(attempt.layers(), "layer") + ". ";
            }
        }
        return nothingBetter(explanation, finding);
    }

    private Proposal<T> nothingBetter(String why, Proposal.Finding reason) {
        return subject.nothingBetter()
                .map(remark -> Proposal.unchanged(subject.input(), reason, why + remark))
                .orElseGet(() -> assessed(subject.start().orElseThrow(), why, reason));
    }

    private Proposal<T> finished(Candidate<T> found, int distance) {
        Candidate<T> tidy = found.tidying()
                .map(tidying -> {
                    offers.accept(assessed(found));
                    job.working().accept("Making the orders regular, and close to yours");
                    return tidying.apply(
                            timeToImprove(found, request.polish() ? Share.TIDYING_BEFORE_POLISHING : Share.LAST_STEP));
                })
                .orElse(found);
        return polished(tidy, distance);
    }

    private Proposal<T> polished(Candidate<T> start, int distance) {
        AtomicReference<Proposal<T>> best = new AtomicReference<>(assessed(start));
        if (request.polish()) {
            offers.accept(requireNonNull(best.get()));
            job.working().accept("Lowering the logical error rate");
            Deadline end = timeToImprove(start, Share.LAST_STEP);
            Workers.within(end, () -> {
                start.polish(distance, Share.POLISHING_BEFORE_CUTOFF.of(end), better -> {
                    Proposal<T> offer = assessed(better);
                    best.set(offer);
                    offers.accept(offer);
                });
                return true;
            });
        }
        return requireNonNull(best.get());
    }

    private Deadline timeToImprove(Candidate<T> found, Share usual) {
        return budget.take(found.layers() > subject.inputLayers() ? Share.BEFORE_COMPARING_RATES : usual);
    }

    /** Empty if that is not asked for, or cannot be done. */
    private Optional<Distance> betweenMemories(
            Candidate<T> candidate, BiFunction<Design, Deadline, Distance> distance) {
        return candidate
                .toPutBetweenMemories()
                .filter(design -> request.inContext())
                .map(design -> distance.apply(design, budget.toProve()));
    }

    /** What is proved both by itself and between memory rounds. */
    private int lowerBound(Candidate<T> candidate, BiFunction<Design, Deadline, Distance> distance) {
        return Math.min(
                candidate.distance().lower(),
                betweenMemories(candidate, distance).map(Distance::lower).orElse(Distance.INFINITE));
    }

    private Proposal<T> assessed(Candidate<T> candidate) {
        return assessed(candidate, explanation, finding);
    }

    /** Synchronized, because polishing that was cut off may still be at work. */
    private synchronized Proposal<T> assessed(Candidate<T> candidate, String why, Proposal.Finding reason) {
        // These are the memory rounds that an analysis adds on request, so that the two cannot disagree.
        Optional<Integer> inContext =
                betweenMemories(candidate, job.memories()::distanceOf).map(Distance::lower);
        boolean meets = target.isReachable()
                && candidate.reaches(target.wanted())
                && inContext.orElse(target.wanted()) >= target.wanted()
                && request.allows(candidate.layers());
        Assessment assessment = new Assessment(meets, why + candidate.summary())
                .adding(inContext
                        .map(lower -> "Between memory rounds the distance is at least " + lower + ".")
                        .orElse(""))
                .losing(subject.own()
                        .map(own -> fall(own.distance(), candidate.distance()))
                        .orElse(""));
        return new Proposal<>(
                candidate.result(), Proposal.growth(subject.inputLayers(), candidate.layers()), reason, assessment);
    }

    /** Only the limit on layers can force this on a search. */
    private static String fall(Distance before, Distance after) {
        return before.exists() && after.upper() < before.lower()
                ? "The distance falls from " + before + " to " + after + "."
                : "";
    }
}
