package hookline.base.lattice;

import java.util.Collection;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** A rectangle of lattice points, its edges included. */
public record Box(int left, int top, int right, int bottom) {
    public static Box spanning(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public static Optional<Box> around(Collection<Point> points) {
        return points.stream().map(point -> spanning(point, point)).reduce(Box::union);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public Box moved(int dx, int dy) {
        return new Box(left + dx, top + dy, right + dx, bottom + dy);
    }

    public Box grown(int margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** The row or column of points just outside a side. */
    public Box beyond(Side side) {
        return switch (side) {
            case LEFT -> new Box(left - 1, top, left - 1, bottom);
            case RIGHT -> new Box(right + 1, top, right + 1, bottom);
            case TOP -> new Box(left, top - 1, right, top - 1);
            case BOTTOM -> new Box(left, bottom + 1, right, bottom + 1);
        };
    }

    public boolean overlaps(Box other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    public Point topLeft() {
        return new Point(left, top);
    }

    public Place middle() {
        return new Place((left + right) / 2.0, (top + bottom) / 2.0);
    }

    public int width() {
        return right - left + 1;
    }

    public int height() {
        return bottom - top + 1;
    }

    public boolean contains(double x, double y) {
        return left <= x && x <= right && top <= y && y <= bottom;
    }

    public SortedSet<Point> points() {
        SortedSet<Point> points = new TreeSet<>();
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                points.add(new Point(x, y));
            }
        }
        return points;
    }
}
