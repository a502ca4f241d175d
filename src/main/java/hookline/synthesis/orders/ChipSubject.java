package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.lattice.Point;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Validation;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.hardware.Realized;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import hookline.synthesis.orders.TimeBudget.Share;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A design with a chip or with cycles. The solver knows only plain stages of CX gates. So the search starts from orders
 * for the intact design, and then chooses the ways around the dead parts and the rounds that they need. Only if hooks then still
 * cost distance are the rounds ordered as they run. Ways and such orders go into the design's {@link Fit}, and its stages stay intact.
 */
final class ChipSubject implements Subject<Design> {
    private static final String OWN_ORDERS = " The rounds around the dead parts got orders of their own.";

    private final Design original;
    private final Chip chip;
    private final Job job;
    private final Request request;
    private final Optional<OnChip> own;

    /** With the intact design's orders, and the rounds that win distance. */
    private final OnChip intact;

    private final OnChip start;
    private final int phenomenological;

    /** The rounds as they run, if dead parts make them differ from the drawn ones. */
    private final Optional<Lazy<FittedRounds>> running;

    ChipSubject(Design original, Job job) {
        this.original = original;
        this.job = job;
        request = job.request();
        chip = original.settings().chip();
        own = Optional.of(original)
                .filter(design -> Channel.compile(design, Noise.DEFAULT) instanceof Channel)
                .map(design -> new OnChip(design, "", Optional.empty()));
        if (own.isEmpty()
                && original.hasGates()
                && Validation.problemsOf(original).isEmpty()
                && !Realized.of(original).problems().isEmpty()) {
            // No orders take gates off a dead part, so the refusal must not wait for a search, which may use up the
            // time.
            Compiled.require(original, Noise.DEFAULT);
        }
        Optional<OnChip> fitting = own.filter(each -> request.allows(each.layers()));
        Design ordered = fitting.filter(this::losesNothing).isPresent() ? original : orderedIntact();
        if (chip.hinders(original)) {
            job.working().accept("Choosing the ways around the dead parts");
        }
        Design led = WaySearch.best(
                ordered,
                Fit.Ancillas.of(original).map(Fit.Ancillas::ways),
                request.polish(),
                job.budget().take(Share.WAYS_AROUND_DEAD_PARTS));
        ExtraRounds longer = ExtraRounds.of(led, job.budget().end);
        intact = own.filter(each -> original.equals(longer.design()))
                .orElseGet(() -> new OnChip(longer.design(), remarkOn(longer.design()), Optional.empty()));
        phenomenological = Math.max(intact.phenomenological(), longer.reachable());
        boolean worse = !request.allows(intact.layers())
                || fitting.filter(each -> !intact.reaches(each.distance().lower()))
                        .isPresent();
        start = own.isPresent() && worse
                ? new OnChip(original, " Nothing better was found, so the design is left as it is.", Optional.empty())
                : intact;
        running = Optional.of(intact)
                .filter(each -> !Realized.of(each.design).superstabilizers().isEmpty())
                .map(each -> new Lazy<>(() -> new FittedRounds(
                        each.design, each.isInContext() ? job.memories().plainAround(each.design) : each.design, job)));
    }

    private String remarkOn(Design fitted) {
        int added = fitted.totalRounds() - original.totalRounds();
        Set<Point> givenUp =
                Fit.Ancillas.of(fitted).map(fit -> fit.ways().givenUp()).orElse(Set.of());
        return (givenUp.isEmpty()
                        ? ""
                        : " It leaves out " + Words.count(givenUp.size(), "working qubit") + ": "
                                + Words.some(List.copyOf(givenUp), 4) + ".")
                + (added == 0
                        ? ""
                        : " Checks around the dead parts take turns, so " + Words.count(added, "round")
                                + (added == 1 ? " was" : " were") + " added.");
    }

    private boolean losesNothing(OnChip candidate) {
        return candidate.reaches(candidate.phenomenological()) && isAsGoodBetweenMemories(candidate);
    }

    private boolean isAsGoodBetweenMemories(OnChip candidate) {
        return !candidate.isInContext()
                || job.memories()
                                .plainDistanceOf(candidate.design, job.budget().toProve())
                                .lower()
                        >= candidate.distance().lower();
    }

    /** A search of its own, whose offers on the way have no chip and so are not passed on. */
    private Design orderedIntact() {
        Design plain = (original.hasCycles() ? Cycles.unfolded(original) : original).withChip(Chip.PERFECT);
        Deadline deadline =
                job.budget().take(chip.hinders(original) ? Share.INTACT_DESIGN_BEFORE_DEAD_PARTS : Share.INTACT_DESIGN);
        Job first = new Job(request.forRoundsOf(original, plain).unpolished().until(deadline), job.working());
        Design found = OrderSearch.find(plain, first, offer -> {}).result();
        return (original.hasCycles() ? Cycles.folded(found) : found).withChip(chip);
    }

    @Override
    public Design input() {
        return original;
    }

    @Override
    public int inputLayers() {
        return Context.layersAsRun(original);
    }

    @Override
    public Target target() {
        Target.requireExists(intact.distance());
        int betweenMemories = isAsGoodBetweenMemories(intact)
                ? phenomenological
                : Analysis.distanceOf(
                                Compiled.require(job.memories().plainAround(intact.design), Target.PHENOMENOLOGICAL),
                                job.budget().take(Share.PHENOMENOLOGICAL_DISTANCE))
                        .upper();
        return Target.of(request, Math.min(phenomenological, betweenMemories));
    }

    @Override
    public Optional<Candidate<Design>> own() {
        return own.map(each -> each);
    }

    @Override
    public Optional<Candidate<Design>> start() {
        return Optional.of(start);
    }

    @Override
    public int leastLayers() {
        return running.map(rounds -> rounds.get().leastLayers()).orElseGet(start::layers);
    }

    /** A half that finds no free steps makes every qubit wait. */
    @Override
    public boolean savesLayers() {
        return running.isPresent() && start.layers() > start.design.layers();
    }

    @Override
    public List<Attempt> attempts(int distance, int least, int most) {
        return running.isEmpty()
                ? List.of()
                : Attempt.inLayers(distance, least, most).toList();
    }

    @Override
    public List<Attempt> remedies(int distance, int least, int most) {
        int layers = Math.max(least, most);
        return Stream.of(
                        new Attempt(distance, layers + 1, Attempt.Way.MORE_LAYERS),
                        new Attempt(distance, layers, Attempt.Way.WIDE_HOOKS),
                        new Attempt(
                                distance,
                                Math.max(layers, Attempt.LAYERS_FOR_OPPOSITE_CORNERS),
                                Attempt.Way.WIDE_HOOKS))
                .distinct()
                .filter(attempt -> running.isPresent() && request.allows(attempt.layers()))
                .toList();
    }

    @Override
    public Outcome<Design> find(Attempt attempt, Share share) {
        if (running.isEmpty()) {
            return new Outcome<>(Optional.empty(), true);
        }
        FittedRounds.Outcome outcome = running.get().get().find(attempt, share);
        return new Outcome<>(
                outcome.found()
                        .map(found -> reordered(found.design(), Optional.of(found.tidying())))
                        .filter(found -> found.reaches(attempt.distance())),
                outcome.impossible());
    }

    private Candidate<Design> reordered(Design design, Optional<Function<Deadline, Design>> tidying) {
        return new OnChip(design, intact.remark + OWN_ORDERS, tidying);
    }

    /** The summary sets the distance beside the phenomenological one, which says as much. */
    @Override
    public String noneFound(int distance, int layers, boolean impossible) {
        return "";
    }

    private final class OnChip implements Candidate<Design> {
        private final Design design;
        private final String remark;
        private final Optional<Function<Deadline, Design>> tidyingOfRounds;
        private final Analysis analysis;

        OnChip(Design design, String remark, Optional<Function<Deadline, Design>> tidyingOfRounds) {
            this.design = design;
            this.remark = remark;
            this.tidyingOfRounds = tidyingOfRounds;
            analysis = Context.analyze(design, job.budget().toProve());
        }

        int phenomenological() {
            return Target.phenomenological(
                            analysis, () -> Compiled.require(design, Target.PHENOMENOLOGICAL), job.budget())
                    .upper();
        }

        boolean isInContext() {
            return request.inContext() && Memories.fitAround(design);
        }

        @Override
        public Design result() {
            return design;
        }

        @Override
        public int layers() {
            return Context.layersAsRun(design);
        }

        @Override
        public Distance distance() {
            return analysis.distance();
        }

        @Override
        public Optional<Design> toPutBetweenMemories() {
            return Optional.of(design).filter(Memories::fitAround);
        }

        @Override
        public Optional<Function<Deadline, Candidate<Design>>> tidying() {
            return tidyingOfRounds.map(tidying -> tidying.andThen(tidy -> reordered(tidy, Optional.empty())));
        }

        @Override
        public void polish(int kept, Deadline deadline, Consumer<Candidate<Design>> better) {
            Design locked = Locks.allBut(request.mayChange(), design);
            Context context = isInContext()
                    ? Context.around(locked, job.memories().plainAround(locked), Context.Changing.DESIGN)
                    : Context.none(locked);
            String still = design.equals(original) ? "" : remark;
            Polishing.apply(
                    context,
                    kept,
                    deadline,
                    each -> better.accept(new OnChip(Locks.asIn(design, each.own()), still, Optional.empty())));
        }

        @Override
        public String summary() {
            boolean exact = reaches(phenomenological)
                    || analysis.solution(FaultSet.PHENOMENOLOGICAL)
                            .distance()
                            .exact()
                            .equals(OptionalInt.of(phenomenological));
            return "Distance " + distance() + " in " + Words.count(layers(), "layer")
                    + chip.lossesOf(design)
                    + (phenomenological == Distance.INFINITE
                            ? "."
                            : "; the phenomenological distance is " + (exact ? "" : "at most ") + phenomenological
                                    + ".")
                    + remark
                    + (request.inContext() && !isInContext() ? " Memory rounds around it were not checked." : "");
        }
    }
}
