package hookline.synthesis.surgery;

import hookline.base.Remedy;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import java.util.List;
import java.util.Optional;

/** Ends the planning of an operation that cannot be done. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Plan.Refused plan;

    private Refusal(Plan.Refused plan) {
        super(plan.reason(), null, false, false);
        this.plan = plan;
    }

    Refusal(String reason, List<Place> places) {
        this(new Plan.Refused(reason, places, Optional.empty()));
    }

    Refusal(String reason, Remedy remedy) {
        this(new Plan.Refused(reason, List.of(), Optional.of(remedy)));
    }

    Refusal(String reason, Box where) {
        this(reason, List.of(where.middle()));
    }
}
