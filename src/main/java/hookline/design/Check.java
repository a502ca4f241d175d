package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Gate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A Pauli on the corners of a site, measured through the ancilla there. Most are all X or all Z, and the rest are <i>mixed</i>.
 *
 * @param basis its type, which a mixed check keeps: it says which order of a preset the check takes, and where its outcome is recorded
 * @param others the corners' letters that are not that of the type
 */
public record Check(Site site, Basis basis, Order order, Map<Corner, Letter> others) {
    public Check {
        if (!others.isEmpty()) {
            Map<Corner, Letter> kept = new EnumMap<>(others);
            kept.entrySet().removeIf(each -> !order.has(each.getKey()) || each.getValue() == Letter.of(basis));
            others = Collections.unmodifiableMap(kept);
        }
    }

    public Check(Site site, Basis basis, Order order) {
        this(site, basis, order, Map.of());
    }

    public boolean isMixed() {
        return !others.isEmpty();
    }

    public static Optional<Check> firstMixed(Collection<Check> checks) {
        for (Check check : checks) {
            if (check.isMixed()) {
                return Optional.of(check);
            }
        }
        return Optional.empty();
    }

    public Letter letter(Corner corner) {
        return others.getOrDefault(corner, Letter.of(basis));
    }

    /** The qubit must lie at one of the site's corners. */
    public Letter letterAt(Point qubit) {
        return letter(Corner.at(qubit.x() - site.i(), qubit.y() - site.j()));
    }

    public Check lettered(Function<Corner, Letter> letters) {
        Map<Corner, Letter> all = new EnumMap<>(Corner.class);
        order.corners().forEach(corner -> all.put(corner, letters.apply(corner)));
        return new Check(site, basis, order, all);
    }

    /** With X and Z exchanged, as H on all its qubits does. */
    public Check exchanged() {
        Check other = new Check(site, basis.other(), order);
        return isMixed() ? other.lettered(corner -> letter(corner).exchanged()) : other;
    }

    /** Its letters in the reading order of its corners, such as "XZZX". */
    public String letters() {
        return Corner.ALL.stream()
                .filter(order::has)
                .map(corner -> letter(corner).name())
                .collect(Collectors.joining());
    }

    public PauliString operator() {
        return new PauliString(
                basis,
                qubits(),
                isMixed() ? others.keySet().stream().collect(Collectors.toMap(site::corner, this::letter)) : Map.of());
    }

    /** The ancilla of a mixed check starts in |+> and controls each letter, so a Z error on it never reaches the data. */
    public Basis ancillaBasis() {
        return isMixed() ? Basis.X : basis;
    }

    /** The two-qubit gate at one of its corners. */
    public PlacedGate gateAt(Corner corner) {
        Place ancilla = Place.of(site);
        Place qubit = Place.of(site.corner(corner));
        Letter letter = letter(corner);
        return ancillaBasis() == Basis.Z
                ? new PlacedGate(Gate.CX, qubit, ancilla)
                : new PlacedGate(letter == Letter.X ? Gate.CX : letter == Letter.Y ? Gate.CY : Gate.CZ, ancilla, qubit);
    }
    /** Its data qubits, in the order of their CNOTs. */
    public List<Point> qubits() {
        List<Point> qubits = new ArrayList<>(4);
        for (Corner corner : order.corners()) {
            qubits.add(site.corner(corner));
        }
        return qubits;
    }

    public Check withOrder(Order changed) {
        return new Check(site, basis, changed, others);
    }

    /** The same corners at the steps that a full order gives them. A corner that it lacks keeps its step. */
    public Check scheduledAs(Order full) {
        return withOrder(
                Order.map(corner -> order.has(corner) && full.has(corner) ? full.step(corner) : order.step(corner)));
    }

    /** Without the corners that are not among the qubits. */
    public Check trimmedTo(Set<Point> qubits) {
        return withOrder(order.keeping(corner -> qubits.contains(site.corner(corner))));
    }

    public Check unscheduled() {
        return withOrder(order.unscheduled());
    }

    /** The step at which it touches a data qubit, or 0. */
    public int stepAt(Point qubit) {
        int dx = qubit.x() - site.i();
        int dy = qubit.y() - site.j();
        return ((dx | dy) & ~1) == 0 ? order.step(Corner.at(dx, dy)) : 0;
    }

    /** The qubits on which the two checks anticommute. */
    public List<Point> clashesWith(Check other) {
        if (basis == other.basis && !isMixed() && !other.isMixed()) {
            return List.of();
        }
        List<Point> shared = new ArrayList<>(2);
        for (Corner corner : Corner.ALL) {
            if (order.has(corner)
                    && other.stepAt(site.corner(corner)) > 0
                    && letter(corner) != other.letterAt(site.corner(corner))) {
                shared.add(site.corner(corner));
            }
        }
        return shared;
    }

    public boolean commutesWith(Check other) {
        return clashesWith(other).size() % 2 == 0;
    }

    /** "X (1.5, 0.5)" or "XZZX (1.5, 0.5)". */
    public String name() {
        return (isMixed() ? letters() : basis.name()) + " " + site;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * site.hashCode() + basis.bit(0)) + order.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Check check
                && site.equals(check.site)
                && basis == check.basis
                && order.equals(check.order)
                && others.equals(check.others);
    }
}
