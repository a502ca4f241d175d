package hookline.design.blocks;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import java.util.Optional;

/**
 * A diagram, and how it is to be built.
 *
 * @param ports the basis that closes every port; empty to leave them open
 */
public record Blueprint(Diagram diagram, int distance, Optional<Basis> ports) {
    public static final int DEFAULT_DISTANCE = 5;
    public static final int LARGEST_DISTANCE = 51;
    public static final Blueprint EMPTY = new Blueprint(Diagram.EMPTY, DEFAULT_DISTANCE, Optional.empty());

    public Blueprint {
        if (distance < 3 || distance > LARGEST_DISTANCE || distance % 2 == 0) {
            throw new InputException(
                    "a diagram is built at an odd distance from 3 to " + LARGEST_DISTANCE + ", not " + distance);
        }
    }

    public Blueprint with(Diagram changed) {
        return new Blueprint(changed, distance, ports);
    }

    /** The diagram with its ports as they are to be built. */
    public Diagram asBuilt() {
        return ports.map(diagram::closed).orElse(diagram);
    }
}
