package hookline.distance;

import java.util.Optional;

/** The lightest logical configurations that a search found. */
public interface Lightest extends Configurations {
    /** Whether any of them contains the edge. */
    boolean uses(int edge);

    /** Those that contain the edge. */
    Configurations through(int edge);

    /** One of them with a part whose effect is that of the given edge, which need not belong to the searched set. */
    Optional<Replacement> withPartEquivalentTo(int edge);
}
