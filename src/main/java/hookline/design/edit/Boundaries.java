package hookline.design.edit;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The straight pieces of a code's boundary, which people drag and paint. */
public final class Boundaries {
    private Boundaries() {}

    /** The direction in which a site on a straight boundary faces. */
    public static Optional<Side> facing(Code code, Site site) {
        List<Side> sides = Side.facedBy(site, code.qubits());
        return sides.size() == 1 ? Optional.of(sides.get(0)) : Optional.empty();
    }

    /** A boundary has the type of its checks, which stand on every second site. */
    public static Basis typeAt(Code code, Site site) {
        return code.checkAt(site)
                .map(Check::basis)
                .orElse(Reshaping.colourAt(code, site).other());
    }

    /** The qubits at which an X boundary meets a Z boundary: those with one check of each type. */
    public static List<Point> corners(Code code) {
        return code.qubits().stream()
                .filter(qubit -> code.checksOn(qubit).stream()
                        .map(Check::basis)
                        .sorted()
                        .toList()
                        .equals(List.of(Basis.X, Basis.Z)))
                .toList();
    }

    /** The sites in a line with this one that face the same way, for as far as they pass the test. */
    public static Set<Site> sideThrough(Code code, Site start, Predicate<Site> included) {
        Set<Site> sites = new TreeSet<>();
        facing(code, start).ifPresent(side -> {
            for (int direction : new int[] {-1, 1}) {
                Stream.iterate(
                                start,
                                site -> new Site(site.i() + direction * side.dy(), site.j() + direction * side.dx()))
                        .takeWhile(site -> facing(code, site).equals(Optional.of(side)) && included.test(site))
                        .forEach(sites::add);
            }
        });
        return sites;
    }

    /** Moves a whole side outwards by some rows, or inwards if that is negative. */
    public static Code moveSide(Code code, Site onSide, int rows) {
        Side side = facing(code, onSide).orElseThrow();
        Box edge = Box.around(sideThrough(code, onSide, site -> true).stream()
                        .flatMap(site -> Corner.ALL.stream().map(site::corner))
                        .filter(code.qubits()::contains)
                        .toList())
                .orElseThrow();
        if (rows == 0) {
            return code;
        }
        Box swept = edge.union(
                edge.moved(side.dx() * (rows > 0 ? rows : rows + 1), side.dy() * (rows > 0 ? rows : rows + 1)));
        return rows > 0 ? Reshaping.fill(code, swept) : Reshaping.erase(code, swept);
    }
}
