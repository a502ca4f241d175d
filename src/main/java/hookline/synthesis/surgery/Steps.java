package hookline.synthesis.surgery;

import hookline.base.lattice.Point;
import hookline.design.Design;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/** Several plans in a row, as one operation. Each sees the design that the one before has left, so they can share the room. */
final class Steps {
    private final Design start;
    private final Set<Point> footprint = new HashSet<>();
    private Design design;

    Steps(Design start) {
        this.start = start;
        design = start;
    }

    Plan.Ready add(Function<Planner, Plan.Ready> step) {
        Plan.Ready done = step.apply(new Planner(design));
        design = done.design();
        footprint.addAll(done.footprint());
        return done;
    }

    /** {@code more} is said after what was added. */
    Plan.Ready ready(String more) {
        return new Plan.Ready(design, footprint, Planner.added(start, design) + more);
    }
}
