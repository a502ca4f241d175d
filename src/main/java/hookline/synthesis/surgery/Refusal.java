package hookline.synthesis.surgery;

import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import java.util.List;

/** Ends the planning of an operation that cannot be done. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Plan.Refused plan;

    Refusal(String reason, List<Place> places) {
        super(reason, null, false, false);
        plan = new Plan.Refused(reason, places);
    }

    Refusal(String reason, Box where) {
        this(reason, List.of(where.middle()));
    }
}
