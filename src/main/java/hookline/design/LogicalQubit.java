package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * The data qubits that carry one logical qubit's X and its Z.
 *
 * @param label its name, such as that of a diagram's port; or empty
 */
public record LogicalQubit(Set<Point> x, Set<Point> z, String label) {
    public LogicalQubit(Set<Point> x, Set<Point> z) {
        this(x, z, "");
    }

    public LogicalQubit labelled(String changed) {
        return new LogicalQubit(x, z, changed);
    }

    public LogicalQubit {
        x = Collections.unmodifiableSet(new TreeSet<>(x));
        z = Collections.unmodifiableSet(new TreeSet<>(z));
    }

    public Set<Point> of(Basis basis) {
        return basis == Basis.X ? x : z;
    }

    public LogicalQubit with(Basis basis, Set<Point> qubits) {
        return basis == Basis.X ? new LogicalQubit(qubits, z, label) : new LogicalQubit(x, qubits, label);
    }
}
