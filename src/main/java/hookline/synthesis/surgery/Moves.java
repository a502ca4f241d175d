package hookline.synthesis.surgery;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.design.Code;
import hookline.design.Patch;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A patch moves, grows and shrinks by one side at a time. Qubits come and go in the basis of the side that passes them. */
final class Moves {
    private Moves() {}

    /** Stretches over each leg of the way in turn, as it lets go of the leg before. */
    static Script along(Script start, Patch patch, List<Box> stops, Basis leavingFirst) {
        Script script = start;
        Basis leaving = leavingFirst;
        Box from = patch.box();
        for (Box to : stops) {
            Basis side = patch.typeOf(to.top() == from.top() ? Side.LEFT : Side.TOP);
            script = script.then(
                    "Stretch",
                    patch.distance(),
                    leaving,
                    side,
                    patch.at(from.union(to)).code());
            leaving = side;
            from = to;
        }
        return script.then("Arrive", 1, leaving, leaving, patch.at(from).code());
    }

    static Script move(Code own, Patch patch, Point to, Code others) {
        Obstacles obstacles = new Obstacles(others);
        Box target = patch.box()
                .moved(to.x() - patch.box().left(), to.y() - patch.box().top());
        if (target.equals(patch.box()) || !obstacles.areClearOf(target)) {
            throw new Refusal(
                    target.equals(patch.box())
                            ? "The patch is here already."
                            : "Another patch is in the way. Patches need one free row between them.",
                    target);
        }
        Router router =
                new Router(target.width(), target.height(), obstacles.extentWith(Stream.of(patch.box(), target)));
        List<Point> path = router.path(
                        List.of(patch.box().topLeft()), to::equals, at -> obstacles.areClearOf(router.brushAt(at)))
                .orElseThrow(() -> new Refusal("No way here is wide enough for the patch.", target));
        List<Box> stops = IntStream.range(1, path.size())
                .filter(i -> i == path.size() - 1
                        || (path.get(i - 1).x() != path.get(i + 1).x()
                                && path.get(i - 1).y() != path.get(i + 1).y()))
                .mapToObj(i -> router.brushAt(path.get(i)))
                .toList();
        return along(Script.from(own), patch, stops, Basis.Z);
    }

    /** It grows before it shrinks, so that it is never narrower than at either end. */
    static Script resize(Code own, Patch patch, Box box, Code others) {
        Box old = patch.box();
        Box both = old.union(box);
        if (box.equals(old) || Math.min(box.width(), box.height()) < 2 || !new Obstacles(others).areClearOf(both)) {
            throw new Refusal(
                    box.equals(old)
                            ? "The patch has this size already."
                            : Math.min(box.width(), box.height()) < 2
                                    ? "A patch is at least two qubits wide."
                                    : "Another patch is in the way. Patches need one free row between them.",
                    box);
        }
        Script script = Script.from(own);
        Box now = old;
        for (Box next : List.of(
                new Box(both.left(), old.top(), both.right(), old.bottom()),
                both,
                new Box(box.left(), both.top(), box.right(), both.bottom()),
                box)) {
            Basis side = patch.typeOf(next.width() != now.width() ? Side.LEFT : Side.TOP);
            boolean grows = next.union(now).equals(next);
            if (!next.equals(now)) {
                script = script.then(
                        grows ? "Grow" : "Shrink",
                        grows ? patch.at(next).distance() : 1,
                        side,
                        side,
                        patch.at(next).code());
            }
            now = next;
        }
        return script;
    }
}
