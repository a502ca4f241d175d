package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.Words;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Cycles;
import hookline.design.Design;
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
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A design with a chip or with cycles. The solver knows only plain stages of CX gates. So the search starts from orders
 * for the intact design, which stays what the user edits. Only if the dead parts then still lose distance to hooks are
 * the rounds ordered as they run, and that builds the dead parts into the stages.
 */
final class ChipSubject implements Subject<Design> {
    private static final String BUILT_IN =
            " The rounds around the dead parts needed orders of their own, so they are now built into the stages.";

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
    private final Optional<DesignSubject> running;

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
        ExtraRounds longer = ExtraRounds.of(ordered, job.budget().end);
        int added = longer.design().totalRounds() - ordered.totalRounds();
        intact = own.filter(each -> original.equals(longer.design()))
                .orElseGet(() -> new OnChip(
                        longer.design(),
                        added == 0
                                ? ""
                                : " Checks around the dead parts take turns, so " + Words.count(added, "round")
                                        + " were added.",
                        Optional.empty()));
        phenomenological = Math.max(intact.phenomenological(), longer.reachable());
        boolean worse = !request.allows(intact.layers())
                || fitting.filter(each -> !intact.reaches(each.distance().lower()))
                        .isPresent();
        start = own.isPresent() && worse
                ? new OnChip(original, " Nothing better was found, so the design is left as it is.", Optional.empty())
                : intact;
        Realized realized = Realized.of(intact.design);
        running = Optional.of(realized.running().withChip(Chip.PERFECT))
                .filter(rounds -> !realized.superstabilizers().isEmpty())
                .map(rounds -> new DesignSubject(
                        rounds,
                        job.with(request.forRoundsOf(intact.design, rounds).alone())));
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
        return running.map(DesignSubject::leastLayers).orElseGet(start::layers);
    }

    @Override
    public List<Attempt> attempts(int distance, int least, int most) {
        return running.map(rounds -> rounds.attempts(distance, least, most)).orElse(List.of());
    }

    @Override
    public List<Attempt> remedies(int distance, int least, int most) {
        return running.stream()
                .flatMap(rounds -> rounds.remedies(distance, least, most).stream())
                .filter(attempt -> request.allows(attempt.layers()))
                .toList();
    }

    /** Built-in dead parts are hard to edit, so they must win distance or layers. */
    @Override
    public Outcome<Design> find(Attempt attempt, Share share) {
        if (running.isEmpty() || (start.reaches(attempt.distance()) && request.allows(start.layers()))) {
            return new Outcome<>(Optional.empty(), true);
        }
        Outcome<Design> outcome = running.get().find(attempt, share);
        return new Outcome<>(outcome.found().map(this::builtIn), outcome.impossible());
    }

    private Candidate<Design> builtIn(Candidate<Design> rounds) {
        return new OnChip(Cycles.folded(rounds.result()).withChip(chip), intact.remark + BUILT_IN, rounds.tidying());
    }

    /** The summary sets the distance beside the phenomenological one, which says as much. */
    @Override
    public String noneFound(int distance, int layers, boolean impossible) {
        return "";
    }

    private final class OnChip implements Candidate<Design> {
        private final Design design;
        private final String remark;
        private final Optional<Function<Deadline, Candidate<Design>>> tidyingOfRounds;
        private final Analysis analysis;

        OnChip(Design design, String remark, Optional<Function<Deadline, Candidate<Design>>> tidyingOfRounds) {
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
            return tidyingOfRounds.map(tidying -> tidying.andThen(ChipSubject.this::builtIn));
        }

        @Override
        public void polish(int kept, Deadline deadline, Consumer<Candidate<Design>> better) {
            Design drawn = design.totalRounds() == original.totalRounds() ? original : intact.design;
            Design locked = Locks.allBut(request.forRoundsOf(drawn, design).mayChange(), design);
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
