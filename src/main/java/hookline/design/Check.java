package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A product of X or of Z on the corners of a site, measured through the ancilla there. */
public record Check(Site site, Basis basis, Order order) {
    /** Its data qubits, in the order of their CNOTs. */
    public List<Point> qubits() {
        List<Point> qubits = new ArrayList<>(4);
        for (Corner corner : order.corners()) {
            qubits.add(site.corner(corner));
        }
        return qubits;
    }

    public Check withOrder(Order changed) {
        return new Check(site, basis, changed);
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
        if (basis == other.basis) {
            return List.of();
        }
        List<Point> shared = new ArrayList<>(2);
        for (Corner corner : Corner.ALL) {
            if (order.has(corner) && other.stepAt(site.corner(corner)) > 0) {
                shared.add(site.corner(corner));
            }
        }
        return shared;
    }

    public boolean commutesWith(Check other) {
        return clashesWith(other).size() % 2 == 0;
    }

    /** "X (1.5, 0.5)". */
    public String name() {
        return basis + " " + site;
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
                && order.equals(check.order);
    }
}
