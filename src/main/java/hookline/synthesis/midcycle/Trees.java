package hookline.synthesis.midcycle;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Place;
import hookline.design.midcycle.PieceCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to fold each piece of a code onto one qubit in two layers, and which of them can share a round.
 *
 * <p>A tree forces its own CNOTs. It also forbids any other CNOT that would spread what is left of its piece: one with its target
 * there for a Z piece, or its control for an X piece. So whether a round is valid depends only on pairs of trees.
 */
final class Trees {
    static final int DEPTH = 2;

    /** Qubits are the code's numbers. */
    record Cnot(int control, int target) {
        boolean meets(Cnot other) {
            return control == other.control
                    || control == other.target
                    || target == other.control
                    || target == other.target;
        }
    }

    /**
     * One way to fold a piece.
     *
     * @param supports what is left of the piece before each layer, and at the end its root
     */
    record Tree(Basis basis, List<List<Cnot>> layers, List<Bits> supports) {
        int root() {
            return supports.get(DEPTH).get(0);
        }

        private boolean allows(Tree other) {
            for (int layer = 0; layer < DEPTH; layer++) {
                List<Cnot> own = layers.get(layer);
                for (Cnot gate : other.layers.get(layer)) {
                    boolean spreads = supports.get(layer).contains(basis == Basis.Z ? gate.target() : gate.control());
                    if (!own.contains(gate) && (spreads || own.stream().anyMatch(gate::meets))) {
                        return false;
                    }
                }
            }
            return root() != other.root();
        }
    }

    final PieceCode code;
    private final List<List<Tree>> trees = new ArrayList<>();

    /** By piece, those that share a qubit with it. */
    private final int[][] neighbours;

    /** By piece, tree and index of a neighbour, a bit for each of that neighbour's trees that cannot share its round. */
    private final int[][][] conflicts;

    Trees(PieceCode code, BiPredicate<Place, Place> areLinked) {
        this.code = code;
        int count = code.pieces().size();
        List<Bits> supports = IntStream.range(0, count).mapToObj(code::support).toList();
        BiPredicate<Integer, Integer> linked = (first, second) ->
                areLinked.test(code.qubits().get(first), code.qubits().get(second));
        for (int piece = 0; piece < count; piece++) {
            List<Tree> own = new ArrayList<>();
            grow(new Tree(code.pieces().get(piece).basis(), List.of(), List.of(supports.get(piece))), linked, own);
            trees.add(own);
        }
        List<Bits> holders = Bits.transposed(supports, code.qubits().size());
        neighbours = new int[count][];
        Arrays.setAll(
                neighbours,
                piece -> supports.get(piece).stream()
                        .flatMap(qubit -> holders.get(qubit).stream())
                        .filter(other -> other != piece)
                        .distinct()
                        .toArray());
        conflicts = new int[count][][];
        Arrays.setAll(
                conflicts,
                piece -> of(piece).stream()
                        .map(tree -> Arrays.stream(neighbours[piece])
                                .map(other -> conflictsOf(tree, of(other)))
                                .toArray())
                        .toArray(int[][]::new));
    }

    private static int conflictsOf(Tree tree, List<Tree> others) {
        return IntStream.range(0, others.size())
                .map(i -> tree.allows(others.get(i)) && others.get(i).allows(tree) ? 0 : 1 << i)
                .sum();
    }

    private static void grow(Tree tree, BiPredicate<Integer, Integer> linked, List<Tree> found) {
        Bits left = tree.supports().get(tree.layers().size());
        if (tree.layers().size() == DEPTH) {
            found.addAll(left.size() == 1 ? List.of(tree) : List.of());
            return;
        }
        List<Cnot> gates = new ArrayList<>();
        left.stream()
                .forEach(control -> left.stream()
                        .filter(target -> linked.test(control, target))
                        .forEach(target -> gates.add(new Cnot(control, target))));
        List<List<Cnot>> layers = new ArrayList<>(List.of(List.of()));
        for (int i = 0; i < gates.size(); i++) {
            Cnot first = gates.get(i);
            layers.add(List.of(first));
            gates.stream()
                    .skip(i)
                    .filter(second -> !first.meets(second))
                    .forEach(second -> layers.add(List.of(first, second)));
        }
        for (List<Cnot> layer : layers) {
            Bits folded =
                    Bits.of(layer.stream().mapToInt(gate -> tree.basis() == Basis.Z ? gate.control() : gate.target()));
            grow(
                    new Tree(tree.basis(), with(tree.layers(), layer), with(tree.supports(), left.plus(folded))),
                    linked,
                    found);
        }
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    int pieceCount() {
        return trees.size();
    }

    List<Tree> of(int piece) {
        return trees.get(piece);
    }

    int[] neighbours(int piece) {
        return neighbours[piece];
    }

    /** {@code neighbour} is an index into {@link #neighbours}. */
    boolean conflict(int piece, int tree, int neighbour, int itsTree) {
        return (conflicts[piece][tree][neighbour] >> itsTree & 1) == 1;
    }
}
