package hookline.synthesis.placing;

import hookline.design.Symmetry;

/** The eight ways to lay a design on the lattice. */
public enum Orientation {
    AS_DRAWN(1, 0, 0, 1),
    MIRRORED_LEFT_RIGHT(-1, 0, 0, 1),
    MIRRORED_TOP_BOTTOM(1, 0, 0, -1),
    HALF_TURN(-1, 0, 0, -1),
    MIRRORED_DIAGONALLY(0, 1, 1, 0),
    TURNED_RIGHT(0, -1, 1, 0),
    TURNED_LEFT(0, 1, -1, 0),
    MIRRORED_ANTIDIAGONALLY(0, -1, -1, 0);

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Symmetry symmetry;

    Orientation(int xFromX, int xFromY, int yFromX, int yFromY) {
        symmetry = new Symmetry(xFromX, xFromY, yFromX, yFromY, 0, 0);
    }
}
