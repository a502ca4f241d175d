package hookline.design;

import hookline.base.Words;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Data qubits and the checks on them. Every corner of a check is one of the qubits, and a site holds one check.
 *
 * <p>The code at either end of a design may be a subsystem code. Its further gauge checks may anticommute with the
 * other checks and share their sites, so no round can measure them all.
 */
public final class Code {
    public static final Code EMPTY = new Code(Set.of(), List.of());

    private final Set<Point> qubits;
    private final Map<Site, Check> checks = new LinkedHashMap<>();
    private final List<Check> gauge;

    public Code(Collection<Point> qubits, Collection<Check> checks) {
        this(qubits, checks, List.of());
    }

    /** Corners off the qubits are dropped, and so are checks left with none. A later check takes an earlier's site. */
    public Code(Collection<Point> qubits, Collection<Check> checks, Collection<Check> gauge) {
        this.qubits = Collections.unmodifiableSet(new LinkedHashSet<>(new TreeSet<>(qubits)));
        SortedMap<Site, Check> sorted = new TreeMap<>();
        checks.forEach(check -> sorted.put(check.site(), check.trimmedTo(this.qubits)));
        sorted.values().removeIf(check -> check.order().weight() == 0);
        this.checks.putAll(sorted);
        this.gauge = gauge.isEmpty()
                ? List.of()
                : gauge.stream()
                        .map(check -> check.trimmedTo(this.qubits).unscheduled())
                        .filter(check -> check.order().weight() > 0)
                        .distinct()
                        .sorted(Comparator.comparing(Check::site)
                                .thenComparing(Check::basis)
                                .thenComparing(check -> check.order().toString())
                                .thenComparing(Check::letters))
                        .toList();
    }

    /** In reading order. */
    public Set<Point> qubits() {
        return qubits;
    }

    /** In reading order. */
    public Collection<Check> checks() {
        return Collections.unmodifiableCollection(checks.values());
    }

    /** X checks and then Z checks, each in reading order. A round records their outcomes in this order. */
    public List<Check> checksByBasis() {
        return checks.values().stream()
                .sorted(Comparator.comparing(Check::basis))
                .toList();
    }

    /** The first of its checks and gauge checks that is mixed. */
    public Optional<Check> firstMixed() {
        return Check.firstMixed(checks.values()).or(() -> Check.firstMixed(gauge));
    }

    /** The gauge checks beyond {@link #checks}, in reading order and without steps. */
    public List<Check> gauge() {
        return gauge;
    }

    public Code withGauge(List<Check> changed) {
        return gauge.equals(changed) ? this : new Code(qubits, checks.values(), changed);
    }

    public Optional<Check> checkAt(Site site) {
        return Optional.ofNullable(checks.get(site));
    }

    /** The checks at the eight sites around this one. */
    public List<Check> neighbours(Site site) {
        List<Check> around = new ArrayList<>(8);
        for (int j = site.j() - 1; j <= site.j() + 1; j++) {
            for (int i = site.i() - 1; i <= site.i() + 1; i++) {
                Check check = checks.get(new Site(i, j));
                if (check != null && !check.site().equals(site)) {
                    around.add(check);
                }
            }
        }
        return around;
    }

    public List<Check> checksOn(Point qubit) {
        return qubit.sites().stream()
                .map(checks::get)
                .filter(check -> check != null && check.stepAt(qubit) > 0)
                .toList();
    }

    /** The part on some of its qubits. */
    public Code on(Collection<Point> some) {
        return new Code(
                some,
                some.stream()
                        .flatMap(qubit -> qubit.sites().stream())
                        .distinct()
                        .flatMap(site -> checkAt(site).stream())
                        .toList(),
                gauge);
    }

    /** The qubits that the other code lacks. */
    public List<Point> qubitsNotIn(Code other) {
        return qubits.stream().filter(qubit -> !other.qubits.contains(qubit)).toList();
    }

    /** The checks that the other code lacks, whatever their steps. */
    public List<Check> checksNotIn(Code other) {
        return checks.values().stream()
                .filter(check ->
                        !other.checkAt(check.site()).map(Check::unscheduled).equals(Optional.of(check.unscheduled())))
                .toList();
    }

    /** The sites that have a qubit at some corner, in reading order. */
    public SortedSet<Site> sites() {
        return qubits.stream().flatMap(qubit -> qubit.sites().stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    /** How many CNOT layers a round takes. */
    public int layers() {
        return checks.values().stream()
                .mapToInt(check -> check.order().lastStep())
                .max()
                .orElse(0);
    }

    public Code with(Collection<Check> added) {
        return new Code(
                qubits, Stream.concat(checks.values().stream(), added.stream()).toList(), gauge);
    }

    public Code without(Predicate<Check> removed) {
        return new Code(
                qubits, checks.values().stream().filter(removed.negate()).toList(), gauge);
    }

    public Code map(UnaryOperator<Check> change) {
        return new Code(qubits, checks.values().stream().map(change).toList(), gauge);
    }

    public Code unscheduled() {
        return checks.values().stream().allMatch(check -> check.order().lastStep() == 1)
                ? this
                : map(Check::unscheduled);
    }

    /** Whether the two differ at most in their time steps and gauge checks. */
    public boolean hasShapeOf(Code other) {
        return qubits.equals(other.qubits) && unscheduled().checks.equals(other.unscheduled().checks);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Code code
                && qubits.equals(code.qubits)
                && checks.equals(code.checks)
                && gauge.equals(code.gauge);
    }

    @Override
    public int hashCode() {
        return 31 * qubits.hashCode() + checks.hashCode();
    }

    @Override
    public String toString() {
        return Words.count(qubits.size(), "qubit") + " with " + checks.values();
    }
}
