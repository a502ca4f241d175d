package hookline.design.blocks;

import hookline.base.InputException;
import hookline.base.algebra.Letter;
import java.util.List;
import java.util.Optional;

/**
 * A diagram, and how it is to be built.
 *
 * @param ports the basis that closes every port; empty to leave them open
 */
public record Blueprint(Diagram diagram, int distance, Optional<Letter> ports) {
    public static final int DEFAULT_DISTANCE = 5;
    public static final int LARGEST_DISTANCE = 51;
    public static final Blueprint EMPTY = new Blueprint(Diagram.EMPTY, DEFAULT_DISTANCE, Optional.empty());

    /** Open, and then closed in each basis. */
    public static final List<Optional<Letter>> PORT_CHOICES =
            List.of(Optional.empty(), Optional.of(Letter.X), Optional.of(Letter.Y), Optional.of(Letter.Z));

    public Blueprint {
        if (distance < 3 || distance > LARGEST_DISTANCE || distance % 2 == 0) {
            String twist = diagram.yCubes().stream()
                    .filter(cell -> distance % 2 == 0)
                    .findFirst()
                    .map(cell -> "; the Y cube at " + cell + " has no layout on an even patch")
                    .orElse("");
            throw new InputException("a diagram is built at an odd distance from 3 to " + LARGEST_DISTANCE + ", not "
                    + distance + twist);
        }
    }

    public Blueprint with(Diagram changed) {
        return new Blueprint(changed, distance, ports);
    }

    public boolean usesY() {
        return ports.equals(Optional.of(Letter.Y)) || !diagram.yCubes().isEmpty();
    }

    /** The diagram with its ports as they are to be built. */
    public Diagram asBuilt() {
        return ports.map(diagram::closed).orElse(diagram);
    }
}
