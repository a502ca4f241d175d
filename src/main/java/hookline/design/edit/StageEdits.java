package hookline.design.edit;

import hookline.base.InputException;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.ParityRole;
import hookline.design.Stage;
import hookline.design.Validation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Edits of the timeline, and the rule for which stages a change of code reaches. */
public final class StageEdits {
    private StageEdits() {}

    /**
     * Changes one stage's code, or with {@code linked} that of every stage with the same shape. An output code that
     * matched the last stage goes on matching it.
     */
    public static Design changeCode(Design design, int stageIndex, boolean linked, UnaryOperator<Code> change) {
        if (design.stageAt(stageIndex).isPresent()
                && design.roundsAt(stageIndex).isEmpty()) {
            throw new InputException("this card's code follows from the card before it, so edit that one");
        }
        IntPredicate reached = reached(design, stageIndex, linked);
        List<Stage> stages = new ArrayList<>(design.stages());
        for (int other = 1; other < design.outputIndex(); other++) {
            if (stages.get(other - 1) instanceof Stage.Rounds stage && reached.test(other)) {
                stages.set(other - 1, PatchGates.withCode(stage, change.apply(stage.code())));
            }
        }
        // No tool draws gauge checks, so each end keeps those that it has.
        UnaryOperator<Code> changeEnd = code -> change.apply(code).withGauge(code.gauge());
        Code input = reached.test(Design.INPUT) ? changeEnd.apply(design.input()) : design.input();
        Code output = reached.test(design.outputIndex()) ? changeEnd.apply(design.output()) : design.output();
        Design changed = Lifetimes.reconcile(design, design.withParts(input, stages, output));
        return reached.test(design.outputIndex()) ? changed : withOutputFollowing(design, changed);
    }

    private static IntPredicate reached(Design design, int stageIndex, boolean linked) {
        Code shape = design.codeAt(stageIndex).unscheduled();
        return other -> other == stageIndex || (linked && design.codeAt(other).hasShapeOf(shape));
    }

    /** Changes the gates of the stages that {@link #changeCode} would reach. */
    static Design changeGates(Design design, int stageIndex, boolean linked, UnaryOperator<Stage.Rounds> change) {
        IntPredicate reached = reached(design, stageIndex, linked);
        return design.withStages(IntStream.range(1, design.outputIndex())
                .mapToObj(other -> design.stages().get(other - 1) instanceof Stage.Rounds stage && reached.test(other)
                        ? change.apply(stage)
                        : design.stages().get(other - 1))
                .toList());
    }

    private static Design withOutputFollowing(Design before, Design after) {
        boolean matched = before.output().hasShapeOf(before.codeAt(before.outputIndex() - 1));
        return matched
                ? after.withParts(
                        after.input(),
                        after.stages(),
                        after.codeAt(after.outputIndex() - 1)
                                .withGauge(after.output().gauge()))
                : after;
    }

    /** Changes CNOT orders, which only stages of rounds have. */
    public static Design changeOrders(Design design, int stageIndex, boolean linked, UnaryOperator<Code> change) {
        Design changed = design;
        for (int other = 1; other < design.outputIndex() && design.roundCount(stageIndex) > 0; other++) {
            if (design.stages().get(other - 1) instanceof Stage.Rounds stage
                    && (other == stageIndex || (linked && stage.code().equals(design.codeAt(stageIndex))))) {
                changed = changed.withStage(other, stage.withCode(change.apply(stage.code())));
            }
        }
        return changed;
    }

    public static Edit setRounds(int stageIndex, int rounds) {
        return new Edit(
                "Change Rounds",
                design -> design.withStage(
                        stageIndex, design.roundsAt(stageIndex).orElseThrow().withRounds(rounds)));
    }

    public static Design withRole(Design design, int stageIndex, String parity, ParityRole role) {
        Stage.Rounds stage = design.roundsAt(stageIndex).orElseThrow();
        Map<String, ParityRole> roles = new HashMap<>(stage.parities());
        roles.put(parity, role);
        return design.withStage(stageIndex, stage.withParities(roles));
    }

    /** Locks the checks, or unlocks them if all are locked. */
    public static Edit toggleLocks(int stageIndex, Set<Site> sites) {
        return new Edit("Change Locks", design -> {
            Stage.Rounds stage = design.roundsAt(stageIndex).orElseThrow();
            Set<Site> locked = new HashSet<>(stage.locked());
            if (!locked.addAll(sites)) {
                locked.removeAll(sites);
            }
            return design.withStage(stageIndex, stage.locking(locked));
        });
    }

    /** A blank design's first patch gets as many rounds as its distance. */
    public static Design withRoundsForFirstPatch(Design design, Box patch) {
        boolean blank = design.extent().isEmpty()
                && design.stages().equals(Design.empty().stages());
        return blank
                ? setRounds(1, Math.min(patch.width(), patch.height())).change().apply(design)
                : design;
    }

    /** Takes qubits into a Hadamard layer or a shift, or out of it if the first is in. */
    public static Design toggleRegion(Design design, int stageIndex, List<Point> qubits) {
        UnaryOperator<Set<Point>> toggle = region -> {
            Set<Point> changed = new HashSet<>(region);
            if (region.contains(qubits.get(0))) {
                qubits.forEach(changed::remove);
            } else {
                qubits.stream()
                        .filter(design.codeAt(stageIndex - 1).qubits()::contains)
                        .forEach(changed::add);
            }
            return changed;
        };
        Stage stage = design.stageAt(stageIndex).orElseThrow();
        if (stage instanceof Stage.Shift shift) {
            return replace(
                    design,
                    stageIndex,
                    new Stage.Shift(shift.name(), toggle.apply(shift.qubits()), shift.first(), shift.second()));
        }
        return stage instanceof Stage.Hadamard layer
                ? replace(design, stageIndex, new Stage.Hadamard(layer.name(), toggle.apply(layer.qubits())))
                : design;
    }

    /** Whether every stage has the same code, as in a memory. */
    public static boolean isUniform(Design design) {
        return IntStream.rangeClosed(1, design.outputIndex())
                .allMatch(stageIndex -> design.codeAt(stageIndex).hasShapeOf(design.input()));
    }

    public static Design replace(Design design, int stageIndex, Stage stage) {
        return rearranged(design, stages -> stages.set(stageIndex - 1, stage));
    }

    /** Puts a stage after a stage. */
    public static Design insert(Design design, int stageIndex, Stage stage) {
        return rearranged(design, stages -> stages.add(Math.min(stageIndex, stages.size()), stage));
    }

    /** More rounds of the code that holds after the stage. */
    public static Design insertRounds(Design design, int stageIndex) {
        int after = Math.min(stageIndex, design.stages().size());
        Code code = design.codeAt(after);
        Code scheduled = Validation.isValidRound(code) ? code : Scheduling.set(code, check -> true, Orders.STANDARD);
        int rounds = design.roundsAt(after)
                .map(Stage.Rounds::rounds)
                .orElse(Box.around(code.qubits())
                        .map(box -> Math.min(box.width(), box.height()))
                        .orElse(1));
        return insert(
                design, after, new Stage.Rounds("Stage " + (design.stages().size() + 1), rounds, scheduled));
    }

    public static Design remove(Design design, int stageIndex) {
        return rearranged(design, stages -> stages.remove(stageIndex - 1));
    }

    public static Design move(Design design, int stageIndex, int to) {
        return rearranged(design, stages -> stages.add(to - 1, stages.remove(stageIndex - 1)));
    }

    /** Cuts a stage in two after its first rounds, so that the two parts can have different schedules. */
    public static Design split(Design design, int stageIndex, int firstRounds) {
        Stage.Rounds stage = design.roundsAt(stageIndex).orElseThrow();
        Stage rest = new Stage.Rounds(
                        stage.name() + ", later", stage.rounds() - firstRounds, stage.codeOfRound(firstRounds))
                .cycling(IntStream.rangeClosed(1, stage.cycle().size())
                        .mapToObj(i -> stage.codeOfRound(firstRounds + i))
                        .toList())
                .withGates(IntStream.range(0, stage.gates().size())
                        .mapToObj(i -> stage.gatesOfRound(firstRounds + i).orElseThrow())
                        .toList())
                .locking(stage.locked());
        return insert(design.withStage(stageIndex, stage.withRounds(firstRounds)), stageIndex, rest);
    }

    private static Design rearranged(Design design, Consumer<List<Stage>> change) {
        List<Stage> stages = new ArrayList<>(design.stages());
        change.accept(stages);
        return withOutputFollowing(design, Lifetimes.reconcile(design.withStages(stages)));
    }
}
