package hookline.design;

import hookline.base.InputException;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The parts that a chip was built with, whether they work or not.
 *
 * @param outline the data qubits that exist; without one the lattice has no end
 * @param missingCouplers the corner to which no ancilla has a coupler, which makes the grid hexagonal
 */
public record Grid(Optional<Set<Point>> outline, Optional<Corner> missingCouplers) {
    public static final Grid ENDLESS = new Grid(Optional.empty(), Optional.empty());

    public Grid {
        if (outline.filter(Set::isEmpty).isPresent()) {
            throw new InputException("the outline of a chip must hold at least one data qubit");
        }
        outline = outline.map(qubits -> Collections.unmodifiableSet(new TreeSet<>(qubits)));
    }

    public boolean has(Point qubit) {
        return outline.isEmpty() || outline.get().contains(qubit);
    }

    /** An ancilla exists if a data qubit at one of its corners does. */
    public boolean has(Site ancilla) {
        return outline.isEmpty() || Corner.ALL.stream().anyMatch(corner -> has(ancilla.corner(corner)));
    }

    public boolean has(Coupler coupler) {
        return coupler.corner() != missingCouplers.orElse(null) && has(coupler.qubit());
    }
}
