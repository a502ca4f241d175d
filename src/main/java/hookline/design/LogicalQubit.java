package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Point;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The data qubits that carry one logical qubit's X and its Z.
 *
 * @param label its name, such as that of a diagram's port; or empty
 * @param othersOfX the letters of its X that are not X, which only a code with mixed checks needs
 */
public record LogicalQubit(
        Set<Point> x, Set<Point> z, String label, Map<Point, Letter> othersOfX, Map<Point, Letter> othersOfZ) {
    public LogicalQubit(Set<Point> x, Set<Point> z, String label) {
        this(x, z, label, Map.of(), Map.of());
    }

    public static LogicalQubit of(PauliString x, PauliString z, String label) {
        return new LogicalQubit(Set.copyOf(x.qubits()), Set.copyOf(z.qubits()), label, x.others(), z.others());
    }

    public LogicalQubit(Set<Point> x, Set<Point> z) {
        this(x, z, "");
    }

    public LogicalQubit labelled(String changed) {
        return new LogicalQubit(x, z, changed, othersOfX, othersOfZ);
    }

    public LogicalQubit {
        x = Collections.unmodifiableSet(new TreeSet<>(x));
        z = Collections.unmodifiableSet(new TreeSet<>(z));
        othersOfX = Map.copyOf(othersOfX);
        othersOfZ = Map.copyOf(othersOfZ);
    }

    public Set<Point> of(Basis basis) {
        return basis == Basis.X ? x : z;
    }

    public PauliString operator(Basis basis) {
        return new PauliString(basis, of(basis), basis == Basis.X ? othersOfX : othersOfZ);
    }

    public boolean isMixed() {
        return !othersOfX.isEmpty() || !othersOfZ.isEmpty();
    }

    /** With another X or another Z, according to the operator's type. */
    public LogicalQubit with(PauliString changed) {
        return changed.basis() == Basis.X
                ? of(changed, operator(Basis.Z), label)
                : of(operator(Basis.X), changed, label);
    }
}
