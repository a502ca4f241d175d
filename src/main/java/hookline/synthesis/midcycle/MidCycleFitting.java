package hookline.synthesis.midcycle;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.circuit.Noise;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.GateRound;
import hookline.design.Patch;
import hookline.design.Stage;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.Scheduling;
import hookline.design.edit.StageEdits;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits a design to its chip in mid-cycle rounds: a plan for each patch, and as many rounds as its merges then need. */
public final class MidCycleFitting {
    private static final int TRIES_FOR_A_FIRST_FIT = 16;
    private static final double SHARE_FOR_STARTS = 0.15;
    private static final double SHARE_FOR_PLANS = 0.8;

    /** A fitted design, with the distances that the engine has proved for it alone and between rounds of memory. */
    public record Fitted(Design design, Distance distance, Distance betweenMemories) {}

    private final Design design;
    private final Deadline deadline;

    private MidCycleFitting(Design design, Deadline deadline) {
        this.design = design;
        this.deadline = deadline;
    }

    /** A quick fit, from regular plans that are only repaired. The error says where it cannot be done. */
    public static Fitted first(Design design, Deadline deadline) {
        Fit.MidCycle.whyNotFor(design).ifPresent(problem -> {
            throw new InputException(problem.text(design));
        });
        MidCycleFitting fitting = new MidCycleFitting(design, deadline);
        return fitting.withPlans(
                patch -> fitting.startsFor(patch, TRIES_FOR_A_FIRST_FIT, deadline.share(SHARE_FOR_STARTS))
                        .get(0));
    }

    /** The best fit that the time allows, which is no worse than the {@link #first} one, {@code quick}. */
    public static Fitted improved(Design design, Fitted quick, Deadline deadline, Consumer<String> progress) {
        if (deadline.passed()) {
            return quick;
        }
        MidCycleFitting fitting = new MidCycleFitting(design, deadline);
        List<Patch> patches = Fit.MidCycle.patchesOf(design);
        Deadline improving = deadline.share(SHARE_FOR_PLANS);
        try {
            Fitted improved = fitting.withPlans(patch -> {
                Deadline own = improving.share(1.0 / (patches.size() - patches.indexOf(patch)));
                return fitting.searchFor(patch)
                        .improve(
                                fitting.startsFor(patch, Stripes.COUNT, own.share(SHARE_FOR_STARTS)),
                                own,
                                best -> progress.accept("Mid-cycle rounds for the patch at "
                                        + patch.box().topLeft() + ": about distance "
                                        + best.score().shorter() + ", repeating after "
                                        + Words.count(best.plan().period, "round")));
            });
            return improved.betweenMemories().lower() >= quick.betweenMemories().lower() ? improved : quick;
        } catch (InputException plansDoNotMeet) {
            return quick;
        }
    }

    private List<PlanSearch.Found> startsFor(Patch patch, int tries, Deadline until) {
        List<PlanSearch.Found> starts = searchFor(patch).starts(tries, until);
        if (starts.isEmpty()) {
            throw new InputException("no mid-cycle rounds were found for the patch at "
                    + patch.box().topLeft() + ": the dead parts cut it, or leave checks that cannot take turns");
        }
        return starts;
    }

    private Fitted withPlans(Function<Patch, PlanSearch.Found> search) {
        Map<Box, List<GateRound>> plans = new LinkedHashMap<>();
        Fit.MidCycle.patchesOf(design)
                .forEach(patch ->
                        plans.put(patch.box(), search.apply(patch).plan().rounds()));
        return withRounds(plans);
    }

    private PlanSearch searchFor(Patch patch) {
        return new PlanSearch(
                patch, design.settings().chip(), design.settings().noise().probability());
    }

    /**
     * A check is measured only every few rounds, so a stage that brings new checks needs more of them. All such stages get more than enough, which are then taken back from each as far as the distance allows.
     */
    private Fitted withRounds(Map<Box, List<GateRound>> plans) {
        Design best = design.withFit(Optional.of(new Fit.MidCycle(plans)));
        int[] changing = IntStream.range(1, design.outputIndex())
                .filter(stageIndex -> !design.codeAt(stageIndex).hasShapeOf(design.codeAt(stageIndex - 1))
                        && !design.codeAt(stageIndex).qubits().isEmpty()
                        && !design.codeAt(stageIndex - 1).qubits().isEmpty())
                .toArray();
        int period = plans.values().stream().mapToInt(List::size).max().orElse(1);
        int side = Fit.MidCycle.patchesOf(design).stream()
                .mapToInt(Patch::distance)
                .max()
                .orElse(1);
        for (int stageIndex : changing) {
            best = withRounds(
                    best, stageIndex, Math.max(design.roundCount(stageIndex), period * (side + 1) / 2 + period));
        }
        // Whole periods, so that the design's own rounds stay in step.
        int memory = changing.length == 0
                ? 0
                : plans.values().stream()
                        .map(List::size)
                        .distinct()
                        .reduce(
                                2,
                                (first, second) ->
                                        first % second == 0 ? first : second % first == 0 ? second : first * second);
        Distance reached = Analysis.distanceOf(Compiled.require(padded(best, memory), Noise.DEFAULT), toProve());
        for (int stageIndex : changing) {
            for (int low = design.roundCount(stageIndex); low < best.roundCount(stageIndex) && !deadline.passed(); ) {
                int middle = (low + best.roundCount(stageIndex)) / 2;
                Design shorter = withRounds(best, stageIndex, middle);
                Optional<Distance> kept = Channel.compile(shorter, Noise.DEFAULT) instanceof Channel
                        ? distanceOf(padded(shorter, memory)).filter(atLeast(reached))
                        : Optional.empty();
                best = kept.isPresent() ? shorter : best;
                reached = kept.orElse(reached);
                low = kept.isPresent() ? low : middle + 1;
            }
        }
        return new Fitted(
                best,
                memory == 0 ? reached : Analysis.distanceOf(Compiled.require(best, Noise.DEFAULT), toProve()),
                reached);
    }

    /** A noiseless end hides what a merge that is too short would lose to its neighbours in time. */
    private static Design padded(Design design, int rounds) {
        Function<Code, Stream<Stage>> memory =
                code -> rounds == 0 || code.qubits().isEmpty()
                        ? Stream.empty()
                        : Stream.of(new Stage.Rounds("Memory", rounds, Scheduling.afresh(code)));
        return design.withStages(
                Stream.of(memory.apply(design.input()), design.stages().stream(), memory.apply(design.output()))
                        .flatMap(stages -> stages)
                        .toList());
    }

    private static Predicate<Distance> atLeast(Distance wanted) {
        return distance -> distance.lower() >= wanted.lower();
    }

    private static Design withRounds(Design design, int stageIndex, int rounds) {
        return StageEdits.setRounds(stageIndex, rounds).change().apply(design);
    }

    private Optional<Distance> distanceOf(Design candidate) {
        return Channel.compile(candidate, Noise.DEFAULT) instanceof Channel channel
                ? Optional.of(Analysis.distanceOf(channel, toProve()))
                : Optional.empty();
    }

    private Deadline toProve() {
        return Deadline.inSeconds(Math.max(2, deadline.secondsLeft() / 4));
    }
}
