package hookline.design.blocks.file;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Diagram;
import java.util.Arrays;
import java.util.stream.Collectors;

/** From a file's coordinates, in which cubes lie a pipe's length apart, to cells. */
final class Cells {
    /** As in tqec. It lets the half cubes of Y through. */
    private static final double TOLERANCE = 0.35;

    private Cells() {}

    static Cell at(double[] place, double pitch) {
        if (!Arrays.stream(place)
                .allMatch(each -> Math.abs(each / pitch - Math.rint(each / pitch)) <= TOLERANCE
                        && Math.abs(each / pitch) <= Diagram.LARGEST_COORDINATE)) {
            throw new InputException(
                    Arrays.stream(place).mapToObj(Words::number).collect(Collectors.joining(", ", "(", ")"))
                            + " is no place for a cube: cubes lie " + Words.number(pitch) + " apart, and at most "
                            + Diagram.LARGEST_COORDINATE + " cells from the origin");
        }
        return new Cell((int) Math.rint(place[0] / pitch), (int) Math.rint(place[1] / pitch), (int)
                Math.rint(place[2] / pitch));
    }
}
