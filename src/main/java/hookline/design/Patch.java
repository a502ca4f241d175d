package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A rectangle that holds one logical qubit, with opposite sides of one type.
 *
 * @param ends the type of its left and right sides
 */
public record Patch(Box box, Basis ends, Checkerboard board) {
    /** The patch that a connected code is, if it is one. */
    public static Optional<Patch> of(Code code) {
        return Box.around(code.qubits())
                .filter(box -> box.width() > 1
                        && box.height() > 1
                        && box.width() * (long) box.height() == code.qubits().size())
                .flatMap(box -> Patches.boardOf(code).stream()
                        .flatMap(board -> Stream.of(Basis.values()).map(ends -> new Patch(box, ends, board)))
                        .filter(patch -> patch.code().hasShapeOf(code))
                        .findFirst());
    }

    public Basis typeOf(Side side) {
        return side.dx() != 0 ? ends : ends.other();
    }

    public List<Side> sidesOf(Basis type) {
        return Stream.of(Side.values()).filter(side -> typeOf(side) == type).toList();
    }

    public int distance() {
        return Math.min(box.width(), box.height());
    }

    /** Those whose hooks lie across its logical operators. */
    public Orders orders() {
        return ends == Basis.X ? Orders.STANDARD : Orders.SWAPPED;
    }

    public Code code() {
        Set<Point> qubits = box.points();
        return Patches.laid(
                qubits,
                board,
                (site, basis) -> typeOf(Side.facedBy(site, qubits).get(0)) == basis,
                site -> orders());
    }

    public Patch at(Box other) {
        return new Patch(other, ends, board);
    }
}
