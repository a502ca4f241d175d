package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.lattice.Place;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Stage;
import hookline.design.hardware.Cuts;
import hookline.design.hardware.Realized;
import hookline.synthesis.orders.TimeBudget.Share;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The rounds of a design as they run around dead parts, posed to the solver. Rounds that are alike keep sharing their orders, so the
 * result is a {@link Fit.Ancillas} that holds for any number of rounds, and for memory rounds around the design.
 */
final class FittedRounds {
    /** Hooks that a dead part makes harmful can mostly be turned away within this many sites of it. */
    private static final double NEAR = 2;

    private final Design design;
    private final Fit.Ancillas fit;
    private final List<Place> obstacles;
    private final Job job;
    private final Design rounds;

    /** For each stage of checks alone, the first that has the same round. */
    private final Map<Integer, Integer> twins = new HashMap<>();

    /** Orders, and how to make them regular by a deadline. */
    record Found(Design design, Function<Deadline, Design> tidying) {}

    /** {@code impossible} is true if it is proved that there are none. */
    record Outcome(Optional<Found> found, boolean impossible) {}

    /** {@code padded} is the design, with the memory rounds if it must hold between them. */
    FittedRounds(Design design, Design padded, Job job) {
        this.design = design;
        this.job = job;
        Cuts cuts = new Cuts(design);
        obstacles = cuts.obstacles();
        fit = new Fit.Ancillas(design.extent().orElseThrow(), cuts.ways(), Map.of());
        Context whole =
                padded.equals(design) ? Context.none(design) : Context.around(design, padded, Context.Changing.BOTH);
        Design locked = Locks.allBut(
                (stageIndex, site) ->
                        !whole.isOwn(stageIndex) || job.request().mayChange().test(stageIndex - whole.before(), site),
                padded);
        rounds = Realized.of(locked.withFit(Optional.of(fit))).running().withChip(Chip.PERFECT);
        Map<Code, Integer> first = new HashMap<>();
        for (int stageIndex : Context.none(rounds).ownRoundStages()) {
            if (!stageAt(stageIndex).hasGates()) {
                twins.put(stageIndex, first.computeIfAbsent(rounds.codeAt(stageIndex), code -> stageIndex));
            }
        }
    }

    int leastLayers() {
        Context context = context(site -> true);
        return Arrays.stream(context.ownRoundStages())
                .filter(stageIndex -> twinOf(stageIndex) == stageIndex)
                .map(stageIndex -> StageVariables.leastLayers(rounds.codeAt(stageIndex), context.free(stageIndex)))
                .max()
                .orElse(1);
    }

    /** Near the dead parts first, which is a much smaller problem on a large design. */
    Outcome find(Attempt attempt, Share share) {
        job.working().accept(attempt.inWords() + ", around the dead parts");
        Outcome near = solve(
                attempt, context(site -> WaySearch.isNear(Place.of(site), obstacles, NEAR)), Share.NEAR_DEAD_PARTS);
        return near.found().isPresent() ? near : solve(attempt, context(site -> true), share);
    }

    private Outcome solve(Attempt attempt, Context context, Share share) {
        TimeBudget budget = job.budget();
        if (Arrays.stream(context.ownRoundStages())
                .anyMatch(stageIndex -> rounds.codeAt(stageIndex).checks().stream()
                        .anyMatch(check -> check.order().lastStep() > attempt.layers()
                                && !context.free(stageIndex).test(check)))) {
            return new Outcome(Optional.empty(), true);
        }
        return budget.pose(() -> new DesignProblem(
                        context, attempt.distance(), attempt.layers(), attempt.allowsWideHooks(), this::twinOf))
                .map(problem -> {
                    Formula.Answer answer = problem.solve(budget.toSolve(share), Formula.ANY_EFFORT);
                    return answer != Formula.Answer.YES
                            ? new Outcome(Optional.empty(), answer == Formula.Answer.NO)
                            : new Outcome(
                                    Optional.of(new Found(solutionOf(problem), deadline -> {
                                        Tidying.apply(problem, deadline);
                                        return solutionOf(problem);
                                    })),
                                    false);
                })
                .orElse(new Outcome(Optional.empty(), false));
    }

    /** A check is locked if it is so in any round that is like its own. Rounds with gates stay as they are. */
    private Context context(Predicate<Site> free) {
        Map<Integer, Set<Site>> locked = new HashMap<>();
        for (int stageIndex : Context.none(rounds).ownRoundStages()) {
            locked.computeIfAbsent(twinOf(stageIndex), key -> new HashSet<>())
                    .addAll(stageAt(stageIndex).locked());
        }
        return Context.none(Locks.allBut(
                (stageIndex, site) -> free.test(site)
                        && !stageAt(stageIndex).hasGates()
                        && !locked.getOrDefault(twinOf(stageIndex), Set.of()).contains(site),
                rounds));
    }

    private Stage.Rounds stageAt(int stageIndex) {
        return rounds.roundsAt(stageIndex).orElseThrow();
    }

    private int twinOf(int stageIndex) {
        return twins.getOrDefault(stageIndex, stageIndex);
    }

    private Design solutionOf(DesignProblem problem) {
        Map<Code, Code> orders = new LinkedHashMap<>();
        for (int stageIndex : problem.variables.keySet()) {
            Code solved = problem.solution().whole().codeAt(stageIndex);
            if (!solved.equals(rounds.codeAt(stageIndex))) {
                orders.put(rounds.codeAt(stageIndex), solved);
            }
        }
        return design.withFit(Optional.of(new Fit.Ancillas(fit.extent(), fit.ways(), orders)));
    }
}
