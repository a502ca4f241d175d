package hookline.design;

import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The device that a design runs on: its gates, its dead parts, and the parts that have an error probability of their own.
 *
 * @param qubitErrors by the place of a data qubit or an ancilla, what takes the place of p for it alone
 * @param couplerErrors the same for two-qubit gates
 */
public record Chip(
        Gates gates,
        Set<Point> deadQubits,
        Set<Site> deadAncillas,
        Set<Coupler> deadCouplers,
        Map<Place, Double> qubitErrors,
        Map<Coupler, Double> couplerErrors) {
    public static final Chip PERFECT = new Chip(Gates.CX, Set.of(), Set.of(), Set.of(), Map.of(), Map.of());

    /** With CZ, resets and measurements are in Z alone, and H does the rest. */
    public enum Gates {
        CX,
        CZ
    }

    public Chip {
        deadQubits = Collections.unmodifiableSet(new TreeSet<>(deadQubits));
        deadAncillas = Collections.unmodifiableSet(new TreeSet<>(deadAncillas));
        deadCouplers = Collections.unmodifiableSet(new TreeSet<>(deadCouplers));
        qubitErrors = Map.copyOf(qubitErrors);
        couplerErrors = Map.copyOf(couplerErrors);
        Stream.concat(qubitErrors.values().stream(), couplerErrors.values().stream())
                .forEach(Noise.DEFAULT::withProbability);
    }

    public int deadParts() {
        return deadQubits.size() + deadAncillas.size() + deadCouplers.size();
    }

    /** Whether the same parts work on both. */
    boolean hasPartsOf(Chip other) {
        return deadQubits.equals(other.deadQubits)
                && deadAncillas.equals(other.deadAncillas)
                && deadCouplers.equals(other.deadCouplers);
    }

    public boolean works(Point qubit) {
        return !deadQubits.contains(qubit);
    }

    public boolean works(Site ancilla) {
        return !deadAncillas.contains(ancilla);
    }

    /** Its two qubits must work too. */
    public boolean works(Coupler coupler) {
        return !deadCouplers.contains(coupler) && works(coupler.site()) && works(coupler.qubit());
    }

    /** Whether the check's ancilla and all its couplers work. */
    public boolean canMeasure(Check check) {
        return !deadAncillas.contains(check.site())
                && (deadCouplers.isEmpty()
                        || check.order().corners().stream()
                                .noneMatch(corner -> deadCouplers.contains(new Coupler(check.site(), corner))));
    }

    public Chip with(Gates changed) {
        return new Chip(changed, deadQubits, deadAncillas, deadCouplers, qubitErrors, couplerErrors);
    }

    public Chip withDead(Set<Point> qubits, Set<Site> ancillas, Set<Coupler> couplers) {
        return new Chip(gates, qubits, ancillas, couplers, qubitErrors, couplerErrors);
    }

    public Chip withMoreDead(Collection<Point> qubits, Collection<Site> ancillas, Collection<Coupler> couplers) {
        return withDead(union(deadQubits, qubits), union(deadAncillas, ancillas), union(deadCouplers, couplers));
    }

    private static <T> Set<T> union(Set<T> first, Collection<T> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
    }

    /** That of one qubit, or of the coupler between two, if it has one. */
    public OptionalDouble errorOf(List<Place> places) {
        Optional<Double> own =
                Optional.ofNullable(qubitErrors.get(places.get(0))).filter(each -> places.size() == 1);
        for (Place ancilla : places.size() == 2 ? places : List.<Place>of()) {
            for (Corner corner : Corner.ALL) {
                if (Place.of(ancilla.site()).equals(ancilla)
                        && places.contains(Place.of(ancilla.site().corner(corner)))) {
                    own = Optional.ofNullable(couplerErrors.get(new Coupler(ancilla.site(), corner)));
                }
            }
        }
        return own.stream().mapToDouble(each -> each).findFirst();
    }
}
