package hookline.base.lattice;

import java.util.List;

/** A corner of a site, which is also a diagonal direction. */
public enum Corner {
    NW(0, 0),
    NE(1, 0),
    SW(0, 1),
    SE(1, 1);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    public static final List<Corner> ALL = List.of(values());

    private final int dx;
    private final int dy;

    Corner(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    public static Corner at(int dx, int dy) {
        return ALL.get(dx + 2 * dy);
    }

    /** 0 on the west side and 1 on the east. */
    public int dx() {
        return dx;
    }

    /** 0 on the north side and 1 on the south. */
    public int dy() {
        return dy;
    }

    public Corner opposite() {
        return at(1 - dx, 1 - dy);
    }
}
