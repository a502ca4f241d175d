package hookline.design;

import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The device that a design runs on: its gates, its grid, its dead parts, and the parts that have an error probability of their own.
 *
 * @param qubitErrors by the place of a data qubit or an ancilla, what takes the place of p for it alone
 * @param couplerErrors the same for two-qubit gates
 * @param errorsByKind by the place of a data qubit or an ancilla, those that were measured apart. They win over its single number.
 */
public record Chip(
        Gates gates,
        Grid grid,
        Set<Point> deadQubits,
        Set<Site> deadAncillas,
        Set<Coupler> deadCouplers,
        Map<Place, Double> qubitErrors,
        Map<Coupler, Double> couplerErrors,
        Map<Place, Map<ErrorKind, Double>> errorsByKind) {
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
        errorsByKind = errorsByKind.entrySet().stream()
                .filter(each -> !each.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, each -> Map.copyOf(each.getValue())));
        Stream.concat(Stream.of(qubitErrors, couplerErrors), errorsByKind.values().stream())
                .flatMap(errors -> errors.values().stream())
                .filter(error -> !(error > 0 && error <= 0.5))
                .forEach(Noise.DEFAULT::withProbability);
    }

    /** On the endless square grid, with one number for a qubit. */
    public Chip(
            Gates gates,
            Set<Point> deadQubits,
            Set<Site> deadAncillas,
            Set<Coupler> deadCouplers,
            Map<Place, Double> qubitErrors,
            Map<Coupler, Double> couplerErrors) {
        this(gates, Grid.ENDLESS, deadQubits, deadAncillas, deadCouplers, qubitErrors, couplerErrors, Map.of());
    }

    /** An intact chip with these data qubits, and four couplers to a qubit. */
    public static Chip square(Box qubits) {
        return PERFECT.with(new Grid(Optional.of(qubits.points()), Optional.empty()));
    }

    /** The same with three: no ancilla has its NE coupler. */
    public static Chip hexagonal(Box qubits) {
        return PERFECT.with(new Grid(Optional.of(qubits.points()), Optional.of(Corner.NE)));
    }

    /** The data qubits that exist, if the chip has an end. */
    public Optional<Set<Point>> outline() {
        return grid.outline();
    }

    public boolean isHexagonal() {
        return grid.missingCouplers().isPresent();
    }

    /** Those that are listed. What the grid never had does not count. */
    public int deadParts() {
        return deadQubits.size() + deadAncillas.size() + deadCouplers.size();
    }

    /** Whether the design may have to be fitted: the chip has dead parts or is hexagonal, or the design reaches beyond it. */
    public boolean hinders(Design design) {
        return deadParts() > 0 || isHexagonal() || !beyondOutline(design).isEmpty();
    }

    /** The design's data qubits that the chip does not have, in reading order. */
    public List<Point> beyondOutline(Design design) {
        return outline().isEmpty()
                ? List.of()
                : IntStream.rangeClosed(Design.INPUT, design.outputIndex())
                        .boxed()
                        .flatMap(stageIndex -> design.codeAt(stageIndex).qubits().stream())
                        .filter(qubit -> !grid.has(qubit))
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** ", with 2 dead parts and 5 data qubits beyond the outline", to follow a distance. Empty if nothing is in the design's way. */
    public String lossesOf(Design design) {
        int beyond = beyondOutline(design).size();
        String lost = Stream.of(
                        deadParts() == 0 ? "" : Words.count(deadParts(), "dead part"),
                        beyond == 0 ? "" : Words.count(beyond, "data qubit") + " beyond the outline")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" and "));
        return (isHexagonal() ? " on a hexagonal chip" : "") + (lost.isEmpty() ? "" : ", with " + lost);
    }

    /** A phrase for each thing that its map says, apart from the gates. */
    public List<String> contents() {
        return Stream.of(
                        outline()
                                .map(qubits -> "an outline of " + Words.count(qubits.size(), "data qubit"))
                                .orElse(""),
                        isHexagonal() ? "a hexagonal grid" : "",
                        deadParts() == 0 ? "" : Words.count(deadParts(), "dead part"),
                        calibratedParts() == 0
                                ? ""
                                : "error probabilities for " + Words.count(calibratedParts(), "part"))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Whether the same parts work on both. */
    boolean hasPartsOf(Chip other) {
        return grid.equals(other.grid)
                && deadQubits.equals(other.deadQubits)
                && deadAncillas.equals(other.deadAncillas)
                && deadCouplers.equals(other.deadCouplers);
    }

    public boolean works(Point qubit) {
        return grid.has(qubit) && !deadQubits.contains(qubit);
    }

    public boolean works(Site ancilla) {
        return grid.has(ancilla) && !deadAncillas.contains(ancilla);
    }

    /** Its two qubits must work too. */
    public boolean works(Coupler coupler) {
        return grid.has(coupler) && !deadCouplers.contains(coupler) && works(coupler.site()) && works(coupler.qubit());
    }

    /** Whether the check's ancilla and all its couplers work. */
    public boolean canMeasure(Check check) {
        return works(check.site())
                && ((deadCouplers.isEmpty() && grid.equals(Grid.ENDLESS))
                        || check.order().corners().stream()
                                .map(corner -> new Coupler(check.site(), corner))
                                .allMatch(coupler -> grid.has(coupler) && !deadCouplers.contains(coupler)));
    }

    public Chip with(Gates changed) {
        return new Chip(
                changed, grid, deadQubits, deadAncillas, deadCouplers, qubitErrors, couplerErrors, errorsByKind);
    }

    public Chip with(Grid changed) {
        return new Chip(
                gates, changed, deadQubits, deadAncillas, deadCouplers, qubitErrors, couplerErrors, errorsByKind);
    }

    public Chip withDead(Set<Point> qubits, Set<Site> ancillas, Set<Coupler> couplers) {
        return new Chip(gates, grid, qubits, ancillas, couplers, qubitErrors, couplerErrors, errorsByKind);
    }

    public Chip withErrors(
            Map<Place, Double> ofQubits, Map<Coupler, Double> ofCouplers, Map<Place, Map<ErrorKind, Double>> byKind) {
        return new Chip(gates, grid, deadQubits, deadAncillas, deadCouplers, ofQubits, ofCouplers, byKind);
    }

    public Chip withMoreDead(Collection<Point> qubits, Collection<Site> ancillas, Collection<Coupler> couplers) {
        return withDead(union(deadQubits, qubits), union(deadAncillas, ancillas), union(deadCouplers, couplers));
    }

    private static <T> Set<T> union(Set<T> first, Collection<T> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
    }

    /** How many have an error probability of their own. */
    public int calibratedParts() {
        return union(qubitErrors.keySet(), errorsByKind.keySet()).size() + couplerErrors.size();
    }

    /** The noise on one qubit, or on a gate between two. A kind that the general noise sets itself wins over the map. */
    public Noise noiseOn(List<Place> places, Noise general) {
        OptionalDouble single = errorOf(places);
        Noise own = single.isPresent() ? general.withProbability(single.getAsDouble()) : general;
        Map<ErrorKind, Double> measured = places.size() == 1 ? errorsByKind.get(places.get(0)) : null;
        if (measured == null) {
            return own;
        }
        Map<Noise.Place, Double> kinds = new HashMap<>(general.overrides());
        measured.forEach((kind, error) -> kind.placesIn(own.model()).forEach(at -> kinds.putIfAbsent(at, error)));
        return new Noise(own.model(), own.probability(), kinds, own.paulis());
    }

    /** What takes the place of p for one qubit, or for the coupler between two, if it has such a number. */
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
