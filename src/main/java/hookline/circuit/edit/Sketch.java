package hookline.circuit.edit;

import hookline.base.InputException;
import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Moment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A circuit's layers and qubits, as an editor needs them. It is known even where the detectors are broken. */
public final class Sketch {
    /** How far an edit reaches. */
    public enum Scope {
        HERE,
        EVERY_ROUND,
        LIKE_PLACES
    }

    /** What one qubit does in a layer, wherever it lies: its gate, which target of it it is, and the way to the others. */
    private record Action(Gate gate, int side, List<List<Long>> offsets) {}

    /** Places that differ by less than one part in this many are one place. */
    private static final double GRAIN = 64;

    private final AnnotatedCircuit circuit;
    private final Program program;

    /** By layer, its first position; and after those the circuit's length. */
    private final int[] starts;

    private final Lazy<Map<List<Long>, Integer>> qubitAtPlace;

    private final Map<Integer, Set<String>> spellings = new ConcurrentHashMap<>();

    public Sketch(AnnotatedCircuit circuit) {
        this.circuit = circuit;
        program = circuit.program();
        starts = IntStream.concat(
                        IntStream.rangeClosed(0, program.length())
                                .filter(at -> at == 0
                                        || program.instruction(at - 1).gate() == Gate.TICK
                                        || (at < program.length()
                                                && circuit.schedule().followsImpliedTick(at))),
                        IntStream.of(program.length()))
                .toArray();
        qubitAtPlace = new Lazy<>(() -> Arrays.stream(program.qubits())
                .boxed()
                .collect(Collectors.toMap(
                        qubit -> offset(new Place(0, 0), placeOf(qubit)), qubit -> qubit, (first, second) -> first)));
    }

    public AnnotatedCircuit circuit() {
        return circuit;
    }

    /** A TICK at the very end starts no layer. */
    public int layerCount() {
        return Math.max(1, starts.length - (starts[starts.length - 2] == program.length() ? 2 : 1));
    }

    /** The position just after a layer. */
    public int endOf(int tick) {
        return starts[Math.min(tick + 1, starts.length - 1)];
    }

    /** The layer that a position lies in. */
    public int tickAt(int position) {
        int found = Arrays.binarySearch(starts, 0, starts.length - 1, position);
        return found < 0 ? -found - 2 : found;
    }

    /** That of a layer's first gate, or else its last position. */
    public int positionOf(int tick) {
        return Math.max(0, gatePositions(tick).findFirst().orElse(starts[tick + 1] - 1));
    }

    private IntStream gatePositions(int tick) {
        return IntStream.range(starts[tick], starts[tick + 1])
                .filter(at -> program.instruction(at).gate().isQuantum());
    }

    /** One instruction for each application. */
    public List<Instruction> gates(int tick) {
        return gatePositions(tick)
                .mapToObj(program::instruction)
                .flatMap(each -> each.eachApplication().stream())
                .toList();
    }

    /** The lines of the text that hold a layer's gates. */
    public List<Integer> linesOf(int tick) {
        return gatePositions(tick)
                .map(at -> program.instruction(at).origin().line())
                .distinct()
                .boxed()
                .toList();
    }

    public Moment moment(int tick) {
        return circuit.moment(positionOf(tick));
    }

    /** The layer of a round that has this number, or else the nearest. */
    public int tickOf(int round, int step) {
        return circuit.positionsIn(round)
                .filter(at -> circuit.moment(at).step() <= step)
                .map(this::tickAt)
                .max()
                .orElse(layerCount() - 1);
    }

    public Place placeOf(int qubit) {
        return circuit.layout().qubitPlace(qubit);
    }

    /** The place of the topmost of some qubits, and of those the leftmost. */
    public Place cornerOf(List<Integer> qubits) {
        return qubits.stream()
                .map(this::placeOf)
                .min(Comparator.comparingDouble(Place::y).thenComparingDouble(Place::x))
                .orElse(new Place(0, 0));
    }

    /** The text that it was read from, with a TICK wherever one was only implied. Edits need those, or the layers would shift under them. */
    public String withTicks(String text) {
        return IntStream.range(0, program.length()).anyMatch(circuit.schedule()::followsImpliedTick)
                ? ImpliedTicks.writtenInto(text, circuit.schedule()::followsImpliedTick)
                : text;
    }

    /** By qubit, where it is drawn. */
    public Map<Integer, Place> places() {
        return Arrays.stream(program.qubits()).boxed().collect(Collectors.toMap(qubit -> qubit, this::placeOf));
    }

    private static List<Long> offset(Place from, Place to) {
        return List.of(Math.round(GRAIN * (to.x() - from.x())), Math.round(GRAIN * (to.y() - from.y())));
    }

    /** The qubit that is to another as the second of two places is to the first. */
    public Optional<Integer> shifted(int qubit, Place from, Place to) {
        Place own = placeOf(qubit);
        return Optional.ofNullable(qubitAtPlace.get().get(offset(from, new Place(own.x() + to.x(), own.y() + to.y()))));
    }

    public Optional<Integer> qubitNear(Place place, double reach) {
        ToDoubleFunction<Integer> distance = qubit ->
                Math.hypot(placeOf(qubit).x() - place.x(), placeOf(qubit).y() - place.y());
        return Arrays.stream(program.qubits())
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(qubit -> distance.applyAsDouble(qubit) <= reach);
    }

    private int[] ticksOf(int round) {
        return IntStream.range(0, layerCount())
                .filter(tick -> moment(tick).round() == round)
                .toArray();
    }

    /**
     * The layers of other rounds that have the same gates. A circuit may run them both on its way to a measurement and
     * on its way back, so those count that also have a like neighbour on the same side, and a mirror image never does.
     * Where a round still has several, they pair off in order.
     */
    public List<Integer> repetitionsOf(int tick, Scope scope) {
        if (scope == Scope.HERE) {
            return List.of(tick);
        }
        Map<Integer, List<Integer>> byRound = IntStream.range(0, layerCount())
                .filter(other -> haveSameGates(tick, other))
                .boxed()
                .collect(Collectors.groupingBy(other -> moment(other).round(), TreeMap::new, Collectors.toList()));
        Predicate<Integer> sameWay =
                other -> other == tick || haveSameGates(tick - 1, other - 1) || haveSameGates(tick + 1, other + 1);
        Predicate<Integer> mirrored = other -> haveSameGates(tick - 1, other + 1) || haveSameGates(tick + 1, other - 1);
        List<Integer> own = byRound.getOrDefault(moment(tick).round(), List.of());
        int rank = own.stream().filter(sameWay).toList().indexOf(tick);
        return byRound.values().stream()
                .flatMap(alike -> alike.stream().anyMatch(sameWay)
                        ? alike.stream().filter(sameWay).skip(rank).limit(1)
                        : alike.stream().skip(own.indexOf(tick)).limit(1).filter(mirrored.negate()))
                .toList();
    }

    private boolean haveSameGates(int tick, int other) {
        return Math.min(tick, other) >= 0
                && Math.max(tick, other) < layerCount()
                && applications(tick) == applications(other)
                && spelling(tick).equals(spelling(other));
    }

    private int applications(int tick) {
        return gatePositions(tick)
                .map(at -> program.instruction(at).applications())
                .sum();
    }

    /** A layer's gates without their arguments and their order, for comparing it with others. */
    public Set<String> spelling(int tick) {
        return spellings.computeIfAbsent(
                tick,
                key -> gates(key).stream()
                        .map(each -> each.gate() + Target.text(each.targets()))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /**
     * The qubits that stand as this one does, itself first. Such a qubit does the same in this layer. In the round's other
     * layers it does the same or nothing, since at a boundary some gates are missing, and at least once the same.
     */
    public List<Integer> placesLike(int qubit, int tick, Scope scope) {
        if (scope != Scope.LIKE_PLACES) {
            return List.of(qubit);
        }
        Map<Integer, Action> here = actions(tick);
        List<Map<Integer, Action>> round = Arrays.stream(ticksOf(moment(tick).round()))
                .mapToObj(this::actions)
                .toList();
        IntPredicate alike = other -> {
            List<Map<Integer, Action>> shared = round.stream()
                    .filter(layer -> layer.containsKey(qubit) && layer.containsKey(other))
                    .toList();
            return Objects.equals(here.get(qubit), here.get(other))
                    && !shared.isEmpty()
                    && shared.stream().allMatch(layer -> Objects.equals(layer.get(qubit), layer.get(other)));
        };
        return IntStream.concat(
                        IntStream.of(qubit), Arrays.stream(program.qubits()).filter(alike))
                .distinct()
                .boxed()
                .toList();
    }

    private Map<Integer, Action> actions(int tick) {
        Map<Integer, Action> actions = new HashMap<>();
        for (Instruction gate : gates(tick)) {
            int[] qubits = gate.qubits();
            for (int side = 0; side < qubits.length; side++) {
                Place own = placeOf(qubits[side]);
                actions.put(
                        qubits[side],
                        new Action(
                                gate.gate(),
                                side,
                                Arrays.stream(qubits)
                                        .mapToObj(other -> offset(own, placeOf(other)))
                                        .toList()));
            }
        }
        return actions;
    }

    /** The gate moved as from one place to another, if there are qubits where it lands. */
    public Optional<Instruction> shifted(Instruction gate, Place from, Place to) {
        int[] targets = gate.targets();
        for (int i = 0; i < targets.length; i++) {
            if (Target.isQubit(targets[i])) {
                Optional<Integer> qubit = shifted(Target.value(targets[i]), from, to);
                if (qubit.isEmpty()) {
                    return Optional.empty();
                }
                targets[i] += qubit.get() - Target.value(targets[i]);
            }
        }
        return Optional.of(gate.withTargets(targets));
    }

    /** The gates, and copies at the like places as far as those have room. */
    public List<Instruction> atPlacesLike(List<Instruction> gates, int tick, Scope scope) {
        BitSet taken = new BitSet();
        List<Instruction> all = new ArrayList<>();
        Stream<Instruction> copies = gates.stream().flatMap(gate -> {
            int first = gate.qubits()[0];
            return placesLike(first, tick, scope).stream()
                    .flatMap(other -> shifted(gate, placeOf(first), placeOf(other)).stream());
        });
        Stream.concat(gates.stream(), copies).forEachOrdered(gate -> {
            BitSet own = Bits.setOf(gate.qubits());
            if (!own.intersects(taken)) {
                taken.or(own);
                all.add(gate);
            }
        });
        return all;
    }

    /** The nearest place on the grid of half units that one of the qubits lies on. */
    public Place freePlaceNear(Place wanted) {
        Place origin = program.qubitCount() == 0 ? new Place(0, 0) : placeOf(program.qubits()[0]);
        Place place = new Place(
                origin.x() + Math.round(2 * (wanted.x() - origin.x())) / 2.0,
                origin.y() + Math.round(2 * (wanted.y() - origin.y())) / 2.0);
        if (qubitNear(place, 1 / GRAIN).isPresent()) {
            throw new InputException("there is a qubit here already");
        }
        return place;
    }

    /** A new qubit at a place of the picture, in the file's own coordinates, which the picture scales and may turn. */
    public GateEdit.AddQubit qubitAt(Place place) {
        int[] placed = Arrays.stream(program.qubits())
                .filter(qubit -> program.qubitCoordinates(qubit).length >= 2)
                .toArray();
        int number = Arrays.stream(program.qubits()).max().orElse(-1) + 1;
        if (placed.length < program.qubitCount()) {
            throw new InputException(
                    "a qubit can be placed only if all the others have two coordinates. Give them some with QUBIT_COORDS");
        }
        int far = Arrays.stream(placed)
                .filter(other -> !placeOf(other).equals(placeOf(placed[0])))
                .findFirst()
                .orElse(-1);
        if (far < 0) {
            return new GateEdit.AddQubit(number, place.x(), place.y());
        }
        // Two qubits fix the scale and the turn, as the quotient of two complex numbers.
        Place drawn = placeOf(placed[0]);
        double[] written = program.qubitCoordinates(placed[0]);
        double[] step = {placeOf(far).x() - drawn.x(), placeOf(far).y() - drawn.y()};
        double[] own = {program.qubitCoordinates(far)[0] - written[0], program.qubitCoordinates(far)[1] - written[1]};
        double norm = step[0] * step[0] + step[1] * step[1];
        double along = (own[0] * step[0] + own[1] * step[1]) / norm;
        double across = (own[1] * step[0] - own[0] * step[1]) / norm;
        double x = place.x() - drawn.x();
        double y = place.y() - drawn.y();
        DoubleUnaryOperator tidy = value -> Math.round(1000 * value) / 1000.0;
        return new GateEdit.AddQubit(
                number,
                tidy.applyAsDouble(written[0] + along * x - across * y),
                tidy.applyAsDouble(written[1] + across * x + along * y));
    }
}
