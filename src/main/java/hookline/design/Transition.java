package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.Gate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A round of a design that measures or prepares Y, as {@link YBasis} writes it. It is known by its gates, so that it is still
 * found after the design was saved, moved or turned: H acts on the half of a square that lies beyond a diagonal, and the closed
 * code lacks one end of that diagonal.
 *
 * @param apex the corner of the square in the half that H acts on
 * @param meeting the corner at which the two twists meet, which the closed code lacks
 * @param prepares whether the closed code comes before it
 */
public record Transition(int stageIndex, Box box, Point apex, Point meeting, boolean prepares) {
    public static List<Transition> of(Design design) {
        return IntStream.range(1, design.outputIndex())
                .boxed()
                .flatMap(stageIndex -> in(design, stageIndex).stream())
                .toList();
    }

    public static List<Transition> in(Design design, int stageIndex) {
        Set<Point> turned = design.roundsAt(stageIndex).filter(stage -> stage.rounds() == 1).stream()
                .flatMap(stage -> stage.gates().stream())
                .flatMap(GateRound::gates)
                .filter(gate -> gate.gate() == Gate.H)
                .map(gate -> gate.qubits().get(0))
                .filter(Place::isPoint)
                .map(Place::point)
                .collect(Collectors.toSet());
        return Patches.connected(turned).stream()
                .flatMap(half -> around(half, design, stageIndex).stream())
                .toList();
    }

    private static Optional<Transition> around(Set<Point> half, Design design, int stageIndex) {
        Box legs = Box.around(half).orElseThrow();
        int length = legs.width();
        Set<Point> before = design.codeAt(stageIndex - 1).qubits();
        Set<Point> after = design.codeAt(stageIndex).qubits();
        for (int dx : new int[] {1, -1}) {
            for (int dy : new int[] {1, -1}) {
                Point apex = new Point(dx > 0 ? legs.left() : legs.right(), dy > 0 ? legs.top() : legs.bottom());
                if (length > 1
                        && half.size() == length * (length + 1) / 2
                        && half.stream()
                                .allMatch(each -> dx * (each.x() - apex.x()) + dy * (each.y() - apex.y()) < length)) {
                    List<Point> ends = List.of(apex.plus(dx * length, 0), apex.plus(0, dy * length));
                    return ends.stream()
                            .filter(end -> before.contains(end) != after.contains(end))
                            .findFirst()
                            .map(end -> new Transition(
                                    stageIndex, Box.around(ends).orElseThrow(), apex, end, after.contains(end)));
                }
            }
        }
        return Optional.empty();
    }

    /** The end of the diagonal that is opposite the {@link #meeting}. */
    public Point farEnd() {
        return new Point(box.left() + box.right() - meeting.x(), box.top() + box.bottom() - meeting.y());
    }

    /** Whether these qubits cover the square as the closed code does. */
    public boolean isClosedOn(Set<Point> qubits) {
        return !qubits.contains(meeting)
                && box.points().stream().allMatch(qubit -> qubit.equals(meeting) || qubits.contains(qubit));
    }

    /** The patch and its closed code, with the orders that keep the distance. Empty if the transition was turned or mirrored. */
    public List<Code> standardCodes(Design design) {
        Code closed = design.codeAt(prepares ? stageIndex - 1 : stageIndex)
                .on(box.points().stream()
                        .filter(qubit -> !qubit.equals(meeting))
                        .toList());
        return Stream.of(Basis.values())
                .flatMap(ends -> Stream.of(Checkerboard.values()).map(board -> new Patch(box, ends, board)))
                .filter(patch -> YBasis.suit(patch) && apex.equals(box.topLeft()) != prepares)
                .map(patch -> List.of(
                        patch.code(),
                        (prepares ? new YBasis(patch).preparation() : new YBasis(patch).measurement(false))
                                .get(0)
                                .code()))
                .filter(codes -> codes.get(1).hasShapeOf(closed))
                .findFirst()
                .orElse(List.of());
    }
}
