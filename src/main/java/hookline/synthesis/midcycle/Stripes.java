package hookline.synthesis.midcycle;

import hookline.base.lattice.Place;
import hookline.design.midcycle.Piece;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The regular plan of an intact chip. Diagonal rows of checks take turns, and the gates of a layer are parallel: first across the row,
 * and then along it.
 *
 * @param choices one bit for the diagonal, one for which rows go first, two for the direction of the first layer in each of the two
 *     rounds, and four for that of the second layer in each round and basis
 */
record Stripes(Trees trees, int choices) implements IntBinaryOperator {
    static final int COUNT = 1 << 8;

    private int sign(int bit) {
        return 1 - 2 * (choices >> bit & 1);
    }

    @Override
    public int applyAsInt(int piece, int round) {
        List<Trees.Tree> own = trees.of(piece);
        Piece check = trees.code.pieces().get(piece);
        // The two diagonal sides of a check lie at neighbouring levels, and a piece that has one level may belong to
        // either row.
        DoubleSummaryStatistics levels = check.qubits().stream()
                .mapToDouble(qubit -> qubit.x() + sign(0) * qubit.y())
                .summaryStatistics();
        if (levels.getMin() < levels.getMax()
                && Math.floorMod((int) levels.getMin() + (choices >> 1) + round, 2) == 1) {
            return Folding.NONE;
        }
        int across = sign(2 + round % 2);
        int along = sign(4 + 2 * (round % 2) + check.basis().bit(0));
        return IntStream.range(0, own.size())
                .filter(tree -> runs(own.get(tree).layers().get(0), across, sign(0) * across)
                        && runs(own.get(tree).layers().get(1), along, -sign(0) * along))
                .findFirst()
                .orElse(Folding.NONE);
    }

    private boolean runs(List<Trees.Cnot> gates, int dx, int dy) {
        List<Place> qubits = trees.code.qubits();
        return gates.stream()
                .allMatch(gate -> qubits.get(gate.target())
                        .equals(new Place(
                                qubits.get(gate.control()).x() + dx / 2.0,
                                qubits.get(gate.control()).y() + dy / 2.0)));
    }
}
