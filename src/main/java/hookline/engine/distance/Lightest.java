package hookline.engine.distance;

import hookline.engine.faults.Effect;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/** The lightest logical configurations that a search found. */
public interface Lightest extends Configurations {
    /** Whether any of them contains the edge. */
    boolean uses(int edge);

    /** Those that contain the edge. */
    Configurations through(int edge);

    /** One of them with a part that has this effect. */
    Optional<Replacement> withPartEquivalentTo(Effect effect);

    /** Tells how many of them contain each edge. An edge may be told several counts, which add up. */
    void countByEdge(ObjIntConsumer<BigInteger> countAndEdge);
}
