package hookline.synthesis.midcycle;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Patch;
import hookline.design.midcycle.Piece;
import hookline.design.midcycle.PieceCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays the mid-cycle code of a patch on a chip.
 *
 * <p>A check lies on each link between two data qubits of a row or a column, and holds those two and the two ancillas beside the link.
 * Dead qubits are left out, and what live couplers no longer hold together falls into pieces. Pieces that anticommute in a ring are
 * gauge checks. In a chain, which runs to a boundary, the rarer basis is given up.
 */
final class PieceCodes {
    /** Each chain with as many X as Z pieces doubles the choices. */
    private static final int MOST_CHOICES = 4;

    private final Patch patch;
    private final Chip chip;

    PieceCodes(Patch patch, Chip chip) {
        this.patch = patch;
        this.chip = chip;
    }

    /** Those that hold the logical qubit, with and without spare ancillas from the rim. */
    List<PieceCode> all() {
        Set<Place> own = Stream.concat(
                        patch.box().points().stream().map(Place::of),
                        patch.code().checks().stream().map(check -> Place.of(check.site())))
                .filter(this::works)
                .collect(Collectors.toSet());
        List<PieceCode> usual = holdingTheQubit(own, false);
        // Where a whole side is dead, the rarer basis is the boundary's own, and it is the other that has to go.
        return usual.isEmpty() ? holdingTheQubit(own, true) : usual;
    }

    private List<PieceCode> holdingTheQubit(Set<Place> own, boolean eitherSide) {
        return Stream.of(withSpares(own), own)
                .distinct()
                .flatMap(qubits -> codesOn(qubits, eitherSide))
                .filter(code -> code.logicals().isPresent())
                .toList();
    }

    private boolean works(Place qubit) {
        return qubit.isPoint() ? chip.works(qubit.point()) : chip.works(qubit.site());
    }

    boolean areLinked(Place first, Place second) {
        Place ancilla = first.isSite() ? first : second;
        Place data = first.isSite() ? second : first;
        return Math.abs(first.x() - second.x()) == 0.5
                && Math.abs(first.y() - second.y()) == 0.5
                && chip.works(new Coupler(
                        ancilla.site(), Corner.at(data.x() > ancilla.x() ? 1 : 0, data.y() > ancilla.y() ? 1 : 0)));
    }

    /** The checks on links that lead towards an end are of the other type than the ends. Those beyond a side hold one ancilla. */
    private List<Piece> wholeChecks() {
        Box box = patch.box();
        List<Piece> checks = new ArrayList<>();
        for (Point at : box.grown(1).points()) {
            if (at.x() >= box.left() && at.x() < box.right()) {
                checks.add(diamond(patch.ends().other(), at.x() + 0.5, at.y()));
            }
            if (at.y() >= box.top() && at.y() < box.bottom()) {
                checks.add(diamond(patch.ends(), at.x(), at.y() + 0.5));
            }
        }
        return checks;
    }

    private Piece diamond(Basis basis, double x, double y) {
        Box rim = patch.box().grown(1);
        return new Piece(
                basis,
                Stream.of(Side.values())
                        .map(side -> new Place(x + side.dx() / 2.0, y + side.dy() / 2.0))
                        .filter(at -> rim.left() < at.x()
                                && at.x() < rim.right()
                                && rim.top() < at.y()
                                && at.y() < rim.bottom())
                        .filter(this::works)
                        .collect(Collectors.toSet()));
    }

    /** An unused ancilla of the rim is borrowed where it holds a cut check together. */
    private Set<Place> withSpares(Set<Place> own) {
        Set<Place> more = new HashSet<>(own);
        for (Piece check : wholeChecks()) {
            if (parts(check.qubits()).size()
                    < parts(check.qubits().stream().filter(own::contains).collect(Collectors.toSet()))
                            .size()) {
                more.addAll(check.qubits());
            }
        }
        return more;
    }

    private List<Set<Place>> parts(Set<Place> qubits) {
        SortedSet<Place> rest = new TreeSet<>(qubits);
        List<Set<Place>> parts = new ArrayList<>();
        while (!rest.isEmpty()) {
            List<Place> part = new ArrayList<>(List.of(rest.first()));
            rest.remove(rest.first());
            for (int i = 0; i < part.size(); i++) {
                Place at = part.get(i);
                Corner.ALL.stream()
                        .map(corner -> new Place(at.x() + corner.dx() - 0.5, at.y() + corner.dy() - 0.5))
                        .filter(next -> areLinked(at, next) && rest.remove(next))
                        .forEach(part::add);
            }
            parts.add(Set.copyOf(part));
        }
        return parts;
    }

    /** Qubits that are cut off from the largest part count as dead, since their checks could depend on each other. */
    private Stream<PieceCode> codesOn(Set<Place> qubits, boolean eitherSide) {
        Set<Place> joined =
                parts(qubits).stream().max(Comparator.comparingInt(Set::size)).orElse(Set.of());
        PieceCode cut = new PieceCode(wholeChecks().stream()
                .flatMap(check ->
                        parts(check.qubits().stream().filter(joined::contains).collect(Collectors.toSet())).stream()
                                .map(part -> new Piece(check.basis(), part)))
                .distinct()
                .toList());
        List<Bits> choices = List.of(Bits.ZERO);
        for (Bits group : cut.groups()) {
            if (group.size() > 1
                    && group.stream().anyMatch(piece -> cut.rivals(piece).size() < 2)) {
                choices = choices.stream()
                        .flatMap(dropped -> sidesToDrop(cut, group, eitherSide).map(dropped::plus))
                        .limit(eitherSide ? 4 * MOST_CHOICES : MOST_CHOICES)
                        .toList();
            }
        }
        return choices.stream()
                .map(dropped -> new PieceCode(IntStream.range(0, cut.pieces().size())
                        .filter(piece -> !dropped.contains(piece))
                        .mapToObj(cut.pieces()::get)
                        .toList()));
    }

    private static Stream<Bits> sidesToDrop(PieceCode code, Bits chain, boolean either) {
        return Stream.of(Basis.values())
                .map(basis -> chain.filter(piece -> code.pieces().get(piece).basis() == basis))
                .filter(side -> either || 2 * side.size() <= chain.size());
    }
}
