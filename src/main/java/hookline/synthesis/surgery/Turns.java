package hookline.synthesis.surgery;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Orders;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Symmetry;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns a patch by a quarter, in the room beside it. The patch expands to twice its length with two corners moved, moves a
 * third, and contracts at the far end with the fourth. Then it comes back.
 *
 * <p>It is laid out for a patch at the origin with X ends that expands to the right, and then mapped onto the real one.
 * Source: the patch rotation in Beverland, Huang and Kliuchnikov, arXiv:2401.12017, in the shape of the Hadamard template.
 */
final class Turns {
    private final Patch patch;
    private final Side direction;
    private final Symmetry placing;
    private final int length;
    private final int breadth;
    private final boolean exchanged;

    private Turns(Patch patch, Side direction, int mirror) {
        this.patch = patch;
        this.direction = direction;
        length = direction.dx() != 0 ? patch.box().width() : patch.box().height();
        breadth = direction.dx() != 0 ? patch.box().height() : patch.box().width();
        Symmetry turned = new Symmetry(
                        direction.dx(),
                        mirror * Math.abs(direction.dy()),
                        direction.dy(),
                        mirror * Math.abs(direction.dx()),
                        0,
                        0)
                .keepingCornerOf(new Box(0, 0, length - 1, breadth - 1));
        placing = new Symmetry(
                turned.xFromX(),
                turned.xFromY(),
                turned.yFromX(),
                turned.yFromY(),
                turned.dx() + patch.box().left(),
                turned.dy() + patch.box().top());
        exchanged = patch.typeOf(direction) == Basis.Z;
    }

    /** Every way to do it, best first. Which of them keep the distance depends on the checkerboard. */
    static Stream<Script> ways(Script start, Patch patch, boolean hadamard) {
        return Stream.of(0, 1)
                .flatMap(slack -> Stream.of(Side.RIGHT, Side.BOTTOM, Side.LEFT, Side.TOP)
                        .flatMap(direction -> Stream.of(1, -1)
                                .map(mirror -> new Turns(patch, direction, mirror).script(start, slack, hadamard))));
    }

    private Basis real(Basis basis) {
        return exchanged ? basis.other() : basis;
    }

    private Script script(Script start, int slack, boolean hadamard) {
        int reach = length + 1 + slack;
        Patch far = new Patch(
                patch.box().moved(reach * direction.dx(), reach * direction.dy()),
                patch.ends().other(),
                patch.board());
        Code expanded = wide(
                reach,
                slack,
                Basis.Z,
                site -> site.i() + site.j() < length + breadth - 1 ? Orders.STANDARD : Orders.SWAPPED);
        Code moved = wide(reach, slack, Basis.X, site -> site.i() <= site.j() ? Orders.RISING : Orders.RISING_SWAPPED);
        Script turned = start.then("Expand", patch.distance(), real(Basis.X), real(Basis.X), expanded)
                .then("Move corner", patch.distance(), real(Basis.X), real(Basis.X), moved)
                .then("Contract", 1, real(Basis.Z), real(Basis.Z), far.code());
        if (!hadamard) {
            return Moves.along(turned, far, List.of(patch.box()), Basis.Z);
        }
        // H puts the patch on the other checkerboard, and a shift by one qubit puts it back.
        Script shifted = turned.then(new Stage.Hadamard("Hadamard", far.box().points()))
                .then(Stage.Shift.towards(direction.opposite(), far.box().points()));
        return Moves.along(
                shifted, patch.at(far.box().moved(-direction.dx(), -direction.dy())), List.of(patch.box()), Basis.Z);
    }

    private Code wide(int reach, int slack, Basis top, Function<Site, Orders> orders) {
        Set<Point> qubits = new Box(0, 0, reach + length - 1, breadth - 1).points();
        Site origin = new Site(0, 0);
        Code code = Patches.laid(
                qubits,
                Checkerboard.with(origin, real(patch.board().at(placing.apply(origin)))),
                (site, basis) -> switch (Side.facedBy(site, qubits).get(0)) {
                    case LEFT -> basis == Basis.X;
                    case RIGHT -> basis == Basis.Z;
                    case TOP -> basis == top;
                    case BOTTOM -> basis == Basis.Z ? site.i() < length - 1 + slack : site.i() >= length + slack;
                },
                orders);
        return placing.apply(code).map(check -> new Check(check.site(), real(check.basis()), check.order()));
    }
}
