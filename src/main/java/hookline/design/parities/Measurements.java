package hookline.design.parities;

import static java.util.Objects.requireNonNull;

import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.Stage;
import hookline.design.Subsystem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * A design as nothing but layers of Pauli measurements on {@link Wires}, numbered in order of time. A parity is a set of
 * those numbers.
 *
 * <p>A stage keeps only its first round and its last. The rounds between them repeat the same checks, so they add no parity
 * but that of each check with itself.
 */
final class Measurements {
    private final Design design;
    private final List<Measurement> all = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();

    /** By stage index, the wires while its rounds run, or once its gates are over. */
    private final List<Wires> wires = new ArrayList<>();

    private int wireCount;
    private int recorded;

    /** The first wires are the reference qubits, one for each logical qubit of the input. */
    Measurements(Design design, List<LogicalQubit> inputBasis) {
        this.design = design;
        wireCount = inputBasis.size();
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
        wireCount += qubits.size();
        return qubits.isEmpty() ? before : before.with(qubits, wireCount - qubits.size());
    }

    private Layer newLayer(Layer.Kind kind, int stageIndex, int round, int size) {
        Layer layer = new Layer(layers.size(), kind, stageIndex, round, all.size(), all.size() + size);
        layers.add(layer);
        return layer;
    }

    private void addBellPairs(List<LogicalQubit> inputBasis) {
        Layer layer = newLayer(Layer.Kind.BELL_PAIRS, Design.INPUT, 0, 2 * inputBasis.size());
        for (int logical = 0; logical < inputBasis.size(); logical++) {
            for (Basis basis : Basis.values()) {
                Pauli pair = Pauli.of(basis, logical)
                        .times(wires.get(0).pauli(basis, inputBasis.get(logical).of(basis)));
                all.add(new Measurement(layer, pair, basis, new Place(0, 0), recorded++));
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
        Layer first = addChecks(stageIndex, round);
        if (stage.rounds() > 1) {
            int count = first.end() - first.first();
            Layer last = newLayer(Layer.Kind.CHECKS, stageIndex, round + stage.rounds() - 1, count);
            recorded += (stage.rounds() - 2) * count;
            first.measurements()
                    .mapToObj(all::get)
                    .forEach(check ->
                            all.add(new Measurement(last, check.pauli(), check.basis(), check.place(), recorded++)));
        }
    }

    private void addSingles(Layer.Kind kind, int round, Map<Point, Basis> bases, Wires holding) {
        if (bases.isEmpty()) {
            return;
        }
        Layer layer = newLayer(kind, wires.size() - 1, round, bases.size());
        for (Point qubit : RecordOrder.of(bases)) {
            Basis basis = requireNonNull(bases.get(qubit));
            all.add(new Measurement(
                    layer,
                    holding.pauli(basis, List.of(qubit)),
                    basis,
                    Place.of(qubit),
                    kind == Layer.Kind.READOUT ? recorded++ : Measurement.UNRECORDED));
        }
    }

    private Layer addChecks(int stageIndex, int round) {
        List<Subsystem.Product> checks = Subsystem.at(design, stageIndex).stabilizers();
        Layer layer = newLayer(Layer.Kind.CHECKS, stageIndex, round, checks.size());
        for (Subsystem.Product check : checks) {
            all.add(new Measurement(
                    layer,
                    wires.get(stageIndex).pauli(check.basis(), check.qubits()),
                    check.basis(),
                    check.place(),
                    recorded++));
        }
        return layer;
    }

    Design design() {
        return design;
    }

    int count() {
        return all.size();
    }

    Measurement get(int number) {
        return all.get(number);
    }

    Bits pauli(int number) {
        return all.get(number).pauli().bits();
    }

    Layer layerOf(int number) {
        return all.get(number).layer();
    }

    List<Layer> layers() {
        return layers;
    }

    /** The layers of checks, those of the input and the output too. */
    List<Layer> rounds() {
        return layers.stream()
                .filter(layer -> layer.kind() == Layer.Kind.CHECKS)
                .toList();
    }

    /** Whether the layer is the last round of a stage that has several. */
    boolean repeats(Layer layer) {
        return layer.kind() == Layer.Kind.CHECKS
                && layers.get(layer.index() - 1).kind() == Layer.Kind.CHECKS
                && layers.get(layer.index() - 1).stageIndex() == layer.stageIndex();
    }

    /** The layers that open and close the channel cannot fail. */
    boolean isNoiseless(Layer layer) {
        return layer.stageIndex() == Design.INPUT || layer.stageIndex() == design.outputIndex();
    }

    Wires wires(int stageIndex) {
        return wires.get(stageIndex);
    }

    int wireCount() {
        return wireCount;
    }

    /** The product of the measurements, without its sign. */
    Bits product(Bits numbers) {
        return numbers.sumOf(this::pauli);
    }

    Place middleOf(Bits numbers) {
        return Place.middleOf(
                numbers.stream().mapToObj(number -> get(number).place()).toList());
    }

    /** The Pauli whose value a parity carries into a layer. */
    Bits carriedInto(Layer layer, Bits parity) {
        return product(parity.filter(number -> number < layer.first()));
    }

    /** A parity as places in the circuit's record. */
    Bits outcomes(Bits parity) {
        return parity.filter(number -> all.get(number).record() != Measurement.UNRECORDED)
                .map(number -> all.get(number).record());
    }
}
