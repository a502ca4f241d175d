package hookline.circuit.inference;

import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.circuit.Fault;
import hookline.circuit.Program;
import hookline.circuit.annotated.Timeline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where qubits and detectors are drawn, in units like those of a design. What has no coordinates is laid out by its neighbours. */
final class Placement {
    /** From an ancilla to its data qubits in a design. */
    private static final double COUPLER = Math.sqrt(0.5);

    /** By slot x and y, and by detector x, y and the round. */
    final double[][] qubits;

    final double[][] detectors;

    final Lazy<Box> extent = new Lazy<>(() -> boxAround(all().toArray(double[][]::new)));
    private final Program program;

    private Placement(Program program) {
        this.program = program;
        qubits = new double[program.qubitCount()][];
        detectors = new double[program.detectorCount()][];
    }

    /** A detector lies at its own coordinates if they match the qubits', and otherwise at the qubits of its last outcome. */
    static Placement ofCircuit(Rounds rounds, List<Fault> lastOutcomes, Map<Integer, Place> earlier) {
        Placement placement = new Placement(rounds.program());
        Program program = rounds.program();
        List<Bits> couplings = couplings(program);
        boolean given = placement.placeAsGiven();
        boolean kept = !given && placement.placeAsEarlier(earlier, couplings);
        if (!given && !kept) {
            double[][] axes = Embedding.of(program.qubitCount(), couplings);
            Arrays.setAll(placement.qubits, slot -> new double[] {axes[0][slot], axes[1][slot]});
        }
        Box around = boxAround(placement.qubits);
        for (int detector = 0; detector < program.detectorCount(); detector++) {
            Fault last = lastOutcomes.get(detector);
            double[] own = program.coordinates(detector);
            boolean usable = given
                    && own.length >= 3
                    && own[0] >= around.left() - 1
                    && own[0] <= around.right() + 1
                    && own[1] >= around.top() - 1
                    && own[1] <= around.bottom() + 1;
            double[] at = usable ? own : placement.middleOf(last.qubits());
            placement.detectors[detector] = new double[] {at[0], at[1], rounds.round(last.position())};
        }
        if (!kept) {
            placement.rescale(COUPLER / medianLength(couplings, placement.qubits));
        }
        return placement;
    }

    /** The slots of the qubits that each gate or product joins. */
    private static List<Bits> couplings(Program program) {
        return program.instructions().stream()
                .filter(each -> each.gate().isQuantum() && each.gate().arity() != 1)
                .distinct()
                .flatMap(each -> each.eachApplication().stream())
                .map(each -> Bits.of(each.qubits()).map(program::slot))
                .distinct()
                .toList();
    }

    /** Tells whether those places serve: every qubit has one, and most gates still join neighbours. */
    private boolean placeAsEarlier(Map<Integer, Place> earlier, List<Bits> couplings) {
        for (int qubit : program.qubits()) {
            Place place = earlier.get(qubit);
            if (place == null) {
                return false;
            }
            qubits[program.slot(qubit)] = new double[] {place.x(), place.y()};
        }
        return !earlier.isEmpty() && medianLength(couplings, qubits) < 2 * COUPLER;
    }

    /** Tells whether the file's coordinates are used. A few qubits without any stand in a row below the rest. */
    private boolean placeAsGiven() {
        int[] numbers = program.qubits();
        Arrays.setAll(qubits, slot -> program.qubitCoordinates(numbers[slot]));
        double[][] placed = Arrays.stream(qubits)
                .filter(at -> at.length > 0)
                .map(at -> Arrays.copyOf(at, 2))
                .toArray(double[][]::new);
        if (2 * placed.length <= qubits.length) {
            return false;
        }
        Box box = boxAround(placed);
        for (int slot = 0, strays = 0; slot < qubits.length; slot++) {
            qubits[slot] = qubits[slot].length > 0
                    ? Arrays.copyOf(qubits[slot], 2)
                    : new double[] {box.left() + strays++, box.bottom() + 2};
        }
        return true;
    }

    private double[] middleOf(int[] numbers) {
        return IntStream.range(0, 2)
                .mapToDouble(axis -> Arrays.stream(numbers)
                        .mapToDouble(qubit -> qubits[program.slot(qubit)][axis])
                        .average()
                        .orElse(0))
                .toArray();
    }

    /** The third coordinate is time, or the second if there are only two. Without them, time is the axis along which the numbers grow. */
    static Placement ofErrorModel(Program program, List<Bits> syndromes) {
        Placement placement = new Placement(program);
        double[][] places = placement.detectors;
        Arrays.setAll(places, program::coordinates);
        if (Arrays.stream(places).allMatch(at -> at.length >= 2)) {
            double[] times = Arrays.stream(places)
                    .mapToDouble(at -> at[Math.min(2, at.length - 1)])
                    .sorted()
                    .distinct()
                    .toArray();
            Arrays.setAll(places, i -> new double[] {
                places[i][0],
                places[i].length > 2 ? places[i][1] : 0,
                1 + Arrays.binarySearch(times, places[i][Math.min(2, places[i].length - 1)])
            });
        } else {
            double[] numbers =
                    IntStream.range(0, places.length).asDoubleStream().toArray();
            List<double[]> axes = Arrays.stream(Embedding.of(places.length, syndromes))
                    .sorted(Comparator.comparingDouble(axis ->
                            Math.abs(Embedding.dot(axis, numbers)) / Math.sqrt(1e-9 + Embedding.dot(axis, axis))))
                    .toList();
            int[] spans = syndromes.stream()
                    .filter(each -> each.size() == 2)
                    .mapToInt(each -> each.last() - each.get(0))
                    .sorted()
                    .toArray();
            int perRound = spans.length == 0 ? 1 : spans[3 * spans.length / 4];
            Arrays.setAll(places, i -> new double[] {axes.get(0)[i], axes.get(1)[i], 1 + Math.floorDiv(i, perRound)});
        }
        placement.rescale(Math.sqrt(2)
                / medianLength(
                        syndromes.stream().filter(each -> each.size() == 2).toList(), places));
        Arrays.stream(places).forEach(at -> at[2] = Math.min(at[2], Timeline.OneStage.MOST_ROUNDS));
        return placement;
    }

    /** A detector's coordinates but for the one that is time; none if it has fewer than two. */
    static List<Double> withoutTime(double[] at) {
        int time = Math.min(2, at.length - 1);
        return IntStream.range(0, at.length)
                .filter(axis -> axis != time)
                .mapToObj(axis -> at[axis])
                .toList();
    }

    private static double medianLength(List<Bits> groups, double[][] places) {
        double[] lengths = groups.stream()
                .filter(group -> group.size() > 1)
                .mapToDouble(group -> Math.hypot(
                        places[group.get(0)][0] - places[group.get(1)][0],
                        places[group.get(0)][1] - places[group.get(1)][1]))
                .filter(length -> length > 1e-6)
                .sorted()
                .toArray();
        return lengths.length == 0 ? 1 : lengths[lengths.length / 2];
    }

    private Stream<double[]> all() {
        return Stream.concat(Arrays.stream(qubits), Arrays.stream(detectors));
    }

    private void rescale(double factor) {
        for (int axis : new int[] {0, 1}) {
            double least = all().mapToDouble(at -> at[axis]).min().orElse(0);
            all().forEach(at -> at[axis] = Math.min(Regions.LARGEST_COORDINATE, factor * (at[axis] - least)));
        }
    }

    private static Box boxAround(double[][] places) {
        return Box.around(Arrays.stream(places)
                        .map(at -> new Point((int) Math.round(at[0]), (int) Math.round(at[1])))
                        .toList())
                .orElse(new Box(0, 0, 2, 2));
    }
}
