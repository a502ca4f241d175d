package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.circuit.FaultSet;
import hookline.circuit.annotated.CircuitSource;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import java.util.function.Supplier;

/** The distance that no order of gates can beat. */
final class Ceiling {
    static final String UNKNOWN =
            "Time ran out before the phenomenological distance was bounded, so the orders are left as they are.";

    private Ceiling() {}

    /**
     * The bounds on the phenomenological distance. A search aims at the upper one: the lower sinks with the time that
     * there was to prove it, while orders that reach the upper one have proved it too.
     */
    static Distance of(Analysis analysis, Supplier<CircuitSource> phenomenological, Deadline deadline) {
        Distance known = analysis.ladder().get(FaultSet.PHENOMENOLOGICAL);
        if (known != null && known.isSettled()) {
            return known;
        }
        Distance found = Analysis.distanceOf(phenomenological.get(), deadline);
        return known != null && known.upper() < found.upper() ? known : found;
    }
}
