package hookline.design.blocks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A place for a cube. Cells sort by layer, and then in reading order. */
public record Cell(int x, int y, int layer) implements Comparable<Cell> {
    private static final Comparator<Cell> ORDER =
            Comparator.comparingInt(Cell::layer).thenComparingInt(Cell::y).thenComparingInt(Cell::x);

    public Cell step(Axis axis, int by) {
        return new Cell(
                x + (axis == Axis.X ? by : 0), y + (axis == Axis.Y ? by : 0), layer + (axis == Axis.TIME ? by : 0));
    }

    /** The six links that could meet it. */
    public List<Link> links() {
        return Stream.of(Axis.values())
                .flatMap(axis -> Stream.of(new Link(step(axis, -1), axis), new Link(this, axis)))
                .toList();
    }

    @Override
    public int compareTo(Cell other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + layer + ")";
    }
}
