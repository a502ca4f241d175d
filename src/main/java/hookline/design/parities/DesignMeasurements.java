package hookline.design.parities;

import hookline.base.Cancellation;
import hookline.base.Lazy;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.Gate;
import hookline.design.Check;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.LogicalQubit;
import hookline.design.Stage;
import hookline.design.Subsystem;
import hookline.engine.parities.Layer;
import hookline.engine.parities.Measurement;
import hookline.engine.parities.Measurements;
import hookline.engine.parities.RoundFlows;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A design as {@link Measurements} on {@link Wires}.
 *
 * <p>A stage keeps only its first round and its last. The rounds between them repeat the same checks, so they add no parity but
 * that of each check with itself. A stage that has gates must have one round.
 */
final class DesignMeasurements extends Measurements {
    private final Design design;

    /** By stage index, the wires while its rounds run, or once its gates are over. */
    private final List<Wires> wires = new ArrayList<>();

    /** The wires of qubits that hold a state from one round of gates to the next, and are no data qubits of a stated code. */
    private final Map<Place, Integer> loose = new HashMap<>();

    private final Map<PlacedFlows, RoundFlows> solved = new HashMap<>();
    private final Lazy<List<Set<Place>>> usedLater = new Lazy<>(this::findUsedLater);
    private int recorded;

    /** The first wires are the reference qubits, one for each logical qubit of the input. */
    DesignMeasurements(Design design, List<LogicalQubit> inputBasis) {
        this.design = design;
        newWires(inputBasis.size());
        wires.add(started(new Wires(Map.of()), design.input().qubits()));
        addBellPairs(inputBasis);
        addChecks(Design.INPUT, 0);
        int round = 1;
        for (Stage stage : design.stages()) {
            Cancellation.check();
            Wires before = wires.get(wires.size() - 1);
            if (stage instanceof Stage.Rounds rounds) {
                addRounds(rounds, round, before);
                round += rounds.rounds();
            } else {
                wires.add(
                        stage instanceof Stage.Shift shift
                                ? before.after(shift)
                                : before.after((Stage.Hadamard) stage));
            }
        }
        wires.add(wires.get(wires.size() - 1));
        addChecks(design.outputIndex(), round);
    }

    private Wires started(Wires before, Collection<Point> qubits) {
        return qubits.isEmpty() ? before : before.with(qubits, newWires(qubits.size()));
    }

    private void addBellPairs(List<LogicalQubit> inputBasis) {
        Layer layer = newLayer(Layer.Kind.BELL_PAIRS, Design.INPUT, 0, 2 * inputBasis.size());
        for (int logical = 0; logical < inputBasis.size(); logical++) {
            for (Basis basis : Basis.values()) {
                Pauli pair = Pauli.of(basis, logical)
                        .times(wires.get(0).pauli(inputBasis.get(logical).operator(basis)));
                add(new Measurement(layer, pair, basis, new Place(0, 0), Bits.of(recorded++)));
            }
        }
    }

    private void addRounds(Stage.Rounds stage, int round, Wires before) {
        int stageIndex = wires.size();
        Wires left = stage.measured().isEmpty()
                ? before
                : before.without(stage.measured().keySet());
        wires.add(started(left, stage.prepared().keySet()));
        addSingles(Layer.Kind.READOUT, round, stage.measured(), before);
        addSingles(Layer.Kind.PREPARATION, round, stage.prepared(), wires.get(stageIndex));
        if (stage.hasGates()) {
            addGates(stage, stageIndex, round);
            return;
        }
        Layer first = addChecks(stageIndex, round);
        if (stage.rounds() > 1) {
            int count = first.end() - first.first();
            Layer last = newLayer(Layer.Kind.CHECKS, stageIndex, round + stage.rounds() - 1, count);
            recorded += (stage.rounds() - 2) * count;
            first.measurements()
                    .mapToObj(this::get)
                    .forEach(check -> add(
                            new Measurement(last, check.pauli(), check.basis(), check.place(), Bits.of(recorded++))));
        }
    }

    private void addGates(Stage.Rounds stage, int stageIndex, int round) {
        Wires before = wires.get(stageIndex);
        GateRound whole = new GateRound(stage.wholeRound(0).layers());
        Set<Place> touched = whole.qubits();
        Predicate<Place> wasData = qubit -> qubit.isPoint() && before.holds(qubit.point());
        Predicate<Place> isData =
                qubit -> qubit.isPoint() && stage.code().qubits().contains(qubit.point());
        PlacedFlows problem = new PlacedFlows(
                whole,
                chosen(touched, wasData.or(loose::containsKey)),
                chosen(touched, isData.or(usedLater.get().get(stageIndex)::contains)),
                Stream.of(stage.code(), design.codeAt(stageIndex - 1))
                        .flatMap(code -> code.checksByBasis().stream())
                        .map(Check::unscheduled)
                        .distinct()
                        .toList(),
                stage.code().checksByBasis());
        List<Place> qubits = problem.qubits();
        int[] oldX = qubits.stream()
                .mapToInt(qubit ->
                        wasData.test(qubit) ? before.bit(Basis.X, qubit.point()) : 2 * loose.getOrDefault(qubit, -1))
                .toArray();
        Wires after = started(
                before.without(qubits.stream().filter(wasData).map(Place::point).collect(Collectors.toSet())),
                qubits.stream().filter(isData).map(Place::point).toList());
        wires.set(stageIndex, after);
        loose.keySet().removeAll(touched);
        qubits.stream()
                .filter(isData.negate().and(problem.kept()::contains))
                .forEach(qubit -> loose.put(qubit, newWires(1)));
        int[] newX = qubits.stream()
                .mapToInt(qubit ->
                        isData.test(qubit) ? after.bit(Basis.X, qubit.point()) : 2 * loose.getOrDefault(qubit, -1))
                .toArray();
        BitSet ended = new BitSet();
        Arrays.stream(oldX).filter(bit -> bit >= 0).forEach(bit -> ended.set(bit / 2));
        addGates(
                solved.computeIfAbsent(problem, PlacedFlows::solve),
                new Setting(
                        stageIndex,
                        round,
                        recorded,
                        ended,
                        bit -> oldX[bit / 2] ^ (bit & 1),
                        bit -> newX[bit / 2] ^ (bit & 1)));
        recorded += whole.measurements().size();
    }

    private static Set<Place> chosen(Set<Place> qubits, Predicate<Place> test) {
        return qubits.stream().filter(test).collect(Collectors.toSet());
    }

    /** By stage index, the qubits whose next use is a gate other than a reset. Checks, shifts and preparations reset theirs. */
    private List<Set<Place>> findUsedLater() {
        Deque<Set<Place>> byStage = new ArrayDeque<>();
        Set<Place> used = new HashSet<>();
        for (int stageIndex = design.outputIndex(); stageIndex >= Design.INPUT; stageIndex--) {
            byStage.push(Set.copyOf(used));
            design.roundsAt(stageIndex).ifPresent(stage -> {
                stage.wholeRound(0).firstGates().forEach((qubit, first) -> {
                    if (first.gate().kind() == Gate.Kind.RESET) {
                        used.remove(qubit);
                    } else if (stage.hasGates()) {
                        used.add(qubit);
                    }
                });
                stage.prepared().keySet().forEach(qubit -> used.remove(Place.of(qubit)));
            });
        }
        return List.copyOf(byStage);
    }

    private void addSingles(Layer.Kind kind, int round, Map<Point, Basis> bases, Wires holding) {
        if (bases.isEmpty()) {
            return;
        }
        Layer layer = newLayer(kind, wires.size() - 1, round, bases.size());
        for (Point qubit : RecordOrder.of(bases)) {
            Basis basis = Objects.requireNonNull(bases.get(qubit));
            add(new Measurement(
                    layer,
                    new Pauli(Bits.of(holding.bit(basis, qubit)), 0),
                    basis,
                    Place.of(qubit),
                    kind == Layer.Kind.READOUT ? Bits.of(recorded++) : Bits.ZERO));
        }
    }

    private Layer addChecks(int stageIndex, int round) {
        List<Subsystem.Product> checks = Subsystem.at(design, stageIndex).stabilizers();
        Layer layer = newLayer(Layer.Kind.CHECKS, stageIndex, round, checks.size());
        for (Subsystem.Product check : checks) {
            add(new Measurement(
                    layer,
                    wires.get(stageIndex).pauli(check.operator()),
                    check.basis(),
                    check.place(),
                    Bits.of(recorded++)));
        }
        return layer;
    }

    Design design() {
        return design;
    }

    @Override
    public boolean isNoiseless(Layer layer) {
        return layer.stageIndex() == Design.INPUT || layer.stageIndex() == design.outputIndex();
    }

    Wires wires(int stageIndex) {
        return wires.get(stageIndex);
    }
}
