package hookline.synthesis.surgery;

import hookline.base.Remedy;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Design;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What an operation would come to. */
public sealed interface Plan {
    /**
     * The design with the operation added.
     *
     * @param footprint the qubits that it borrows or ends on, beyond those that its patches have now
     * @param summary what it adds, in a few words
     */
    record Ready(Design design, Set<Point> footprint, String summary) implements Plan {}

    /** It cannot be done.
     * @param places where on the lattice the reason lies */
    record Refused(String reason, List<Place> places, Optional<Remedy> remedy) implements Plan {}
}
