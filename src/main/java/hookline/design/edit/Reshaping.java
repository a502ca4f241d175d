package hookline.design.edit;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.LetterFrame;
import hookline.design.Order;
import hookline.design.Patches;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes which qubits a code has, and lays the checks that the new shape needs. Checks away from the change stay. A
 * new piece of boundary takes the type of the nearest old piece of the same patch that faces the same way.
 */
public final class Reshaping {
    private record Piece(Site site, Side side, Basis type) {}

    private final Code old;
    private final Set<Point> qubits;
    private final Map<Site, Check> checks = new HashMap<>();
    private final Map<Point, List<Piece>> oldBoundaryOfPatch = new HashMap<>();
    private final Map<Point, Checkerboard> boardOfPatch = new HashMap<>();

    private Reshaping(Code old, Set<Point> qubits) {
        this(old, qubits, Patches.boardOf(old).orElse(Checkerboard.EVEN_Z));
    }

    /** A patch with no checks yet takes the given checkerboard. */
    private Reshaping(Code old, Set<Point> qubits, Checkerboard forNew) {
        this.old = old;
        this.qubits = qubits;

        for (Set<Point> patch : Patches.connected(
                Stream.concat(old.qubits().stream(), qubits.stream()).toList())) {
            List<Site> sites = patch.stream()
                    .flatMap(qubit -> qubit.sites().stream())
                    .distinct()
                    .toList();
            Checkerboard board = Patches.boardOf(old.on(patch)).orElse(forNew);
            List<Piece> boundary = new ArrayList<>();
            for (Site site : sites) {
                List<Side> sides = Side.facedBy(site, old.qubits());
                if (sides.size() == 1) {

                    boundary.add(new Piece(
                            site,
                            sides.get(0),
                            old.checkAt(site)
                                    .map(Check::basis)
                                    .orElse(board.at(site).other())));
                }
            }
            patch.forEach(qubit -> oldBoundaryOfPatch.put(qubit, boundary));
            patch.forEach(qubit -> boardOfPatch.put(qubit, board));
        }
    }

    /** Adds a rectangle of qubits: a new patch, or more of the patches that it touches. */
    public static Code fill(Code code, Box box) {
        return fill(code, box, Patches.boardOf(code).orElse(Checkerboard.EVEN_Z));
    }

    /** {@code forNew} is the checkerboard of a patch that touches no other. */
    public static Code fill(Code code, Box box, Checkerboard forNew) {
        Set<Point> qubits = new HashSet<>(code.qubits());
        qubits.addAll(box.points());
        return LetterFrame.through(
                code, plain -> new Reshaping(plain, qubits, forNew).lay(site -> false, Optional.empty()));
    }

    public static Code erase(Code code, Box box) {
        Set<Point> qubits = new HashSet<>(code.qubits());
        qubits.removeIf(qubit -> box.contains(qubit.x(), qubit.y()));
        return LetterFrame.through(code, plain -> new Reshaping(plain, qubits).lay(site -> false, Optional.empty()));
    }

    /** Gives the boundary at these sites one type. Checks of the other type that are in the way are removed. */
    public static Code paint(Code code, Set<Site> sites, Basis type) {
        return LetterFrame.through(code, plain -> {
            Reshaping reshaping = new Reshaping(plain, plain.qubits());
            Predicate<Site> painted = site -> sites.contains(site)
                    && reshaping.cornersOn(site, plain.qubits()).weight() < 4;
            return reshaping.lay(painted, Optional.of(type));
        });
    }

    /** The type that the checkerboard of the patch beside a site gives it. */
    public static Basis colourAt(Code code, Site site) {
        return code.neighbours(site).stream()
                .findFirst()
                .map(near -> near.site().isEven() == site.isEven()
                        ? near.basis()
                        : near.basis().other())
                .orElseGet(
                        () -> Patches.boardOf(code).orElse(Checkerboard.EVEN_Z).at(site));
    }

    private Code lay(Predicate<Site> painted, Optional<Basis> paint) {
        List<Site> open = new ArrayList<>();
        for (Site site : new Code(qubits, List.of()).sites()) {
            if (!painted.test(site) && cornersOn(site, qubits).equals(cornersOn(site, old.qubits()))) {
                old.checkAt(site).ifPresent(check -> checks.put(site, check));
            } else {
                open.add(site);
            }
        }
        // Whole checks first, then straight boundary, then inner and outer corners, which must fit what is there.
        open.sort(Comparator.comparingInt(
                site -> List.of(4, 2, 3, 1).indexOf(cornersOn(site, qubits).weight())));
        for (Site site : open) {
            Basis colour = colour(site);
            boolean wanted = paint.map(type -> type == colour)
                    .orElseGet(() ->
                            Side.facedBy(site, qubits).stream().allMatch(side -> boundaryType(site, side) == colour));
            if (wanted) {
                place(check(site, colour), paint.isPresent());
            }
        }
        if (paint.isPresent()) {
            open.forEach(this::closeCornersNear);
        }
        return new Code(qubits, checks.values());
    }

    /** Whole checks push boundary checks aside, and so does paint. Otherwise a check that does not fit is left out. */
    private void place(Check check, boolean painted) {
        List<Check> inTheWay = clashing(check);
        boolean pushes =
                check.order().weight() == 4 || (painted && check.order().weight() > 1);
        if (inTheWay.isEmpty()
                || (pushes && inTheWay.stream().allMatch(other -> other.order().weight() < 4))) {
            inTheWay.forEach(other -> checks.remove(other.site()));
            checks.put(check.site(), check);
        }
    }

    /** A qubit at an outer corner with no check of the other type needs a one-qubit check, or it is unprotected. */
    private void closeCornersNear(Site painted) {
        for (Site site : around(painted)) {
            if (cornersOn(site, qubits).weight() == 1 && !checks.containsKey(site)) {
                Check single = check(site, colour(site));
                Point qubit = single.qubits().get(0);
                if (qubit.sites().stream()
                                .map(checks::get)
                                .filter(Objects::nonNull)
                                .filter(other -> other.stepAt(qubit) > 0)
                                .count()
                        == 1) {
                    place(single, false);
                }
            }
        }
    }

    private List<Check> clashing(Check check) {
        return around(check.site()).stream()
                .map(checks::get)
                .filter(Objects::nonNull)
                .filter(other -> !other.commutesWith(check))
                .toList();
    }

    private static List<Site> around(Site site) {
        return IntStream.range(0, 9)
                .mapToObj(k -> new Site(site.i() + k % 3 - 1, site.j() + k / 3 - 1))
                .toList();
    }

    private Check check(Site site, Basis basis) {
        Order kept = old.checkAt(site)
                .filter(check -> check.basis() == basis)
                .map(Check::order)
                .orElse(Order.NONE);
        return new Check(site, basis, Scheduling.fullOrder(old, new Check(site, basis, kept))).trimmedTo(qubits);
    }

    private Order cornersOn(Site site, Set<Point> points) {
        return Order.UNSCHEDULED.keeping(corner -> points.contains(site.corner(corner)));
    }

    private Point anyQubitAt(Site site) {
        return site.corner(cornersOn(site, qubits).corners().get(0));
    }

    private Basis colour(Site site) {
        return boardOfPatch.getOrDefault(anyQubitAt(site), Checkerboard.EVEN_Z).at(site);
    }

    private Basis boundaryType(Site site, Side side) {
        return oldBoundaryOfPatch.getOrDefault(anyQubitAt(site), List.of()).stream()
                .filter(piece -> piece.side() == side)
                .min(Comparator.comparingInt(piece -> piece.site().distanceTo(site)))
                .map(Piece::type)
                .orElse(side.standardType());
    }
}
