package hookline.design.edit;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patches;
import java.util.Collections;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What drawing and erasing do to a design, given the cards around the one that is edited. */
public final class PatchEdits {
    private PatchEdits() {}

    /**
     * Drags out a rectangle. The first patch of a design puts a Z check at the corner where the drag starts, so that the same
     * gestures give the same design anywhere, and mirrored gestures a mirrored one. Later patches share its checkerboard.
     */
    public static Design fill(
            Design design, int stageIndex, boolean linked, Point from, Point to, BinaryOperator<Code> fit) {
        Box box = Box.spanning(from, to);
        Checkerboard board = IntStream.concat(
                        IntStream.of(stageIndex), IntStream.rangeClosed(Design.INPUT, design.outputIndex()))
                .mapToObj(design::codeAt)
                .flatMap(code -> Patches.boardOf(code).stream())
                .findFirst()
                .orElseGet(() -> Checkerboard.with(
                        from.site(Corner.at(to.x() >= from.x() ? 1 : 0, to.y() >= from.y() ? 1 : 0)), Basis.Z));
        UnaryOperator<Code> fill = code -> Reshaping.fill(code, box, board);
        Design filled = grow(StageEdits.withRoundsForFirstPatch(design, box), stageIndex, linked, fill, fit);
        // A patch that touches nothing lives on, for as long as there is room.
        IntPredicate hasRoom = other ->
                Collections.disjoint(design.codeAt(other).qubits(), box.grown(1).points());
        boolean livesOn = design.roundCount(stageIndex) > 0
                && IntStream.rangeClosed(stageIndex, design.stages().size()).allMatch(hasRoom);
        for (int later = stageIndex + 1; livesOn && later < design.outputIndex(); later++) {
            if (filled.roundCount(later) > 0 && !filled.codeAt(later).qubits().contains(from)) {
                filled = StageEdits.changeCode(filled, later, false, code -> fit.apply(code, fill.apply(code)));
            }
        }
        return filled;
    }

    /**
     * A change that may add qubits. One that joins patches is a merge, which happens at one time, so it never reaches the
     * linked cards. {@code fit} gives valid orders to a changed code.
     */
    public static Design grow(
            Design design, int stageIndex, boolean linked, UnaryOperator<Code> change, BinaryOperator<Code> fit) {
        Code code = design.codeAt(stageIndex);
        Code grown = change.apply(code);
        boolean joins = Patches.connected(grown.qubits()).size()
                        < Patches.connected(code.qubits()).size()
                && code.qubitsNotIn(grown).isEmpty();
        if (design.roundCount(stageIndex) == 0 || (linked && !joins)) {
            return StageEdits.changeCode(design, stageIndex, linked, each -> fit.apply(each, change.apply(each)));
        }
        return StageEdits.changeCode(
                design,
                stageIndex,
                false,
                each -> fit.apply(each, Bridges.tidied(design.codeAt(stageIndex - 1), each, grown)));
    }

    public static Design erase(Design design, int stageIndex, boolean linked, Box box, BinaryOperator<Code> fit) {
        return StageEdits.changeCode(
                design,
                stageIndex,
                linked,
                code -> fit.apply(code, Bridges.split(design, stageIndex, Reshaping.erase(code, box))));
    }
}
