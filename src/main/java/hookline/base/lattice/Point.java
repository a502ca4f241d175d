package hookline.base.lattice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place on the data lattice, with y growing downwards. Points sort in reading order. */
public record Point(int x, int y) implements Comparable<Point> {
    public Point plus(int dx, int dy) {
        return new Point(x + dx, y + dy);
    }

    /** The ancilla site that lies diagonally in this direction. */
    public Site site(Corner direction) {
        return new Site(x + direction.dx() - 1, y + direction.dy() - 1);
    }

    public List<Site> sites() {
        return Corner.ALL.stream().map(this::site).toList();
    }

    @Override
    public int compareTo(Point other) {
        return y != other.y ? Integer.compare(y, other.y) : Integer.compare(x, other.x);
    }

    @Override
    public int hashCode() {
        return 40_503 * y + x;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point && x == point.x && y == point.y;
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
