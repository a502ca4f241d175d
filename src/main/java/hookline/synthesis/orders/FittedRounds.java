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
import java.util.ArrayList;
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
 * The rounds of a design as they run around dead parts, posed to the solver. Rounds that are alike share their orders where they
 * can, so that the {@link Fit.Ancillas} holds for any number of rounds. Failing that, each turn in a stage gets its own.
 */
final class FittedRounds {
    /** Hooks that a dead part makes harmful can mostly be turned away within this many sites of it. */
    private static final double NEAR = 2;

    private final Design design;
    private final Fit.Ancillas fit;
    private final List<Place> obstacles;
    private final Job job;
    private final Design rounds;

    private final Realized realized;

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
        realized = Realized.of(locked.withFit(Optional.of(fit)));
        rounds = realized.running().withChip(Chip.PERFECT);
    }

    int leastLayers() {
        Twins twins = new Twins(false);
        Context context = context(twins, site -> true);
        return Arrays.stream(context.ownRoundStages())
                .filter(stageIndex -> twins.firstOf(stageIndex) == stageIndex)
                .map(stageIndex -> StageVariables.leastLayers(rounds.codeAt(stageIndex), context.free(stageIndex)))
                .max()
                .orElse(1);
    }

    /** Near the dead parts first, which is a much smaller problem on a large design. */
    Outcome find(Attempt attempt, Share share) {
        job.working().accept(attempt.inWords() + ", around the dead parts");
        Twins alike = new Twins(false);
        Outcome outcome =
                solve(attempt, alike, site -> WaySearch.isNear(Place.of(site), obstacles, NEAR), Share.SHARED_ORDERS);
        if (outcome.found().isEmpty()) {
            outcome = solve(attempt, alike, site -> true, Share.SHARED_ORDERS);
        }
        return outcome.found().isPresent() ? outcome : solve(attempt, new Twins(true), site -> true, share);
    }

    private Outcome solve(Attempt attempt, Twins twins, Predicate<Site> free, Share share) {
        Context context = context(twins, free);
        TimeBudget budget = job.budget();
        if (Arrays.stream(context.ownRoundStages())
                .anyMatch(stageIndex -> rounds.codeAt(stageIndex).checks().stream()
                        .anyMatch(check -> check.order().lastStep() > attempt.layers()
                                && !context.free(stageIndex).test(check)))) {
            return new Outcome(Optional.empty(), true);
        }
        return budget.pose(() -> new DesignProblem(
                        context, attempt.distance(), attempt.layers(), attempt.allowsWideHooks(), twins::firstOf))
                .map(problem -> {
                    Formula.Answer answer = problem.solve(budget.toSolve(share), Formula.ANY_EFFORT);
                    return answer != Formula.Answer.YES
                            ? new Outcome(Optional.empty(), answer == Formula.Answer.NO)
                            : new Outcome(
                                    Optional.of(new Found(solutionOf(problem, twins), deadline -> {
                                        Tidying.apply(problem, deadline);
                                        return solutionOf(problem, twins);
                                    })),
                                    false);
                })
                .orElse(new Outcome(Optional.empty(), false));
    }

    /** A check is locked if it is so in any round that is like its own. Rounds with gates stay as they are. */
    private Context context(Twins twins, Predicate<Site> free) {
        Map<Integer, Set<Site>> locked = new HashMap<>();
        for (int stageIndex : Context.none(rounds).ownRoundStages()) {
            locked.computeIfAbsent(twins.firstOf(stageIndex), key -> new HashSet<>())
                    .addAll(stageAt(stageIndex).locked());
        }
        return Context.none(Locks.allBut(
                (stageIndex, site) -> free.test(site)
                        && !stageAt(stageIndex).hasGates()
                        && !locked.getOrDefault(twins.firstOf(stageIndex), Set.of())
                                .contains(site),
                rounds));
    }

    private Stage.Rounds stageAt(int stageIndex) {
        return rounds.roundsAt(stageIndex).orElseThrow();
    }

    private Design solutionOf(DesignProblem problem, Twins twins) {
        Design solved = problem.solution().whole();
        Map<Code, List<Code>> orders = new LinkedHashMap<>();
        twins.byRound.forEach((round, turns) -> {
            List<Code> reordered = turns.stream().map(solved::codeAt).toList();
            if (!reordered.stream().allMatch(round::equals)) {
                orders.put(round, reordered);
            }
        });
        return design.withFit(Optional.of(new Fit.Ancillas(fit.extent(), fit.ways(), orders)));
    }

    /** Which stages of the running design share their orders: all with the same round, or only those in the same turn. */
    private final class Twins {
        /** For each round, the first stage that has it in each turn. */
        final Map<Code, List<Integer>> byRound = new LinkedHashMap<>();

        private final Map<Integer, Integer> first = new HashMap<>();

        Twins(boolean byTurn) {
            for (int stageIndex : Context.none(rounds).ownRoundStages()) {
                if (!stageAt(stageIndex).hasGates()) {
                    List<Integer> turns =
                            byRound.computeIfAbsent(rounds.codeAt(stageIndex), round -> new ArrayList<>());
                    int turn = byTurn ? turnOf(stageIndex) : 0;
                    if (turn == turns.size()) {
                        turns.add(stageIndex);
                    }
                    first.put(stageIndex, turns.get(turn));
                }
            }
        }

        /** Each round of a drawn cycle is fitted as a stage of its own. */
        private int turnOf(int stageIndex) {
            int drawn = realized.drawnStageOf(stageIndex);
            return realized.drawn().roundsAt(drawn).orElseThrow().unfolds()
                    ? 0
                    : (stageIndex - realized.firstStageOf(drawn)) / 2;
        }

        int firstOf(int stageIndex) {
            return first.getOrDefault(stageIndex, stageIndex);
        }
    }
}
