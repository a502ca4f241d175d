package hookline.design.blocks;

import java.util.List;
import java.util.Optional;

/** A place for a pipe: from a cell, its head, to the next along an axis, its tail. */
public record Link(Cell head, Axis axis) implements Comparable<Link> {
    public static Optional<Link> between(Cell first, Cell second) {
        return first.links().stream()
                .filter(link -> link.otherThan(first).equals(second))
                .findFirst();
    }

    public Cell tail() {
        return head.step(axis, 1);
    }

    public List<Cell> ends() {
        return List.of(head, tail());
    }

    public Cell otherThan(Cell end) {
        return end.equals(head) ? tail() : head;
    }

    @Override
    public int compareTo(Link other) {
        return head.equals(other.head) ? axis.compareTo(other.axis) : head.compareTo(other.head);
    }

    @Override
    public String toString() {
        return "from " + head + " to " + tail();
    }
}
