package hookline.design.edit;

import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Layout;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Noisiness;
import hookline.circuit.annotated.Role;
import hookline.circuit.annotated.RolelessSchedule;
import hookline.circuit.annotated.Timeline;
import hookline.circuit.edit.Sketch;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A design's rounds as the layers of one circuit, whether they are checks or gates and whether or not they work. The layers
 * of a round are numbered from 1, its resets and its measurements among them.
 */
public final class DesignLayers {
    /** Qubits times rounds. The layers are laid out while the user waits. */
    private static final long MOST_QUBIT_ROUNDS = 2_000_000;

    private static final Instruction TICK = new Instruction(Gate.TICK, new int[0]);

    /** @param lead what happens to the data just before it, in other kinds of stage or as its own begins */
    private record Tick(Moment moment, List<PlacedGate> lead, List<PlacedGate> gates) {}

    /** What makes a measurement the same one in two versions of a design. */
    private record Reading(int round, Set<Place> qubits, int earlier) {}

    private final Design design;
    private final QubitNumbers numbers;
    private final List<Tick> ticks = new ArrayList<>();
    private final SortedSet<Place> places = new TreeSet<>();

    /** What happens to the data after the last round. */
    private final List<PlacedGate> tail = new ArrayList<>();

    private final Lazy<Sketch> sketch = new Lazy<>(this::bareSketch);

    public DesignLayers(Design design, QubitNumbers numbers) {
        this.design = design;
        this.numbers = numbers;
        for (int stageIndex = 1; stageIndex < design.outputIndex(); stageIndex++) {
            Stage stage = design.stages().get(stageIndex - 1);
            tail.addAll(onData(stage));
            if (stage instanceof Stage.Rounds rounds) {
                addRounds(stageIndex, rounds);
            }
        }
        places.forEach(numbers::of);
    }

    /** Whether it has layers, and not too many. */
    public static boolean fits(Design design) {
        long qubits =
                design.extent().map(box -> 2L * box.width() * box.height()).orElse(0L);
        return design.totalRounds() > 0 && qubits * design.totalRounds() <= MOST_QUBIT_ROUNDS;
    }

    private static List<PlacedGate> onData(Stage stage) {
        List<PlacedGate> gates = new ArrayList<>();
        if (stage instanceof Stage.Rounds rounds) {
            // X before Z, as in the record of the compiled circuit.
            rounds.measured().entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .forEach(each -> gates.add(new PlacedGate(Gate.measure(each.getValue()), Place.of(each.getKey()))));
            rounds.prepared().forEach((qubit, basis) -> gates.add(new PlacedGate(Gate.reset(basis), Place.of(qubit))));
        } else if (stage instanceof Stage.Hadamard layer) {
            layer.qubits().forEach(qubit -> gates.add(new PlacedGate(Gate.H, Place.of(qubit))));
        } else if (stage instanceof Stage.Shift shift) {
            shift.qubits()
                    .forEach(qubit ->
                            gates.add(new PlacedGate(Gate.SWAP, Place.of(qubit), Place.of(shift.waypoint(qubit)))));
            shift.qubits()
                    .forEach(qubit -> gates.add(new PlacedGate(
                            Gate.SWAP, Place.of(shift.waypoint(qubit)), Place.of(shift.destination(qubit)))));
        }
        return gates;
    }

    /** After how many rounds a stage does the same again. */
    static int periodOf(Stage.Rounds stage) {
        int ofChecks = stage.cycle().size() + 1;
        int ofGates = Math.max(1, stage.gates().size());
        return (int) Math.min(stage.rounds(), ofGates % ofChecks == 0 ? ofGates : (long) ofGates * ofChecks);
    }

    private void addRounds(int stageIndex, Stage.Rounds stage) {
        List<GateRound> period =
                IntStream.range(0, periodOf(stage)).mapToObj(stage::wholeRound).toList();
        period.forEach(round -> places.addAll(round.qubits()));
        stage.code().qubits().forEach(qubit -> places.add(Place.of(qubit)));
        int before = design.roundsBefore(stageIndex);
        for (int round = 0; round < stage.rounds(); round++) {
            int step = 0;
            for (List<PlacedGate> layer : period.get(round % period.size()).layers()) {
                ticks.add(new Tick(
                        new Moment(stageIndex, before + round + 1, Moment.Phase.CNOTS, ++step),
                        List.copyOf(tail),
                        layer));
                tail.clear();
            }
        }
    }

    Design design() {
        return design;
    }

    QubitNumbers numbers() {
        return numbers;
    }

    Moment moment(int tick) {
        return ticks.get(tick).moment();
    }

    /** The rounds' gates alone, which are what can be edited. */
    public Sketch sketch() {
        return sketch.get();
    }

    private Sketch bareSketch() {
        return sketchOf(layers(false), Optional.empty());
    }

    /** All that happens to the qubits, in the same layers. */
    public Sketch withoutParities() {
        return sketchOf(layers(true), Optional.empty());
    }

    /**
     * All that happens to the qubits, with the detectors and observables of a version that works. A parity that lists a
     * measurement which is gone is left empty.
     *
     * @param compiled the circuit of that version, on a perfect chip
     */
    public Sketch withParitiesOf(DesignLayers working, AnnotatedCircuit compiled) {
        List<Reading> theirs = working.readings();
        List<Reading> own = readings();
        Map<Reading, Integer> outcomes = new HashMap<>();
        own.forEach(reading -> outcomes.put(reading, outcomes.size()));
        List<Instruction> all = compiled.program().instructions();
        int opening = all.stream()
                .takeWhile(each -> each.gate() != Gate.TICK)
                .mapToInt(Instruction::outcomes)
                .sum();
        int closing = opening + theirs.size();
        int more = own.size() - theirs.size();
        int total = all.stream().mapToInt(Instruction::outcomes).sum() + more;
        IntUnaryOperator same = outcome -> outcome < opening
                ? outcome
                : outcome >= closing
                        ? outcome + more
                        : opening + outcomes.getOrDefault(theirs.get(outcome - opening), -1 - opening);

        List<Instruction> first = new ArrayList<>();
        List<Instruction> last = new ArrayList<>();
        List<Instruction> parities = new ArrayList<>();
        int recorded = 0;
        for (Instruction each : all) {
            if (each.gate().isMeasurement() && (recorded < opening || recorded >= closing)) {
                (recorded < opening ? first : last)
                        .addAll(written(each.eachApplication().stream()
                                .map(one -> PlacedGate.of(one, compiled.layout()::qubitPlace))
                                .toList()));
            } else if (each.gate() == Gate.DETECTOR || each.gate() == Gate.OBSERVABLE_INCLUDE) {
                int[] found = each.records(recorded).stream().map(same).toArray();
                boolean whole = Arrays.stream(found).allMatch(outcome -> outcome >= 0);
                parities.add(each.withTargets(Target.records(whole ? Bits.of(found) : Bits.ZERO, total)));
            }
            recorded += each.outcomes();
        }
        return sketchOf(
                Stream.of(first, layers(true), last, parities)
                        .flatMap(List::stream)
                        .toList(),
                Optional.of(compiled.layout()));
    }

    private List<Reading> readings() {
        List<Reading> readings = new ArrayList<>();
        Map<Reading, Integer> seen = new HashMap<>();
        for (Tick tick : ticks) {
            Stream.concat(tick.lead().stream(), tick.gates().stream())
                    .filter(gate -> gate.gate().isMeasurement())
                    .map(gate -> new Reading(tick.moment().round(), Set.copyOf(gate.qubits()), 0))
                    .forEach(first -> readings.add(
                            new Reading(first.round(), first.qubits(), seen.merge(first, 1, Integer::sum) - 1)));
        }
        return readings;
    }

    private List<Instruction> written(List<PlacedGate> gates) {
        return PlacedGate.instructions(gates, numbers::of);
    }

    private List<Instruction> layers(boolean withData) {
        List<Instruction> out = new ArrayList<>();
        places.forEach(place ->
                out.add(new Instruction(Gate.QUBIT_COORDS, new int[] {numbers.of(place)}, place.x(), place.y())));
        IdentityHashMap<List<PlacedGate>, List<Instruction>> repeated = new IdentityHashMap<>();
        for (Tick tick : ticks) {
            out.addAll(withData ? written(tick.lead()) : List.of());
            out.addAll(repeated.computeIfAbsent(tick.gates(), this::written));
            out.add(TICK);
        }
        out.addAll(withData ? written(tail) : List.of());
        return out;
    }

    private Sketch sketchOf(List<Instruction> instructions, Optional<Layout> ofDetectors) {
        Circuit circuit = new Circuit(List.copyOf(instructions));
        List<Moment> moments = new ArrayList<>();
        int tick = 0;
        for (Instruction each : instructions) {
            moments.add(moment(Math.min(tick, ticks.size() - 1)));
            tick += each.gate() == Gate.TICK ? 1 : 0;
        }
        return new Sketch(new AnnotatedCircuit(
                design.name(),
                circuit,
                () -> new Program(circuit),
                Noisiness.none(),
                new Layered(design, moments),
                new Placed(numbers, design.extent().orElse(new Box(0, 0, 0, 0)), ofDetectors)));
    }

    /** No faults are classed on this circuit, so its qubits have no roles. */
    private record Layered(Timeline timeline, List<Moment> moments) implements RolelessSchedule {
        @Override
        public Moment moment(int position) {
            return moments.get(Math.min(position, moments.size() - 1));
        }

        @Override
        public Optional<String> whyNoRoles() {
            return Optional.of("the design is laid out only to be edited");
        }

        @Override
        public IntFunction<Role> rolesAt(int position) {
            return qubit -> Role.RESTING_DATA;
        }
    }

    private record Placed(QubitNumbers numbers, Box extent, Optional<Layout> ofDetectors) implements Layout {
        @Override
        public Place qubitPlace(int qubit) {
            return numbers.place(qubit);
        }

        @Override
        public double[] detectorPlace(int detector) {
            return ofDetectors.orElseThrow().detectorPlace(detector);
        }

        @Override
        public List<Double> checkOf(int detector) {
            return ofDetectors.orElseThrow().checkOf(detector);
        }
    }
}
