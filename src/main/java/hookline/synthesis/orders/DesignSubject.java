package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.Validation;
import hookline.design.compiler.Compiled;
import hookline.design.edit.StageEdits;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.distance.Distance;
import hookline.engine.faults.Story;
import hookline.synthesis.orders.Attempt.Way;
import hookline.synthesis.orders.TimeBudget.Share;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A design that runs as it is drawn: on a perfect chip with CX gates, and with one round repeated in each stage. */
final class DesignSubject implements Subject<Design> {
    /** Checks in all stages, beyond which one problem for the whole design is slower than one for each part. */
    private static final int MOST_CHECKS_AT_ONCE = 450;

    private final Design original;

    /** With every check locked that may not change. */
    private final Design design;

    private final Job job;
    private final TimeBudget budget;
    private final boolean inContext;
    private final Lazy<Target> target = new Lazy<>(this::findTarget);
    private final Lazy<Optional<Candidate<Design>>> own = new Lazy<>(this::ownIfValid);
    private final Map<Design, Design> padded = new HashMap<>();
    private Map.@Nullable Entry<Design, Analysis> latest;

    DesignSubject(Design original, Job job) {
        this.original = original;
        this.job = job;
        budget = job.budget();
        design = Locks.allBut(job.request().mayChange(), original);
        inContext = job.request().inContext() && Memories.fitAround(original);
    }

    static boolean isPlain(Design design) {
        return design.settings().chip().equals(Chip.PERFECT) && !design.hasCycles();
    }

    @Override
    public Design input() {
        return original;
    }

    @Override
    public int inputLayers() {
        return original.layers();
    }

    @Override
    public Target target() {
        return target.get();
    }

    private Target findTarget() {
        Analysis alone = phenomenological(design);
        Target.requireExists(alone.distance());
        Target byItself = Target.of(job.request(), alone.distance().upper());
        Analysis limit = inContext && byItself.isReachable() && byItself.wanted() != Distance.INFINITE
                ? phenomenological(job.memories().around(design, byItself.wanted()))
                : alone;
        int goal = job.request()
                .distance()
                .orElse(original.settings().goal().distance().orElse(0));
        return Target.of(
                        job.request(),
                        Math.min(byItself.reachable(), limit.distance().upper()))
                .explainedIfBelow(goal, () -> whyTooLow(limit));
    }

    /** The orders do not matter to it, so valid ones stand in for the design's own. */
    private Analysis phenomenological(Design of) {
        return Analysis.of(
                Compiled.require(Searchable.withValidOrders(of), Target.PHENOMENOLOGICAL),
                Options.DEFAULT.withSeconds(
                        budget.take(Share.PHENOMENOLOGICAL_DISTANCE).secondsLeft()));
    }

    /** A shortest logical error with a flipped outcome runs in time, and one with none runs across the patch. */
    private static String whyTooLow(Analysis limit) {
        List<Story> faults = limit.full().witness().orElseThrow().stream()
                .mapToObj(limit::story)
                .toList();
        Optional<Story> flip =
                faults.stream().filter(fault -> fault.ancilla().isPresent()).findFirst();
        String stage =
                limit.timeline().nameOf(flip.orElse(faults.get(0)).moment().stageIndex());
        return "The phenomenological distance is only " + limit.distance() + ": "
                + (flip.isPresent() ? stage + " needs more rounds. " : "the patch in " + stage + " is too narrow. ");
    }

    @Override
    public Optional<Candidate<Design>> own() {
        return own.get();
    }

    private Optional<Candidate<Design>> ownIfValid() {
        return Validation.problemsOf(design).isEmpty()
                ? Optional.of(new Solution(contextOf(design, Context.Changing.DESIGN), "", Optional.empty()))
                : Optional.empty();
    }

    private Stream<Stage.Rounds> roundStages() {
        return design.stages().stream().filter(Stage.Rounds.class::isInstance).map(Stage.Rounds.class::cast);
    }

    @Override
    public int leastLayers() {
        return roundStages()
                .mapToInt(stage -> StageVariables.leastLayers(
                        stage.code(), check -> !stage.locked().contains(check.site())))
                .max()
                .orElse(1);
    }

    @Override
    public boolean savesLayers() {
        return true;
    }

    @Override
    public List<Attempt> attempts(int distance, int least, int most) {
        boolean large =
                roundStages().mapToInt(stage -> stage.code().checks().size()).sum() > MOST_CHECKS_AT_ONCE;
        return Stream.concat(
                        Stream.of(new Attempt(distance, most, Way.PART_BY_PART)).filter(attempt -> large),
                        Attempt.inLayers(distance, least, most))
                .toList();
    }

    @Override
    public List<Attempt> remedies(int distance, int least, int most) {
        int layers = Math.max(least, most);
        return Stream.of(
                        new Attempt(distance, Math.max(least, most + 1), Way.MORE_LAYERS),
                        new Attempt(distance, layers, Way.SPLIT_STAGES),
                        new Attempt(distance, layers, Way.WIDE_HOOKS),
                        new Attempt(distance, Math.max(layers, Attempt.LAYERS_FOR_OPPOSITE_CORNERS), Way.WIDE_HOOKS))
                .distinct()
                .filter(attempt ->
                        attempt.way() == Way.MORE_LAYERS || job.request().allows(attempt.layers()))
                .filter(attempt ->
                        attempt.way() != Way.SPLIT_STAGES || !halved(design).equals(design))
                .toList();
    }

    private static Design halved(Design design) {
        Design split = design;
        for (int stageIndex = design.stages().size(); stageIndex >= 1; stageIndex--) {
            if (design.roundsAt(stageIndex)
                    .filter(stage -> stage.rounds() > 1
                            && stage.locked().size() < stage.code().checks().size())
                    .isPresent()) {
                split = StageEdits.split(split, stageIndex, design.roundCount(stageIndex) / 2);
            }
        }
        return split;
    }

    @Override
    public Outcome<Design> find(Attempt attempt, Share share) {
        if (attempt.way() == Way.PART_BY_PART) {
            return new Outcome<>(partByPart(attempt), false);
        }
        Outcome<Design> outcome = solve(attempt, Context.Changing.DESIGN, share);
        // The fault may lie with the memory's orders, which suit its patch but not what follows.
        return outcome.impossible() && inContext && attempt.way() == Way.AS_ASKED && budget.allowsAnAttempt()
                ? solve(attempt, Context.Changing.BOTH, share)
                : outcome;
    }

    private Outcome<Design> solve(Attempt attempt, Context.Changing changing, Share share) {
        boolean split = attempt.way() == Way.SPLIT_STAGES;
        job.working()
                .accept(attempt.inWords()
                        + (attempt.allowsWideHooks()
                                ? ", with hooks on opposite corners"
                                : split ? ", with stages split" : ""));
        String remedy = switch (attempt.way()) {
            case AS_ASKED, PART_BY_PART -> "";
            case MORE_LAYERS -> "More layers help. ";
            case SPLIT_STAGES -> "Splitting the stages in time helps. ";
            case WIDE_HOOKS -> "Hooks on opposite corners help. ";
            case LOWER_DISTANCE -> "This is the best that was found. ";
        };
        Context context = contextOf(split ? halved(design) : design, changing);
        return budget.pose(() ->
                        new DesignProblem(context, attempt.distance(), attempt.layers(), attempt.allowsWideHooks()))
                .map(problem -> Outcome.of(
                        problem.solve(budget.toSolve(share), Formula.ANY_EFFORT),
                        () -> new Solution(problem.solution(), remedy, Optional.of(problem))))
                .orElseGet(Outcome::undecided);
    }

    /** The parts prove nothing of the whole, so their orders count only if the engine confirms them. */
    private Optional<Candidate<Design>> partByPart(Attempt attempt) {
        int distance = attempt.distance();
        return PartByPart.solve(
                        contextOf(design, Context.Changing.DESIGN),
                        distance,
                        attempt.layers(),
                        budget.take(Share.PART_BY_PART),
                        job.working())
                .flatMap(joined -> mended(joined, distance))
                .<Candidate<Design>>map(context -> new Solution(context, "", Optional.empty()))
                .filter(found -> found.reaches(distance) && job.request().allows(found.layers()))
                .filter(found -> !inContext
                        || !target().isReachable()
                        || job.memories()
                                        .distanceOf(found.result(), budget.toProve())
                                        .lower()
                                >= target().wanted());
    }

    /** The parts do not see a string that goes round a hole. If one is too short, the checks near it are solved again as one problem. */
    private Optional<Context> mended(Context joined, int distance) {
        job.working().accept("Proving the distance of the whole");
        Analysis analysis = proved(joined.own());
        if (analysis.distance().lower() >= distance) {
            return Optional.of(joined);
        }
        job.working().accept("Mending the places where the parts fall short");
        Set<Site> onShortStrings = new HashSet<>();
        analysis.full()
                .lightest()
                .countByEdge((count, edge) ->
                        onShortStrings.add(analysis.story(edge).place().site()));
        Design near = Locks.allBut(
                (stageIndex, site) -> onShortStrings.stream().anyMatch(other -> other.distanceTo(site) <= distance),
                joined.whole());
        return Workers.within(
                        budget.end,
                        () -> new DesignProblem(
                                joined.with(near), distance, joined.own().layers(), false))
                .filter(problem ->
                        problem.solve(budget.take(Share.MENDING_THE_PARTS), Formula.ANY_EFFORT) == Formula.Answer.YES)
                .map(problem -> joined.with(
                        Locks.asIn(joined.whole(), problem.solution().whole())));
    }

    /** The latest analysis is kept, since a large design takes seconds. */
    private synchronized Analysis proved(Design of) {
        if (latest == null || !latest.getKey().equals(of)) {
            latest = Map.entry(of, Context.analyze(of, budget.toProve()));
        }
        return latest.getValue();
    }

    private Context contextOf(Design alone, Context.Changing changing) {
        return inContext
                ? Context.around(
                        alone,
                        padded.computeIfAbsent(alone, each -> job.memories().around(each, target().reachable())),
                        changing)
                : Context.none(alone);
    }

    @Override
    public String noneFound(int distance, int layers, boolean impossible) {
        long locked = roundStages()
                .mapToLong(stage -> Searchable.of(stage).sites().stream()
                        .filter(stage.locked()::contains)
                        .count())
                .sum();
        // The checks that gates touch were not searched, so nothing is proved of all schedules.
        String none =
                design.hasGates() ? "No orders were found with distance " : "No graph-like schedule has distance ";
        return (impossible ? none : "Time ran out before a schedule was found with distance ")
                + distance + " in " + Words.count(layers, "layer")
                + (locked == 0 ? "" : ", with " + Words.count(locked, "check") + " that may not change") + ". ";
    }

    @Override
    public Optional<String> nothingBetter() {
        return Optional.of("Nothing better was found, so the orders are left as they are"
                + own().map(each -> ", with distance " + each.distance() + " in " + Words.count(each.layers(), "layer"))
                        .orElse("")
                + ".");
    }

    private final class Solution implements Candidate<Design> {
        private final Context context;
        private final String remedy;

        /** The problem that it solves, while that may have a tidier solution. */
        private final Optional<DesignProblem> untidy;

        private final Lazy<Distance> distance;

        Solution(Context context, String remedy, Optional<DesignProblem> untidy) {
            this.context = context;
            this.remedy = remedy;
            this.untidy = untidy;
            distance = new Lazy<>(() -> proved(context.own()).distance());
        }

        @Override
        public Design result() {
            return Locks.asIn(original, context.own());
        }

        @Override
        public int layers() {
            return context.own().layers();
        }

        @Override
        public Distance distance() {
            return distance.get();
        }

        @Override
        public Optional<Design> toPutBetweenMemories() {
            return Optional.of(result()).filter(Memories::fitAround);
        }

        @Override
        public Optional<Function<Deadline, Candidate<Design>>> tidying() {
            return untidy.map(problem -> deadline -> {
                Tidying.apply(problem, deadline);
                return new Solution(problem.solution(), remedy, Optional.empty());
            });
        }

        @Override
        public void polish(int kept, Deadline deadline, Consumer<Candidate<Design>> better) {
            Polishing.apply(
                    context, kept, deadline, each -> better.accept(new Solution(each, remedy, Optional.empty())));
        }

        @Override
        public String summary() {
            return remedy + Changes.summary(original, result(), proved(context.own()));
        }
    }
}
