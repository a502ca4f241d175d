package hookline.base.lattice;

import hookline.base.algebra.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A direction along the lattice, in which a piece of boundary faces. */
public enum Side {
    LEFT(-1, 0),
    RIGHT(1, 0),
    TOP(0, -1),
    BOTTOM(0, 1);

    private final int dx;
    private final int dy;

    Side(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }

    public Side opposite() {
        return switch (this) {
            case LEFT -> RIGHT;
            case RIGHT -> LEFT;
            case TOP -> BOTTOM;
            case BOTTOM -> TOP;
        };
    }

    /** The type of this side in a standard patch. */
    public Basis standardType() {
        return dx != 0 ? Basis.X : Basis.Z;
    }

    /** The sides of a site on which it has no qubit. One for a site on a straight boundary, two at an outer corner. */
    public static List<Side> facedBy(Site site, Set<Point> qubits) {
        return Arrays.stream(values())
                .filter(side -> Corner.ALL.stream()
                        .noneMatch(corner -> side.holds(corner) && qubits.contains(site.corner(corner))))
                .toList();
    }

    private boolean holds(Corner corner) {
        return dx != 0 ? 2 * corner.dx() - 1 == dx : 2 * corner.dy() - 1 == dy;
    }
}
