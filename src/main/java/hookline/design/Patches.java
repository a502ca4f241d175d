package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lays the checks of surface-code patches, and tells patches apart. */
public final class Patches {
    private Patches() {}

    /** X boundaries left and right, Z boundaries top and bottom. */
    public static Code standard(Box box, Orders orders) {
        return rectangle(box, (side, site) -> side.standardType(), site -> orders);
    }

    /** A site on the boundary holds a check when every side that it faces has the site's type there. */
    public static Code rectangle(Box box, BiFunction<Side, Site, Basis> boundary, Function<Site, Orders> orders) {
        Code bare = new Code(box.points(), List.of());
        return bare.with(bare.sites().stream()
                .filter(site -> Side.facedBy(site, bare.qubits()).stream()
                        .allMatch(side -> boundary.apply(side, site) == site.checkerboard()))
                .map(site ->
                        new Check(site, site.checkerboard(), orders.apply(site).of(site.checkerboard())))
                .toList());
    }

    /**
     * A patch of any shape. A site with four qubits holds a check, and one with two or three does if the wall there has the
     * site's type. A qubit that is then in checks of one type only, as at the outer corner of a bend, is left out.
     */
    public static Code laid(
            Set<Point> qubits, Checkerboard board, BiPredicate<Site, Basis> isWallOf, Function<Site, Orders> orders) {
        Code bare = new Code(qubits, List.of());
        Code code = bare.with(bare.sites().stream()
                .map(site -> new Check(site, board.at(site), orders.apply(site).of(board.at(site))).trimmedTo(qubits))
                .filter(check -> check.order().weight() == 4
                        || (check.order().weight() > 1 && isWallOf.test(check.site(), check.basis())))
                .toList());
        return new Code(
                qubits.stream()
                        .filter(qubit -> code.checksOn(qubit).stream()
                                        .map(Check::basis)
                                        .distinct()
                                        .count()
                                == 2)
                        .toList(),
                code.checks());
    }

    /** The checkerboard that most of a code's checks lie on. */
    public static Optional<Checkerboard> boardOf(Code code) {
        int votes = code.checks().stream()
                .mapToInt(check -> check.basis() == check.site().checkerboard() ? 1 : -1)
                .sum();
        return code.checks().isEmpty()
                ? Optional.empty()
                : Optional.of(votes >= 0 ? Checkerboard.EVEN_Z : Checkerboard.EVEN_X);
    }

    /** The connected parts of a code, in reading order. */
    public static List<Code> of(Code code) {
        return connected(code.qubits()).stream().map(code::on).toList();
    }

    public static Code union(Collection<Code> codes) {
        return new Code(
                codes.stream().flatMap(code -> code.qubits().stream()).toList(),
                codes.stream().flatMap(code -> code.checks().stream()).toList(),
                codes.stream().flatMap(code -> code.gauge().stream()).toList());
    }

    public static Code union(Code first, Code second) {
        return union(List.of(first, second));
    }

    public static Map<Point, Basis> all(Collection<Point> qubits, Basis basis) {
        return qubits.stream().collect(Collectors.toMap(qubit -> qubit, qubit -> basis));
    }

    /** Groups of qubits that are joined through shared sites, each in reading order. */
    public static List<Set<Point>> connected(Collection<Point> qubits) {
        SortedSet<Point> rest = new TreeSet<>(qubits);
        List<Set<Point>> groups = new ArrayList<>();
        while (!rest.isEmpty()) {
            Set<Point> group = new TreeSet<>();
            Deque<Point> pending = new ArrayDeque<>(List.of(rest.first()));
            rest.remove(rest.first());
            while (!pending.isEmpty()) {
                Point qubit = pending.pop();
                group.add(qubit);
                for (int i = 0; i < 9; i++) {
                    Point next = qubit.plus(i % 3 - 1, i / 3 - 1);
                    if (rest.remove(next)) {
                        pending.push(next);
                    }
                }
            }
            groups.add(group);
        }
        return groups;
    }
}
