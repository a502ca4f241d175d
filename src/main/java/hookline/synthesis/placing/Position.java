package hookline.synthesis.placing;

import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.design.Design;
import hookline.design.Symmetry;
import hookline.design.edit.WholeDesign;

/**
 * Where a design lies, and which way round.
 *
 * @param box the rectangle around its data qubits
 * @param exchanged whether X and Z have changed places
 */
public record Position(Box box, Orientation orientation, boolean exchanged) {
    /** Where it lies now. It must have a qubit. */
    public static Position of(Design design) {
        return new Position(design.extent().orElseThrow(), Orientation.AS_DRAWN, false);
    }

    /** The design here, on the same chip and not fitted. */
    public Design place(Design design) {
        Box own = design.extent().orElseThrow();
        Symmetry turn = orientation.symmetry.keepingCornerOf(own);
        return WholeDesign.moved(
                design,
                new Symmetry(
                        turn.xFromX(),
                        turn.xFromY(),
                        turn.yFromX(),
                        turn.yFromY(),
                        turn.dx() + box.left() - own.left(),
                        turn.dy() + box.top() - own.top()),
                exchanged);
    }

    /** "(4, 2), turned right, X and Z exchanged". */
    @Override
    public String toString() {
        return box.topLeft()
                + (orientation == Orientation.AS_DRAWN
                        ? ""
                        : ", " + Words.lowerCase(orientation).replaceFirst("-", " "))
                + (exchanged ? ", X and Z exchanged" : "");
    }
}
