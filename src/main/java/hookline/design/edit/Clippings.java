package hookline.design.edit;

import static java.util.stream.Collectors.toSet;

import hookline.base.InputException;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Orders;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Symmetry;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Some checks with their qubits, to move, copy and paste. */
public final class Clippings {
    private Clippings() {}

    public static Code copy(Code code, Predicate<Check> chosen) {
        List<Check> checks = code.checks().stream().filter(chosen).toList();
        return new Code(qubitsOf(checks), checks);
    }

    /** A qubit goes with the checks unless one that stays is on it. */
    public static Code cut(Code code, Predicate<Check> chosen) {
        Code rest = code.without(chosen);
        Set<Point> leaving = new HashSet<>(copy(code, chosen).qubits());
        leaving.removeAll(qubitsOf(rest.checks()));
        return new Code(
                code.qubits().stream().filter(qubit -> !leaving.contains(qubit)).toList(), rest.checks());
    }

    /** Checks that come from an input or output code have no steps, and get the standard ones. */
    public static Code paste(Code code, Code clipping) {
        return Patches.union(
                code,
                clipping.equals(clipping.unscheduled())
                        ? Scheduling.set(clipping, check -> true, Orders.STANDARD)
                        : clipping);
    }

    public static Code move(Code code, Predicate<Check> chosen, Symmetry symmetry) {
        return Patches.union(cut(code, chosen), symmetry.apply(copy(code, chosen)));
    }

    /** Moves the chosen checks' gates, ahead of the change of code that moves the checks. */
    public static Design moveGates(
            Design design, int stageIndex, boolean linked, Predicate<Check> chosen, Symmetry symmetry) {
        return StageEdits.changeGates(
                design,
                stageIndex,
                linked,
                stage -> stage.hasGates() ? PatchGates.moved(stage, chosen, symmetry) : stage);
    }

    /** The cycle of the chosen checks' gates; empty if they have none. Part of a patch brings all of that patch's gates, and stated parities stay behind. */
    public static List<GateRound> copyGates(Design design, int stageIndex, Predicate<Check> chosen) {
        return design.roundsAt(stageIndex).stream()
                .filter(Stage.Rounds::hasGates)
                .flatMap(stage -> {
                    Set<Place> taken = PatchGates.reach(stage, copy(stage.code(), chosen));
                    List<GateRound> own = PatchGates.only(stage.gates(), taken::contains);
                    return own.stream().allMatch(round -> round.qubits().isEmpty()) ? Stream.empty() : own.stream();
                })
                .map(round -> new GateRound(round.layers()))
                .toList();
    }

    /** Adds copied gates, ahead of the change of code that pastes their checks. Linked stages get only the checks. */
    public static Design pasteGates(Design design, int stageIndex, List<GateRound> gates) {
        if (!gates.isEmpty() && design.roundsAt(stageIndex).isEmpty()) {
            throw new InputException("a patch with gates can be pasted only into a stage of rounds");
        }
        return StageEdits.changeGates(design, stageIndex, false, stage -> PatchGates.adding(stage, gates));
    }

    /** A quarter turn that keeps the top left corner. A patch that it would put on the other checkerboard is mirrored too, which
     * leaves its sides as they are, so that it can still join its neighbours.
     */
    public static Symmetry quarterTurn(Code clipping) {
        Box box = Box.around(clipping.qubits()).orElse(new Box(0, 0, 0, 0));
        Symmetry turn = Symmetry.CLOCKWISE.keepingCornerOf(box);
        return Patch.of(clipping).isPresent()
                        && !Patches.boardOf(turn.apply(clipping)).equals(Patches.boardOf(clipping))
                ? Symmetry.TRANSPOSE.keepingCornerOf(box)
                : turn;
    }

    private static Set<Point> qubitsOf(Collection<Check> checks) {
        return checks.stream().flatMap(check -> check.qubits().stream()).collect(toSet());
    }
}
