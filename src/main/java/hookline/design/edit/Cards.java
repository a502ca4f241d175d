package hookline.design.edit;

import hookline.design.Box;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.ParityRole;
import hookline.design.Point;
import hookline.design.Site;
import hookline.design.Stage;
import hookline.design.Validation;
import hookline.support.InputException;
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

/** Edits of the timeline, and the rule for which cards a change of code reaches. */
public final class Cards {
    private Cards() {}

    /**
     * Changes one card's code, or with {@code linked} that of every card with the same shape. An output code that
     * matched the last stage goes on matching it.
     */
    public static Design changeCode(Design design, int card, boolean linked, UnaryOperator<Code> change) {
        if (design.stageAt(card).isPresent() && design.roundsAt(card).isEmpty()) {
            throw new InputException("this card's code follows from the card before it, so edit that one");
        }
        Code shape = design.codeAt(card).unscheduled();
        IntPredicate reached =
                other -> other == card || (linked && design.codeAt(other).hasShapeOf(shape));
        List<Stage> stages = new ArrayList<>(design.stages());
        for (int other = 1; other < design.outputCard(); other++) {
            if (stages.get(other - 1) instanceof Stage.Rounds stage && reached.test(other)) {
                stages.set(other - 1, stage.withCode(change.apply(stage.code())));
            }
        }

        Code input = reached.test(Design.INPUT) ? change.apply(design.input()) : design.input();
        Code output = reached.test(design.outputCard()) ? change.apply(design.output()) : design.output();
        Design changed = Lifetimes.reconcile(design, design.withParts(input, stages, output));
        return reached.test(design.outputCard()) ? changed : withOutputFollowing(design, changed);
    }

    private static Design withOutputFollowing(Design before, Design after) {
        boolean matched = before.output().hasShapeOf(before.codeAt(before.outputCard() - 1));
        return matched ? after.withParts(after.input(), after.stages(), after.codeAt(after.outputCard() - 1)) : after;
    }

    /** Changes CNOT orders, which only stages of rounds have. */
    public static Design changeOrders(Design design, int card, boolean linked, UnaryOperator<Code> change) {
        Design changed = design;
        for (int other = 1; other < design.outputCard() && design.roundCount(card) > 0; other++) {
            if (design.stages().get(other - 1) instanceof Stage.Rounds stage
                    && (other == card || (linked && stage.code().equals(design.codeAt(card))))) {
                changed = changed.withStage(other, stage.withCode(change.apply(stage.code())));
            }
        }
        return changed;
    }

    public static Edit setRounds(int card, int rounds) {
        return new Edit(
                "Change Rounds",
                design -> design.withStage(
                        card, design.roundsAt(card).orElseThrow().withRounds(rounds)));
    }

    public static Edit setRole(int card, String parity, ParityRole role) {
        return new Edit("Change Parity", design -> {
            Stage.Rounds stage = design.roundsAt(card).orElseThrow();
            Map<String, ParityRole> roles = new HashMap<>(stage.parities());
            roles.put(parity, role);
            return design.withStage(card, stage.withParities(roles));
        });
    }

    /** Locks the checks, or unlocks them if all are locked. */
    public static Edit toggleLocks(int card, Set<Site> sites) {
        return new Edit("Change Locks", design -> {
            Stage.Rounds stage = design.roundsAt(card).orElseThrow();
            Set<Site> locked = new HashSet<>(stage.locked());
            if (!locked.addAll(sites)) {
                locked.removeAll(sites);
            }
            return design.withStage(card, stage.locking(locked));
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
    public static Design toggleRegion(Design design, int card, List<Point> qubits) {
        UnaryOperator<Set<Point>> toggle = region -> {
            Set<Point> changed = new HashSet<>(region);
            if (region.contains(qubits.get(0))) {
                qubits.forEach(changed::remove);
            } else {
                qubits.stream()
                        .filter(design.codeAt(card - 1).qubits()::contains)
                        .forEach(changed::add);
            }
            return changed;
        };
        Stage stage = design.stageAt(card).orElseThrow();
        if (stage instanceof Stage.Shift shift) {
            return replace(
                    design,
                    card,
                    new Stage.Shift(shift.name(), toggle.apply(shift.qubits()), shift.first(), shift.second()));
        }
        return stage instanceof Stage.Hadamard layer
                ? replace(design, card, new Stage.Hadamard(layer.name(), toggle.apply(layer.qubits())))
                : design;
    }

    /** Whether every card has the same code, as in a memory. */
    public static boolean isUniform(Design design) {
        return IntStream.rangeClosed(1, design.outputCard())
                .allMatch(card -> design.codeAt(card).hasShapeOf(design.input()));
    }

    public static Design replace(Design design, int card, Stage stage) {
        return rearranged(design, stages -> stages.set(card - 1, stage));
    }

    /** Puts a stage after a card. */
    public static Design insert(Design design, int card, Stage stage) {
        return rearranged(design, stages -> stages.add(Math.min(card, stages.size()), stage));
    }

    /** More rounds of the code that holds after the card. */
    public static Design insertRounds(Design design, int card) {
        int after = Math.min(card, design.stages().size());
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

    public static Design remove(Design design, int card) {
        return rearranged(design, stages -> stages.remove(card - 1));
    }

    public static Design move(Design design, int card, int to) {
        return rearranged(design, stages -> stages.add(to - 1, stages.remove(card - 1)));
    }

    /** Cuts a stage in two after its first rounds, so that the two parts can have different schedules. */
    public static Design split(Design design, int card, int firstRounds) {
        Stage.Rounds stage = design.roundsAt(card).orElseThrow();
        Stage rest = new Stage.Rounds(stage.name() + ", later", stage.rounds() - firstRounds, stage.code())
                .locking(stage.locked());
        return insert(design.withStage(card, stage.withRounds(firstRounds)), card, rest);
    }

    private static Design rearranged(Design design, Consumer<List<Stage>> change) {
        List<Stage> stages = new ArrayList<>(design.stages());
        change.accept(stages);
        return withOutputFollowing(design, Lifetimes.reconcile(design.withStages(stages)));
    }
}
