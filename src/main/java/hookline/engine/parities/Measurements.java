package hookline.engine.parities;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * A circuit as nothing but layers of Pauli measurements on wires, numbered in order of time. A parity is a set of those numbers.
 * A design and a file each have their own way to fill it in, and all that follows is shared.
 *
 * <p>A wire is one qubit's state, from its preparation to its readout or to a round of gates. Such a round ends the wires that it
 * touches and starts new ones. It has three layers: the checks that it reads, its other flows, and the checks that it leaves.
 */
public abstract class Measurements {
    private final List<Measurement> all = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();

    /** By the index of a layer of gates, the wires that it ends. */
    private final Map<Integer, BitSet> ended = new HashMap<>();

    private int wireCount;

    /** Returns the number of the first. */
    protected final int newWires(int count) {
        wireCount += count;
        return wireCount - count;
    }

    /** Its measurements must be added next. */
    protected final Layer newLayer(Layer.Kind kind, int stageIndex, int round, int size) {
        Layer layer = new Layer(layers.size(), kind, stageIndex, round, all.size(), all.size() + size);
        layers.add(layer);
        return layer;
    }

    protected final void add(Measurement measurement) {
        all.add(measurement);
    }

    /**
     * Where a round of gates stands.
     *
     * @param before for the X or Z of a qubit, the bit of its wire before the round; likewise {@code after}
     */
    public record Setting(
            int stageIndex,
            int round,
            int firstOutcome,
            BitSet endedWires,
            IntUnaryOperator before,
            IntUnaryOperator after) {}

    protected final void addGates(RoundFlows flows, Setting setting) {
        addFlows(Layer.Kind.READ_BY_GATES, flows.read(), setting);
        ended.put(layers.size(), setting.endedWires());
        addFlows(Layer.Kind.GATES, flows.others(), setting);
        addFlows(Layer.Kind.CHECKS, flows.left(), setting);
    }

    private void addFlows(Layer.Kind kind, List<RoundFlows.Named> flows, Setting setting) {
        Layer layer = newLayer(kind, setting.stageIndex(), setting.round(), flows.size());
        for (RoundFlows.Named named : flows) {
            Pauli before = named.flow().before().substituted(setting.before());
            Pauli after = named.flow().after().substituted(setting.after());
            // What passes through is kept with its first half conjugated, so that flows commute as a Choi state's
            // stabilizers do.
            Pauli first = after.isIdentity() ? before : new Pauli(before.bits(), -before.phase());
            add(new Measurement(
                    layer,
                    first.times(after),
                    named.basis(),
                    named.place(),
                    named.flow().outcomes().map(outcome -> setting.firstOutcome() + outcome)));
        }
    }

    /** The layers that open and close a channel cannot fail. */
    public abstract boolean isNoiseless(Layer layer);

    /** Whether a check is known to be a gauge check, though its partners may not lie in the neighbouring rounds. */
    protected boolean isStatedGauge(int number) {
        return false;
    }

    public final int count() {
        return all.size();
    }

    public final Measurement get(int number) {
        return all.get(number);
    }

    public final Bits pauli(int number) {
        return all.get(number).pauli().bits();
    }

    public final Layer layerOf(int number) {
        return all.get(number).layer();
    }

    public final List<Layer> layers() {
        return layers;
    }

    /** For each round, the checks that are known after it. Those of the input and the output count too. */
    public final List<Layer> rounds() {
        return layers.stream()
                .filter(layer -> layer.kind() == Layer.Kind.CHECKS)
                .toList();
    }

    public final boolean isLeftByGates(Layer round) {
        return round.index() > 0 && layers.get(round.index() - 1).kind() == Layer.Kind.GATES;
    }

    /** The checks that a round compares with the past. They are the round's own, unless it is given as gates. */
    public final Layer readIn(Layer round) {
        return isLeftByGates(round) ? layers.get(round.index() - 2) : round;
    }

    final BitSet wiresEndedBy(Layer gates) {
        return Objects.requireNonNull(ended.get(gates.index()));
    }

    /** Whether the layer is the last round of a stage that has several. */
    public final boolean repeats(Layer layer) {
        return layer.kind() == Layer.Kind.CHECKS
                && layers.get(layer.index() - 1).kind() == Layer.Kind.CHECKS
                && layers.get(layer.index() - 1).stageIndex() == layer.stageIndex();
    }

    public final int wireCount() {
        return wireCount;
    }

    /** The product of the measurements, without its sign. */
    public final Bits product(Bits numbers) {
        return numbers.sumOf(this::pauli);
    }

    public final Place middleOf(Bits numbers) {
        return Place.middleOf(
                numbers.stream().mapToObj(number -> get(number).place()).toList());
    }

    /** The Pauli whose value a parity carries into a layer. */
    public final Bits carriedInto(Layer layer, Bits parity) {
        return product(parity.filter(number -> number < layer.first()));
    }

    /** A parity as places in the circuit's record. */
    public final Bits outcomes(Bits parity) {
        return parity.sumOf(number -> all.get(number).records());
    }

    /** The parities that hold no outcome: where gates read and leave dependent checks, both products are the same outcomes. */
    public final Span emptyParities() {
        Span empty = new Span();
        for (Layer round : ended.isEmpty() ? List.<Layer>of() : rounds()) {
            Span seen = new Span();
            for (int number = readIn(round).first(); isLeftByGates(round) && number < round.end(); number++) {
                seen.add(get(number).records().plus(pauli(number).map(bit -> -1 - bit)), number)
                        .ifPresent(empty::grow);
            }
        }
        return empty;
    }
}
