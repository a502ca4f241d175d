package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Side;
import java.util.List;

/**
 * S, √X or an inverse of them. The patch is merged with a fresh spare beside it, which is then measured in Y.
 *
 * <p><b>Example.</b> For S the spare starts in |+>, and the merge measures ZZ. X on the patch then lives on as XX, which times ZZ is
 * minus YY. Measuring the spare leaves Y on the patch.
 *
 * @param axis Z for S, and X for √X
 * @param side where the spare lies. It must be a side of the other type than the axis.
 */
public record QuarterTurn(Patch patch, Basis axis, Side side, boolean inverse) {
    public Patch spare() {
        int pitch = patch.distance() + 1;
        return patch.at(patch.box().moved(pitch * side.dx(), pitch * side.dy()));
    }

    /** The merge has this many rounds, which must be the distance for none to be lost. The last stage has the patch alone. */
    public List<Stage.Rounds> stages(int rounds) {
        Code own = patch.code();
        Code merged = patch.at(patch.box().union(spare().box())).code();
        YBasis spare = new YBasis(spare());
        // Exchanging X and Z gives Y a minus, so the two axes need opposite signs.
        List<Stage.Rounds> reading = spare.measurement(inverse != (axis == Basis.Z));
        Code closed = reading.get(0).code();
        return List.of(
                new Stage.Rounds(axis.name().repeat(2) + " merge", rounds, merged)
                        .preparing(Patches.all(merged.qubitsNotIn(own), axis.other())),
                reading.get(0)
                        .withCode(Patches.union(own, closed))
                        .measuring(Patches.all(patch.box().beyond(side).points(), axis.other())),
                reading.get(1).withCode(Patches.union(own, closed)),
                new Stage.Rounds("Read spare", 1, own).measuring(Patches.all(closed.qubits(), spare.closedBasis())));
    }
}
