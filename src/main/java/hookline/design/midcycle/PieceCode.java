package hookline.design.midcycle;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Partition;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The code of one patch in the middle of its rounds, when the ancillas are code qubits too. It is the unrotated surface code.
 *
 * <p>Dead parts cut its checks into pieces. Those around a hole anticommute in a ring, and each ring has one X and one Z
 * superstabilizer. Source: Debroy and others, "LUCI in the surface code with dropouts", arXiv:2410.14891.
 */
public final class PieceCode {
    private final List<Piece> pieces;
    private final List<Place> qubits;
    private final List<Bits> supports;
    private final List<Bits> rivals;
    private final List<Bits> stabilizers;

    public PieceCode(Collection<Piece> given) {
        pieces = List.copyOf(given);
        qubits = pieces.stream()
                .flatMap(piece -> piece.qubits().stream())
                .distinct()
                .sorted()
                .toList();
        supports = pieces.stream()
                .map(piece ->
                        Bits.of(piece.qubits().stream().mapToInt(qubit -> Collections.binarySearch(qubits, qubit))))
                .toList();
        List<Pauli> paulis = IntStream.range(0, pieces.size())
                .mapToObj(i -> Pauli.of(pieces.get(i).basis(), supports.get(i).toArray()))
                .toList();
        rivals = paulis.stream().map(new Commutation(paulis)::syndrome).toList();
        stabilizers = Span.kernel(rivals, each -> each);
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** In reading order. */
    public List<Place> qubits() {
        return qubits;
    }

    /** A piece's qubits, by their numbers. */
    public Bits support(int piece) {
        return supports.get(piece);
    }

    /** The pieces that anticommute with this one. If there are any, it is a gauge check. */
    public Bits rivals(int piece) {
        return rivals.get(piece);
    }

    /** The groups of pieces that anticommuting joins. Most are a single piece. */
    public List<Bits> groups() {
        Partition joined = new Partition(pieces.size());
        IntStream.range(0, pieces.size())
                .forEach(piece -> rivals.get(piece).stream().forEach(rival -> joined.join(piece, rival)));
        return IntStream.range(0, pieces.size())
                .boxed()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> Bits.of(group.stream().mapToInt(piece -> piece)))
                .toList();
    }

    /** Each as the pieces that it is the product of. */
    public List<Bits> stabilizers() {
        return stabilizers;
    }

    public Piece product(Bits factors) {
        return factors.stream().mapToObj(pieces::get).reduce(Piece::times).orElseThrow();
    }

    /** X and Z of the one logical qubit, which commute with every piece. Empty if the code holds none, or several. */
    public Optional<Map<Basis, Piece>> logicals() {
        List<Bits> xs = commutingWith(Basis.Z);
        List<Bits> zs = commutingWith(Basis.X);
        List<Bits> overlaps = xs.stream()
                .map(x -> Bits.of(IntStream.range(0, zs.size()).filter(z -> x.meetsOddly(zs.get(z)))))
                .toList();
        return IntStream.range(0, xs.size())
                .filter(x -> !overlaps.get(x).isZero())
                .boxed()
                .findFirst()
                .filter(x -> Span.of(overlaps).rank() == 1)
                .map(x -> Map.of(
                        Basis.X,
                        on(Basis.X, xs.get(x)),
                        Basis.Z,
                        on(Basis.Z, zs.get(overlaps.get(x).get(0)))));
    }

    /** The operators of the other type that commute with these pieces and are no product of their own type's, the lightest first. */
    private List<Bits> commutingWith(Basis basis) {
        List<Bits> checks = IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).basis() == basis)
                .mapToObj(supports::get)
                .toList();
        Span trivial = Span.of(IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).basis() != basis)
                .mapToObj(supports::get)
                .toList());
        return Span.kernel(Bits.transposed(checks, qubits.size()), each -> each).stream()
                .sorted(Comparator.comparingInt(Bits::size))
                .filter(trivial::grow)
                .toList();
    }

    private Piece on(Basis basis, Bits numbers) {
        return new Piece(basis, numbers.stream().mapToObj(qubits::get).collect(Collectors.toSet()));
    }

    /** The basis of the piece that lies on this qubit alone, if there is one. Ancillas on a boundary have one. */
    public Map<Place, Basis> pinned() {
        Map<Place, Basis> pinned = new HashMap<>();
        IntStream.range(0, pieces.size())
                .filter(i -> supports.get(i).size() == 1 && rivals.get(i).isZero())
                .forEach(i -> pinned.put(
                        qubits.get(supports.get(i).get(0)), pieces.get(i).basis()));
        return pinned;
    }
}
