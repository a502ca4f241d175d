package hookline.design.blocks;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What joins two cubes. Its two pairs of walls differ, and a Hadamard exchanges them half-way.
 *
 * @param first at the head, the basis of the walls that face the first axis across the pipe
 */
public record Pipe(Basis first, boolean hadamard) {
    /** The pipe that has a given wall at one of its ends. */
    public static Pipe with(Link link, Cell end, Axis facing, Basis wall, boolean hadamard) {
        Pipe pipe = new Pipe(wall, hadamard);
        return pipe.wall(link, end, facing) == wall ? pipe : pipe.exchanged();
    }

    /** At one end, the basis of the walls that face an axis across it. */
    public Basis wall(Link link, Cell end, Axis facing) {
        boolean isFirst = facing == (link.axis() == Axis.X ? Axis.Y : Axis.X);
        return isFirst == (hadamard && !end.equals(link.head())) ? first.other() : first;
    }

    public Pipe exchanged() {
        return new Pipe(first.other(), hadamard);
    }

    /** "OXZ" or "ZXOH". */
    public String kind(Link link) {
        return Stream.of(Axis.values())
                        .map(axis -> axis == link.axis()
                                ? "O"
                                : wall(link, link.head(), axis).name())
                        .collect(Collectors.joining())
                + (hadamard ? "H" : "");
    }

    public static Pipe parse(String kind, Link link) {
        return Stream.of(Basis.values())
                .flatMap(first -> Stream.of(new Pipe(first, false), new Pipe(first, true)))
                .filter(pipe -> pipe.kind(link).equalsIgnoreCase(kind.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.quoted(kind) + " is no kind for the pipe " + link
                        + "; it can be " + new Pipe(Basis.X, false).kind(link) + " or "
                        + new Pipe(Basis.Z, false).kind(link) + ", with H after it for a Hadamard"));
    }
}
