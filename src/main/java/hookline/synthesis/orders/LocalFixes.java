package hookline.synthesis.orders;

import static java.util.Objects.requireNonNull;

import hookline.base.Deadline;
import hookline.base.Remedy;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.LetterFrame;
import hookline.design.Order;
import hookline.design.Stage;
import hookline.design.Validation;
import hookline.engine.Analysis;
import hookline.engine.hooks.Hook;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Changes to one stage that touch as few checks as they can. A layer is added only if there is no other way. */
public final class LocalFixes {
    private static final int EXTRA_LAYERS = 4;
    private static final double SECONDS = 10;
    private static final double SECONDS_WHILE_DRAWING = 1;

    private LocalFixes() {}

    /** Makes a stage's round valid again, keeping the checks at some sites and those that are locked. */
    public static Proposal<Design> repair(Design design, int stageIndex, Set<Site> kept) {
        Stage.Rounds stage = design.roundsAt(stageIndex).orElseThrow();
        Deadline deadline = Deadline.inSeconds(SECONDS);
        Code searchable = Searchable.of(stage);
        if (stage.hasGates() && Validation.isValidRound(searchable)) {
            return besideGates(design);
        }
        return repaired(
                        searchable,
                        check -> !kept.contains(check.site()) && !stage.locked().contains(check.site()),
                        deadline)
                .map(code -> design.withStage(stageIndex, Searchable.reordered(stage, code)))
                .map(fixed -> Proposal.found(
                                design,
                                fixed,
                                "This makes the round valid. " + Changes.summary(design, fixed, Deadline.inSeconds(1)))
                        .unrated())
                .orElseGet(() -> nothing(
                        design,
                        deadline,
                        "The checks that must stay clash among themselves, or leave no room for the rest."));
    }

    /** If a change of shape spoiled a valid round, gives its new and changed checks orders that fit. */
    public static Code fitted(Code before, Code after) {
        if (Validation.isValidRound(after) || !Validation.isValidRound(before)) {
            return after;
        }
        Set<Check> fresh = Set.copyOf(after.checksNotIn(before));
        Deadline deadline = Deadline.inSeconds(SECONDS_WHILE_DRAWING);
        return repaired(after, fresh::contains, deadline)
                .or(() -> repaired(after, check -> true, deadline))
                .orElse(after);
    }

    /** A valid round with the same checks, or the code as it is if they do not commute. */
    public static Code valid(Code code) {
        return Validation.isValidRound(code)
                ? code
                : repaired(code, check -> true, Deadline.inSeconds(SECONDS_WHILE_DRAWING))
                        .orElse(code);
    }

    private static Optional<Code> repaired(Code code, Predicate<Check> free, Deadline deadline) {
        int least = Math.max(code.layers(), StageVariables.leastLayers(code, free));
        for (int layers = least;
                layers <= Math.min(Order.MOST_STEPS, least + EXTRA_LAYERS) && Validation.commutes(code);
                layers++) {
            Formula formula = new Formula();
            StageVariables round = new StageVariables(formula, code, free, layers);
            round.freeChecks()
                    .forEach(check -> StageVariables.hookPairs(check).stream()
                            .filter(LocalFixes::isOpposite)
                            .filter(pair -> !check.qubits().subList(2, 4).containsAll(pair))
                            .forEach(pair -> formula.require(-round.endsOn(check, pair))));
            Optional<Code> found = fewestChanges(formula, round, () -> formula.solve(deadline, Formula.ANY_EFFORT));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static boolean isOpposite(List<Point> pair) {
        return pair.get(0).x() != pair.get(1).x()
                && pair.get(0).y() != pair.get(1).y();
    }

    /** Each solution bounds the next, until there is none or time is up. */
    private static Optional<Code> fewestChanges(Formula formula, StageVariables round, Supplier<Formula.Answer> solve) {
        int[] changes = round.freeChecks().stream()
                .mapToInt(check -> {
                    int changed = formula.variable(false);
                    Arrays.stream(round.has(check)).forEach(same -> formula.require(same, changed));
                    return changed;
                })
                .toArray();
        Optional<Code> best = Optional.empty();
        for (long count = 1; count > 0 && solve.get() == Formula.Answer.YES; ) {
            Code solved = round.solved();
            best = Optional.of(solved);
            count = round.freeChecks().stream()
                    .filter(check -> !solved.checkAt(check.site()).equals(Optional.of(check)))
                    .count();
            formula.requireAtMost((int) Math.max(0, count - 1), changes);
            round.freeChecks().forEach(round::prefer);
        }
        return best;
    }

    /** Turns one check's hook, so that it is not brazen and the distance does not fall. The design must be valid. */
    public static Proposal<Design> safeOrder(Design design, int stageIndex, Site site) {
        return LetterFrame.of(design)
                .map(frame ->
                        safePlainOrder(frame.plain(design), stageIndex, site).map(frame::dressed))
                .orElseGet(() -> Proposal.unchanged(
                        design,
                        Proposal.Finding.NONE_IN_THESE_LAYERS,
                        "This design's hooks can only be turned by hand: " + LetterFrame.whyNone(design) + "."));
    }

    private static Proposal<Design> safePlainOrder(Design design, int stageIndex, Site site) {
        Deadline deadline = Deadline.inSeconds(SECONDS);
        Stage.Rounds stage = design.roundsAt(stageIndex).orElseThrow();
        if (stage.hasGates() && Searchable.of(stage).checkAt(site).isEmpty()) {
            return besideGates(design);
        }
        Check check = stage.code().checkAt(site).orElseThrow();
        Analysis before = Context.analyze(design, deadline);
        Design others = design.withStages(design.stages().stream()
                        .map(each -> each instanceof Stage.Rounds rounds
                                ? rounds.locking(rounds.code().sites())
                                : each)
                        .toList())
                .withStage(stageIndex, stage);
        for (int layers = Math.max(4, stage.code().layers()), most = layers + EXTRA_LAYERS;
                layers <= Math.min(Order.MOST_STEPS, most) && check.order().weight() == 4 && !deadline.passed();
                layers++) {
            DesignProblem problem = new DesignProblem(
                    Context.none(others),
                    before.distance().lower(),
                    layers,
                    !before.full().graph().isWhole());
            StageVariables round = requireNonNull(problem.variables.get(stageIndex));
            List<Point> now = check.qubits().subList(2, 4);
            StageVariables.hookPairs(check).stream()
                    .filter(pair -> isOpposite(pair) || now.containsAll(pair) || Collections.disjoint(now, pair))
                    .forEach(pair -> problem.formula.require(-round.endsOn(check, pair)));
            Optional<Design> found = fewestChanges(
                            problem.formula,
                            round,
                            () -> problem.solve(TimeBudget.Share.ATTEMPT.of(deadline), Formula.ANY_EFFORT))
                    .map(code -> design.withStage(stageIndex, Searchable.reordered(stage, code)));
            if (found.isPresent() && !hasBrazenHook(Context.analyze(found.get(), deadline), stageIndex, site)) {
                String message = "This turns the hook of " + check.name() + ". "
                        + Changes.summary(design, found.get(), deadline);
                return Proposal.found(design, found.get(), message).unrated();
            }
        }
        Proposal<Design> none = nothing(design, deadline, "No other order is safe for " + check.name() + ".");
        return none.with(none.assessment().advising(Remedy.REORDER_DESIGN));
    }

    private static boolean hasBrazenHook(Analysis analysis, int stageIndex, Site site) {
        return analysis.hooks().all().stream()
                .filter(Hook::isBrazen)
                .map(hook -> analysis.story(hook.edge()))
                .anyMatch(story -> story.moment().stageIndex() == stageIndex
                        && story.ancilla().isPresent()
                        && story.place().site().equals(site));
    }

    private static Proposal<Design> besideGates(Design design) {
        return Proposal.unchanged(
                design,
                Proposal.Finding.NONE_IN_THESE_LAYERS,
                "Gates work on this patch in this stage, so its gates and orders can only be changed by hand.");
    }

    private static Proposal<Design> nothing(Design design, Deadline deadline, String why) {
        return deadline.passed()
                ? Proposal.unchanged(design, Proposal.Finding.OUT_OF_TIME, "Time ran out.")
                : Proposal.unchanged(design, Proposal.Finding.NONE_IN_THESE_LAYERS, why);
    }
}
