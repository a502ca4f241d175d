package hookline.app.sources;

import static java.util.Objects.requireNonNull;

import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Site;
import hookline.circuit.Program;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A place on the data or the ancilla lattice for each qubit of a circuit, such that every gate joins diagonal neighbours.
 *
 * @param halves in halves of the lattice's unit, so both numbers are even for a data qubit and odd for an ancilla
 */
record Grid(Map<Integer, Point> halves) {
    private static final double ROUNDING = 0.02;

    /**
     * The file's coordinates, scaled and turned, if they fit; otherwise any places that do.
     *
     * @param pairs the qubits that gates join, starting with a data qubit and its ancilla
     */
    static Grid of(Program program, Set<Integer> qubits, List<List<Integer>> pairs, Set<Integer> data) {
        return new Grid(byCoordinates(program, qubits, pairs.get(0))
                .filter(halves -> Set.copyOf(halves.values()).size() == halves.size()
                        && pairs.stream()
                                .allMatch(pair ->
                                        GridEmbedding.areNeighbours(halves.get(pair.get(0)), halves.get(pair.get(1))))
                        && data.stream().allMatch(new Grid(halves)::isData))
                .orElseGet(() -> GridEmbedding.of(program, qubits, pairs, data)));
    }

    /** Turns the plane by at most an eighth, so that the first gate lies along a diagonal. */
    private static Optional<Map<Integer, Point>> byCoordinates(
            Program program, Set<Integer> qubits, List<Integer> first) {
        if (qubits.stream().anyMatch(qubit -> program.qubitCoordinates(qubit).length < 2)) {
            return Optional.empty();
        }
        double[] data = program.qubitCoordinates(first.get(0));
        double[] ancilla = program.qubitCoordinates(first.get(1));
        double turn =
                -Math.IEEEremainder(Math.atan2(ancilla[1] - data[1], ancilla[0] - data[0]) - Math.PI / 4, Math.PI / 2);
        double scale = Math.sqrt(2) / Math.hypot(ancilla[0] - data[0], ancilla[1] - data[1]);
        UnaryOperator<double[]> turned = at -> new double[] {
            scale * (at[0] * Math.cos(turn) - at[1] * Math.sin(turn)),
            scale * (at[0] * Math.sin(turn) + at[1] * Math.cos(turn))
        };
        double[] origin = Arrays.stream(turned.apply(data))
                .map(each -> each - 2 * Math.floor(each / 2 + ROUNDING))
                .toArray();
        Map<Integer, Point> halves = new HashMap<>();
        for (int qubit : qubits) {
            double[] at = turned.apply(program.qubitCoordinates(qubit));
            Point rounded = new Point((int) Math.round(at[0] - origin[0]), (int) Math.round(at[1] - origin[1]));
            if (!(Math.hypot(at[0] - origin[0] - rounded.x(), at[1] - origin[1] - rounded.y()) < ROUNDING)
                    || ((rounded.x() ^ rounded.y()) & 1) == 1
                    || Math.hypot(at[0], at[1]) > Regions.LARGEST_COORDINATE) {
                return Optional.empty();
            }
            halves.put(qubit, rounded);
        }
        return Optional.of(halves);
    }

    /** A qubit that only the noiseless layers touch is a reference, and has no place. */
    boolean holds(int qubit) {
        return halves.containsKey(qubit);
    }

    boolean isData(int qubit) {
        return (requireNonNull(halves.get(qubit)).x() & 1) == 0;
    }

    Point point(int qubit) {
        Point at = requireNonNull(halves.get(qubit));
        return new Point(at.x() >> 1, at.y() >> 1);
    }

    Site site(int qubit) {
        return new Site(point(qubit).x(), point(qubit).y());
    }
}
