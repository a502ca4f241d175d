package hookline.circuit.inference;

import hookline.base.Lazy;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.Target;
import hookline.circuit.annotated.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The layout of a circuit from a file. What only pictures need is worked out when they ask for it. */
final class InferredLayout implements Layout {
    private final Rounds rounds;
    private final Program program;

    private final Lazy<List<Fault>> lastOutcomes = new Lazy<>(() -> findOutcomes(IntStream::min));
    private final Lazy<List<List<Double>>> measuredQubits = new Lazy<>(this::findMeasuredQubits);
    private final Lazy<Placement> placement;

    InferredLayout(Rounds rounds) {
        this(rounds, Map.of());
    }

    private InferredLayout(Rounds rounds, Map<Integer, Place> earlier) {
        this.rounds = rounds;
        program = rounds.program();
        placement = new Lazy<>(() -> Placement.ofCircuit(rounds, lastOutcomes.get(), earlier));
    }

    @Override
    public Layout keeping(Map<Integer, Place> places) {
        return new InferredLayout(rounds, places);
    }

    @Override
    public Place qubitPlace(int qubit) {
        double[] at = placement.get().qubits[program.slot(qubit)];
        return new Place(at[0], at[1]);
    }

    @Override
    public double[] detectorPlace(int detector) {
        return placement.get().detectors[detector].clone();
    }

    @Override
    public List<Double> checkOf(int detector) {
        List<Double> place = Placement.withoutTime(program.coordinates(detector));
        return place.isEmpty() ? measuredQubits.get().get(detector) : place;
    }

    /** Those of each detector's latest outcome. A detector that closes a check reads qubits of its own, so its earliest counts. */
    private List<List<Double>> findMeasuredQubits() {
        Function<Fault, List<Double>> qubitsOf =
                flip -> Arrays.stream(flip.qubits()).asDoubleStream().boxed().toList();
        List<List<Double>> latest = lastOutcomes.get().stream().map(qubitsOf).toList();
        Map<List<Double>, Long> uses =
                latest.stream().collect(Collectors.groupingBy(each -> each, Collectors.counting()));
        List<Fault> earliest = findOutcomes(IntStream::max);
        return IntStream.range(0, latest.size())
                .mapToObj(
                        i -> uses.getOrDefault(latest.get(i), 0L) > 1 ? latest.get(i) : qubitsOf.apply(earliest.get(i)))
                .toList();
    }

    /** For each detector, the flip of the outcome that is chosen by how far back it lies. */
    private List<Fault> findOutcomes(Function<IntStream, OptionalInt> choice) {
        List<Fault> record = new ArrayList<>();
        List<Fault> last = new ArrayList<>();
        for (int position = 0; position < program.length(); position++) {
            Instruction instruction = program.instruction(position);
            for (int i = 0, count = instruction.outcomes(); i < count; i++) {
                record.add(new Fault(instruction, position, 0, i, 1));
            }
            if (instruction.gate() == Gate.DETECTOR) {
                OptionalInt lookback =
                        choice.apply(Arrays.stream(instruction.targets()).map(Target::value));
                last.add(
                        lookback.isPresent()
                                ? record.get(record.size() - lookback.getAsInt())
                                : new Fault(new Instruction(Gate.MPAD, new int[1]), position, 0, 0, 1));
            }
        }
        return last;
    }

    @Override
    public Box extent() {
        return placement.get().extent.get();
    }
}
