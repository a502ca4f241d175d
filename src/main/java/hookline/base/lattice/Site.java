package hookline.base.lattice;

import hookline.base.algebra.Basis;
import org.jspecify.annotations.Nullable;

/** A place on the ancilla lattice: site (i, j) lies at (i + ½, j + ½). Sites sort in reading order. */
public record Site(int i, int j) implements Comparable<Site> {
    public Point corner(Corner corner) {
        return new Point(i + corner.dx(), j + corner.dy());
    }

    public double x() {
        return i + 0.5;
    }

    public double y() {
        return j + 0.5;
    }

    public boolean isEven() {
        return ((i + j) & 1) == 0;
    }

    /** The type that the templates' checkerboard gives this site. */
    public Basis checkerboard() {
        return isEven() ? Basis.Z : Basis.X;
    }

    public int distanceTo(Site other) {
        return Math.abs(i - other.i) + Math.abs(j - other.j);
    }

    @Override
    public int compareTo(Site other) {
        return j != other.j ? Integer.compare(j, other.j) : Integer.compare(i, other.i);
    }

    // Java links a record's own equals and hashCode at their first use, which slows every start.
    @Override
    public int hashCode() {
        return 31 * i + j;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site site && i == site.i && j == site.j;
    }

    @Override
    public String toString() {
        return "(" + x() + ", " + y() + ")";
    }
}
