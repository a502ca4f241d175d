package hookline.design.hardware;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.annotated.Timeline;
import hookline.design.Code;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Problem;
import hookline.design.Stage;
import hookline.design.Subsystem;
import hookline.design.Validation;
import hookline.design.logical.DrawnBases;
import hookline.design.midcycle.MidCycleRounds;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A design as it is drawn, and as it runs: around the chip's dead parts, and with each round of a cycle as a stage.
 * The two have the same rounds. As a timeline it is the drawn one, since that is what the user sees.
 *
 * @param drawnStages by stage index of the running design, that of the drawn one
 * @param superstabilizers by stage index of the drawn design
 * @param midCycle the rounds of a mid-cycle fit. They take the place of the running design's, which then stays intact.
 */
public record Realized(
        Design drawn,
        Design running,
        List<Integer> drawnStages,
        Map<Integer, List<Subsystem.Product>> superstabilizers,
        Optional<MidCycleRounds> midCycle,
        List<Problem> problems)
        implements Timeline {
    private static final int MOST_ALTERNATING_ROUNDS = 2_000;

    /** If there are problems, nothing else in the result means anything. */
    public static Realized of(Design drawn) {
        List<Problem> unfit = OffGrid.patchOf(drawn).map(List::of).orElseGet(() -> GatesOnChip.problemsOf(drawn));
        if (!unfit.isEmpty()) {
            return refused(drawn, unfit);
        }
        Realized asDrawn = new Realized(
                drawn,
                drawn,
                IntStream.rangeClosed(0, drawn.outputIndex()).boxed().toList(),
                Map.of(),
                Optional.empty(),
                List.of());
        if (drawn.settings().fit().orElse(null) instanceof Fit.MidCycle fit
                && drawn.totalRounds() <= MOST_ALTERNATING_ROUNDS) {
            return asDrawn.visibleProblems().isEmpty() ? asDrawn.in(fit) : asDrawn;
        }
        boolean hindered = drawn.settings().chip().hinders(drawn);
        if (!hindered && drawn.settings().fit().isEmpty() && drawn.roundStages().noneMatch(Stage.Rounds::unfolds)) {
            return asDrawn;
        }
        if (drawn.totalRounds() > MOST_ALTERNATING_ROUNDS) {
            return refused(
                    drawn,
                    List.of(new Problem(
                            1,
                            "A design with dead parts, cycles or gates can have at most "
                                    + Words.count(MOST_ALTERNATING_ROUNDS, "round") + ".",
                            "Use fewer.",
                            List.of(),
                            List.of())));
        }
        Realized plain = asDrawn.continued(drawn, Map.of());
        List<Problem> problems = OffGrid.checksOf(drawn).map(List::of).orElseGet(plain::visibleProblems);
        if (!problems.isEmpty()) {
            return refused(drawn, problems);
        }
        Realized fitted = hindered ? Adaptation.of(plain) : plain;
        return fitted.problems.isEmpty()
                ? fitted
                : refused(
                        drawn,
                        Stream.concat(OffGrid.overhangOf(drawn).stream(), fitted.problems.stream())
                                .toList());
    }

    private Realized in(Fit.MidCycle fit) {
        if (!fit.suits(drawn)) {
            return refused(drawn, List.of(Fit.MidCycle.whyNotFor(drawn).orElse(misfit("a patch has no plan"))));
        }
        try {
            Realized fitted = new Realized(
                    drawn, drawn, drawnStages, Map.of(), Optional.of(new MidCycleRounds(drawn, fit)), List.of());
            Realized gates = fitted.asGates();
            List<Problem> unfit = gates.inDrawnTerms(GatesOnChip.problemsOf(gates.running));
            return unfit.isEmpty() ? fitted : refused(drawn, unfit);
        } catch (InputException wrong) {
            return refused(drawn, List.of(misfit(String.valueOf(wrong.getMessage()))));
        }
    }

    public static Problem misfit(String cause) {
        return new Problem(
                1,
                "The mid-cycle rounds do not do what the design does: " + cause + ".",
                "Fit the design to its chip again.",
                List.of(),
                List.of());
    }

    /** With a stage of gates for each round of its mid-cycle fit. */
    public Realized asGates() {
        return new Realized(
                drawn,
                new Design(drawn.name(), "", Code.EMPTY, midCycle.orElseThrow().stages(), Code.EMPTY)
                        .withChip(drawn.settings().chip()),
                IntStream.rangeClosed(0, drawn.totalRounds() + 1)
                        .map(drawn::stageOfRound)
                        .boxed()
                        .toList(),
                Map.of(),
                midCycle,
                List.of());
    }

    /** Its own problems, or else those of the running design that can be seen without following its stabilizers. */
    public List<Problem> visibleProblems() {
        if (!problems.isEmpty()) {
            return problems;
        }
        List<Problem> invalid = Validation.problemsOf(running);
        return inDrawnTerms(invalid.isEmpty() ? DrawnBases.problemsOf(running) : invalid);
    }

    static Realized refused(Design drawn, List<Problem> problems) {
        return new Realized(drawn, drawn, List.of(), Map.of(), Optional.empty(), problems);
    }

    /** With a running design that has the same stages as the present one, whose cycles are then unfolded. */
    Realized continued(Design folded, Map<Integer, List<Subsystem.Product>> products) {
        List<Integer> stages = IntStream.rangeClosed(0, folded.outputIndex())
                .boxed()
                .flatMap(stageIndex -> Collections.nCopies(
                        folded.roundsAt(stageIndex)
                                .filter(Stage.Rounds::unfolds)
                                .map(Stage.Rounds::rounds)
                                .orElse(1),
                        drawnStageOf(stageIndex))
                        .stream())
                .toList();
        return new Realized(drawn, Cycles.unfolded(folded), stages, products, Optional.empty(), List.of());
    }

    /** The drawn stages, with the checks that run in them. The design is then no longer fitted afresh. */
    public Design builtIn() {
        if (superstabilizers.isEmpty()) {
            return drawn;
        }
        return running.withStages(
                IntStream.range(1, outputIndex()).mapToObj(this::asItRuns).toList());
    }

    private Stage asItRuns(int drawnStage) {
        List<Stage> parts = running.stages().subList(firstStageOf(drawnStage) - 1, firstStageOf(drawnStage + 1) - 1);
        return parts.size() == 1
                ? parts.get(0)
                : Cycles.joined(parts.stream().map(Stage.Rounds.class::cast).toList());
    }

    public Problem changedAction(String difference) {
        return Adaptation.changedAction(drawn, difference);
    }

    public int drawnStageOf(int runningStage) {
        return drawnStages.get(runningStage);
    }

    public int firstStageOf(int drawnStage) {
        return drawnStages.indexOf(drawnStage);
    }

    /** A problem that every round of a stage has is listed once. */
    public List<Problem> inDrawnTerms(List<Problem> found) {
        return found.stream()
                .map(each -> new Problem(
                        drawnStageOf(each.stageIndex()),
                        each.message(),
                        each.advice(),
                        each.qubits(),
                        each.sites(),
                        each.remedy()))
                .distinct()
                .toList();
    }

    @Override
    public int outputIndex() {
        return drawn.outputIndex();
    }

    @Override
    public String nameOf(int stageIndex) {
        return drawn.nameOf(stageIndex);
    }

    @Override
    public int roundCount(int stageIndex) {
        return drawn.roundCount(stageIndex);
    }
}
