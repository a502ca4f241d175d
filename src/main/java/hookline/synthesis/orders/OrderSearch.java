package hookline.synthesis.orders;

import static java.util.stream.Collectors.toSet;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.Workers;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.Gauge;
import hookline.design.Orders;
import hookline.design.Stage;
import hookline.design.Validation;
import hookline.design.compiler.Compiled;
import hookline.design.edit.Scheduling;
import hookline.design.edit.StageEdits;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.distance.Distance;
import hookline.engine.faults.Story;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds CNOT orders that reach a distance, or says why there are none and offers the best that it can. */
public final class OrderSearch {
    /** With no limit given, how many layers beyond the least possible are tried. */
    static final int EXTRA_LAYERS = 2;

    /** Hooks on opposite corners fit into this many layers on any patch. */
    static final int LAYERS_FOR_OPPOSITE_CORNERS = 7;

    /** Checks in all stages, beyond which one problem for the whole design is slower than one for each part. */
    private static final int MOST_CHECKS_AT_ONCE = 450;

    /** Hears how a search is going, on the search's thread. */
    public interface Listener {
        Listener SILENT = step -> {};

        void working(String step);

        /** A design that could be taken if the search stopped now. */
        default void found(Proposal sofar) {}
    }

    private record Attempt(String remedy, Design design, int distance, int layers, boolean wideHooks) {}

    private final Design original;
    private final Design design;
    private final Request request;
    private final Listener listener;
    private final Deadline deadline;
    private final Map<Design, Design> padded = new HashMap<>();
    private final Memories memories = new Memories();
    private final int target;
    private final int reachable;
    private Proposal.Finding finding = Proposal.Finding.FOUND;
    private String explanation = "";

    private Map.@Nullable Entry<Design, Analysis> latest;

    /** The most layers that were tried for the target, and whether they were proved too few. */
    private int mostTried;

    private boolean noneExists = true;

    /** The input's distance by itself, if the input is valid. */
    private Optional<Distance> ownDistance = Optional.empty();

    /** How long the latest problem took to write down. */
    private double secondsToPose;

    private OrderSearch(Design original, Request request, Listener listener) {
        this.original = original;
        this.request = original.settings().gauge().equals(Gauge.NONE)
                ? request
                : new Request(
                        request.distance(),
                        request.layers(),
                        request.mayChange(),
                        false,
                        request.polish(),
                        request.seconds());
        this.listener = listener;
        deadline = Deadline.inSeconds(request.seconds());
        design = withLocks(
                original,
                (stageIndex, stage) -> stage.code().checks().stream()
                        .map(Check::site)
                        .filter(site -> stage.locked().contains(site)
                                || !request.mayChange().test(stageIndex, site))
                        .collect(toSet()));
        Analysis limit = phenomenological(design);
        if (!limit.distance().exists()) {
            throw new InputException(
                    "there is no distance to reach: " + limit.distance().method());
        }
        // Upper bounds, because a lower one sinks with the time that there was to prove it.
        int wanted = request.distance().orElse(limit.distance().upper());
        if (this.request.inContext()
                && wanted != Distance.INFINITE
                && limit.distance().upper() >= wanted) {
            limit = phenomenological(memories.around(design, wanted));
        }
        reachable = Math.min(wanted, limit.distance().upper());
        target = request.distance().orElse(reachable);
        if (reachable
                < Math.max(
                        target,
                        request.distance().isEmpty()
                                ? original.settings().goal().distance().orElse(0)
                                : 0)) {
            explanation = whyTooLow(limit);
        }
        if (reachable < target) {
            finding = Proposal.Finding.PHENOMENOLOGICAL_TOO_LOW;
        }
    }

    /** The design's orders may be invalid. Any other problem in it is an input error. */
    public static Proposal run(Design design, Request request, Listener listener) {
        return new Referee(request).judge(design, request, true, listener, noting -> find(design, request, noting));
    }

    /** For a design that was just laid out, and so has orders that nobody chose. */
    public static Proposal runOnLayout(Design design, Request request, Listener listener) {
        return new Referee(request).judge(design, request, false, listener, noting -> find(design, request, noting));
    }

    /** The search alone, with no {@link Referee}. */
    static Proposal find(Design design, Request request, Listener listener) {
        return ChipSearch.isNeeded(design)
                ? ChipSearch.run(design, request, listener)
                : new OrderSearch(design, request, listener).run();
    }

    private static Design withLocks(Design design, BiFunction<Integer, Stage.Rounds, Set<Site>> locks) {
        Design changed = design;
        for (int stageIndex = 1; stageIndex < design.outputIndex(); stageIndex++) {
            if (design.stages().get(stageIndex - 1) instanceof Stage.Rounds stage) {
                changed = changed.withStage(stageIndex, stage.locking(locks.apply(stageIndex, stage)));
            }
        }
        return changed;
    }

    private Analysis phenomenological(Design of) {
        return Analysis.of(
                Compiled.require(
                        Scheduling.everywhere(of, check -> true, Orders.ONE_TYPE_AT_A_TIME),
                        Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL)),
                Options.DEFAULT.withSeconds(deadline.share(0.2).secondsLeft()));
    }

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

    private Proposal run() {
        if (reachable == Distance.INFINITE) {
            return new Proposal(original, Proposal.Finding.OUT_OF_TIME, false, Ceiling.UNKNOWN);
        }
        int least = IntStream.range(1, design.outputIndex())
                .flatMap(stageIndex -> design.roundsAt(stageIndex).stream()
                        .mapToInt(stage -> StageVariables.leastLayers(
                                stage.code(), check -> !stage.locked().contains(check.site()))))
                .max()
                .orElse(1);
        int most = request.layers().orElse(least + EXTRA_LAYERS);
        if (Validation.problemsOf(design).isEmpty()) {
            ownDistance = Optional.of(proved(design).distance());
        }
        int held = heldByOwnOrders();
        if (held >= reachable) {
            // Only fewer layers could do better, and they must not cost distance.
            listener.found(kept(""));
            return inLayers(held, least, Math.min(most, design.layers() - 1))
                    .orElseGet(() -> request.polish()
                            ? polished(contextOf(design, Context.Changing.DESIGN), ownAttempt("", held), kept(""))
                            : kept(""));
        }
        return inLayers(reachable, least, most).orElseGet(() -> remedied(least, most));
    }

    /** The distance that the input is seen to have without any search, or 0 if it falls short or has too many layers. */
    private int heldByOwnOrders() {
        int alone = ownDistance.map(Distance::lower).orElse(0);
        if (alone < reachable || !request.allows(design.layers())) {
            return 0;
        }
        return request.inContext()
                ? Math.min(
                        alone, memories.plainDistanceOf(original, timeToCheck()).lower())
                : alone;
    }

    private Attempt ownAttempt(String remark, int distance) {
        return new Attempt(remark, design, distance, design.layers(), false);
    }

    /** The input, which must be valid. */
    private Proposal kept(String remark) {
        return proposal(Context.none(design), ownAttempt(remark, reachable));
    }

    /** Graph-like orders in the fewest layers that work. */
    private Optional<Proposal> inLayers(int distance, int least, int most) {
        Optional<Proposal> byParts = isLarge() && least <= most ? byParts(distance, most) : Optional.empty();
        if (byParts.isPresent()) {
            return byParts;
        }
        mostTried = most;
        for (int layers = least; layers <= most; layers++) {
            if (!hasTimeForAnother(1)) {
                noneExists = false;
                break;
            }
            mostTried = layers;
            Attempt attempt = new Attempt("", design, distance, layers, false);
            double share = layers < most ? 0.5 : 0.7;
            Optional<DesignProblem> problem = problemOf(attempt, Context.Changing.DESIGN);
            Formula.Answer answer = solve(problem, share);
            if (answer == Formula.Answer.NO && request.inContext() && hasTimeForAnother(1)) {
                // The fault may lie with the memory's orders, which suit its patch but not what follows.
                problem = problemOf(attempt, Context.Changing.BOTH);
                answer = solve(problem, share);
            }
            if (answer == Formula.Answer.YES) {
                return Optional.of(finish(problem.orElseThrow(), attempt));
            }
            noneExists = answer == Formula.Answer.NO;
        }
        return Optional.empty();
    }

    /** Says why the request failed, and offers the best that keeps to its layers and beats the input. */
    private Proposal remedied(int least, int most) {
        Optional<Distance> toBeat = ownDistance
                .filter(own -> request.allows(design.layers()))
                .map(own -> request.inContext() ? memories.distanceOf(original, timeToCheck()) : own);
        if (toBeat.filter(own -> Math.min(own.lower(), ownDistance.orElseThrow().lower()) >= reachable)
                .isPresent()) {
            return kept("");
        }
        int locked = IntStream.range(1, design.outputIndex())
                .map(stageIndex -> design.roundsAt(stageIndex)
                        .map(stage -> stage.locked().size())
                        .orElse(0))
                .sum();
        finding = finding != Proposal.Finding.FOUND
                ? finding
                : noneExists ? Proposal.Finding.NONE_IN_THESE_LAYERS : Proposal.Finding.OUT_OF_TIME;
        explanation += (noneExists
                        ? "No graph-like schedule has distance "
                        : "Time ran out before a schedule was found with distance ")
                + reachable + " in " + Words.count(mostTried, "layer")
                + (locked == 0 ? "" : ", with " + Words.count(locked, "check") + " that may not change") + ". ";
        listener.found(nothingBetter());
        int own = toBeat.map(Distance::upper)
                .filter(upper -> upper < reachable)
                .orElse(toBeat.isPresent() ? reachable - 1 : 0);
        for (Attempt attempt : remedies(least, most, own)) {
            if (!hasTimeForAnother(1)) {
                break;
            }
            Optional<DesignProblem> problem = problemOf(attempt, Context.Changing.DESIGN);
            if (solve(problem, 0.35) == Formula.Answer.YES) {
                if (request.allows(attempt.layers())) {
                    return finish(problem.orElseThrow(), attempt);
                }
                explanation += "There is one in " + Words.count(attempt.layers(), "layer") + ". ";
            }
        }
        return nothingBetter();
    }

    private Proposal nothingBetter() {
        return new Proposal(
                original,
                finding,
                false,
                explanation + "Nothing better was found, so the orders are left as they are"
                        + ownDistance
                                .map(own -> ", with distance " + own + " in " + Words.count(design.layers(), "layer"))
                                .orElse("")
                        + ".");
    }

    private boolean isLarge() {
        return IntStream.range(1, design.outputIndex())
                        .map(stageIndex -> design.roundsAt(stageIndex)
                                .map(stage -> stage.code().checks().size())
                                .orElse(0))
                        .sum()
                > MOST_CHECKS_AT_ONCE;
    }

    private Optional<Proposal> byParts(int distance, int layers) {
        Attempt attempt = new Attempt("", design, distance, layers, false);
        return PartByPart.solve(
                        contextOf(design, Context.Changing.DESIGN),
                        distance,
                        layers,
                        deadline.share(0.75),
                        listener::working)
                .flatMap(this::mended)
                .flatMap(solution -> {
                    Proposal first = proposal(solution, attempt);
                    return Optional.of(first)
                            .filter(each -> proved(solution.own()).distance().lower() >= distance
                                    && (each.meetsTarget() || reachable < target))
                            .map(each -> request.polish() ? polished(solution, attempt, first) : first);
                });
    }

    /** The parts do not see a string that goes round a hole. If one is too short, the checks near it are solved again as one problem. */
    private Optional<Context> mended(Context solution) {
        listener.working("Proving the distance of the whole");
        Analysis analysis = proved(solution.own());
        if (analysis.distance().lower() >= reachable) {
            return Optional.of(solution);
        }
        listener.working("Mending the places where the parts fall short");
        Set<Site> struck = new HashSet<>();
        analysis.full()
                .lightest()
                .countByEdge(
                        (count, edge) -> struck.add(analysis.story(edge).place().site()));
        Design whole = solution.whole();
        Design near = withLocks(
                whole,
                (stageIndex, stage) -> stage.code().checks().stream()
                        .map(Check::site)
                        .filter(site -> stage.locked().contains(site)
                                || struck.stream().noneMatch(other -> other.distanceTo(site) <= reachable))
                        .collect(toSet()));
        return Workers.within(
                        deadline,
                        () -> new DesignProblem(
                                new Context(near, solution.before(), solution.stages(), solution.changing()),
                                reachable,
                                solution.own().layers(),
                                false))
                .filter(problem -> problem.solve(deadline.share(0.3), Formula.ANY_EFFORT) == Formula.Answer.YES)
                .map(problem -> new Context(
                        withLocks(
                                problem.solution().whole(),
                                (stageIndex, stage) ->
                                        whole.roundsAt(stageIndex).orElseThrow().locked()),
                        solution.before(),
                        solution.stages(),
                        solution.changing()));
    }

    /** The latest analysis is kept, since a large design takes seconds. */
    private Analysis proved(Design of) {
        if (latest == null || !latest.getKey().equals(of)) {
            latest = Map.entry(of, Context.analyze(of, timeToCheck()));
        }
        return latest.getValue();
    }

    private Formula.Answer solve(Optional<DesignProblem> problem, double share) {
        return problem.map(posed -> posed.solve(timeToSolve(share), Formula.ANY_EFFORT))
                .orElse(Formula.Answer.UNKNOWN);
    }

    /** Whether this share of the time left is enough to pose one more problem, and as long again to solve it. */
    private boolean hasTimeForAnother(double share) {
        return !deadline.passed() && deadline.secondsLeft() * share > 2 * secondsToPose;
    }

    /** Time is held back only if a later attempt could use it. */
    private Deadline timeToSolve(double share) {
        return deadline.share(hasTimeForAnother(1 - share) ? share : 0.9);
    }

    /** A result is worth nothing unproved, so only the {@link Referee} cuts a check short. */
    private Deadline timeToCheck() {
        return Deadline.inSeconds(Math.max(2, deadline.secondsLeft()));
    }

    private Context contextOf(Design own, Context.Changing changing) {
        return request.inContext()
                ? Context.around(own, padded.computeIfAbsent(own, each -> memories.around(each, reachable)), changing)
                : Context.none(own);
    }

    /** The first has a layer more. If that breaks the limit, it is tried only to tell the user whether it would help. */
    private List<Attempt> remedies(int least, int most, int toBeat) {
        int layers = Math.max(least, most);
        List<Attempt> attempts = new ArrayList<>();
        attempts.add(new Attempt("More layers help. ", design, reachable, Math.max(least, most + 1), false));
        if (!halved(design).equals(design)) {
            attempts.add(new Attempt("Splitting the stages in time helps. ", halved(design), reachable, layers, false));
        }
        IntStream.of(layers, Math.max(layers, LAYERS_FOR_OPPOSITE_CORNERS))
                .distinct()
                .forEach(count ->
                        attempts.add(new Attempt("Hooks on opposite corners help. ", design, reachable, count, true)));
        for (int distance = reachable - 1; distance > toBeat; distance--) {
            attempts.add(new Attempt("This is the best that was found. ", design, distance, layers, false));
        }
        attempts.subList(1, attempts.size()).removeIf(attempt -> !request.allows(attempt.layers()));
        return attempts;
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

    /** Empty if time runs out while it is written down. */
    private Optional<DesignProblem> problemOf(Attempt attempt, Context.Changing changing) {
        listener.working("Looking for distance " + attempt.distance() + " in " + Words.count(attempt.layers(), "layer")
                + (attempt.wideHooks()
                        ? ", with hooks on opposite corners"
                        : attempt.design().equals(design) ? "" : ", with stages split"));
        long start = System.nanoTime();
        Context context = contextOf(attempt.design(), changing);
        Optional<DesignProblem> problem = Workers.within(
                deadline, () -> new DesignProblem(context, attempt.distance(), attempt.layers(), attempt.wideHooks()));
        secondsToPose = (System.nanoTime() - start) / 1e9;
        return problem;
    }

    private Proposal finish(DesignProblem problem, Attempt attempt) {
        listener.found(proposal(problem.solution(), attempt));
        listener.working("Making the orders regular, and close to yours");
        Tidying.apply(problem, deadline.share(isDeeper(problem.solution()) ? 0.3 : request.polish() ? 0.6 : 0.9));
        Proposal tidy = proposal(problem.solution(), attempt);
        return request.polish() ? polished(problem.solution(), attempt, tidy) : tidy;
    }

    /** More layers can raise the rate, and finding that out needs a good part of the time. */
    private boolean isDeeper(Context solution) {
        return solution.own().layers() > design.layers();
    }

    private Proposal polished(Context start, Attempt attempt, Proposal sofar) {
        listener.found(sofar);
        listener.working("Lowering the logical error rate");
        AtomicReference<Proposal> best = new AtomicReference<>(sofar);
        Deadline end = deadline.share(isDeeper(start) ? 0.3 : 0.9);
        Workers.within(
                end,
                () -> Polishing.apply(start, attempt.distance(), end.share(0.95), better -> {
                    Proposal offered = proposal(better, attempt);
                    best.set(offered);
                    listener.found(offered);
                }));
        return Objects.requireNonNull(best.get());
    }

    private synchronized Proposal proposal(Context solution, Attempt attempt) {
        Design own = solution.own();
        Design found = withLocks(
                own,
                (stageIndex, stage) -> original.roundsAt(original.stageOfRound(own.roundsBefore(stageIndex) + 1))
                        .orElseThrow()
                        .locked());

        // This is the circuit of "analyze --with-memory", so that the two cannot disagree.
        Optional<Distance> inContext = Optional.of(found)
                .filter(each -> request.inContext())
                .map(each -> memories.distanceOf(each, timeToCheck()));
        boolean meets = attempt.distance() >= target
                && inContext.map(distance -> distance.lower() >= target).orElse(true)
                && proved(own).distance().lower() >= target
                && request.allows(found.layers());
        Assessment assessment = new Assessment(
                meets,
                explanation
                        + attempt.remedy()
                        + Proposal.summary(original, found, proved(own))
                        + inContext
                                .map(distance ->
                                        " Between memory rounds the distance is at least " + distance.lower() + ".")
                                .orElse(""));
        return new Proposal(
                found,
                finding,
                assessment.losing(ownDistance
                        .map(before -> Referee.fall(before, proved(own).distance()))
                        .orElse("")));
    }
}
