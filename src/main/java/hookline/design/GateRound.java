package hookline.design;

import hookline.base.InputException;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A round, gate by gate. The gates of a layer act in the order in which they are listed.
 *
 * <p>A round of checks is one way to write such a round: its first layer resets the ancillas, each step is a layer of CNOTs, and
 * its last layer measures.
 */
public record GateRound(List<List<PlacedGate>> layers, StatedParities stated) {
    public GateRound {
        layers = layers.stream().map(List::copyOf).toList();
        if (layers.isEmpty()) {
            throw new InputException("a round has at least one layer");
        }
    }

    public GateRound(List<List<PlacedGate>> layers) {
        this(layers, StatedParities.NONE);
    }

    /** An X check's ancilla is the control of its CNOTs, and a Z check's the target. X checks come first. */
    public static GateRound measuring(Code code) {
        List<List<PlacedGate>> layers = Stream.<List<PlacedGate>>generate(ArrayList::new)
                .limit(code.layers() + 2L)
                .toList();
        for (Check check : code.checksByBasis()) {
            Place ancilla = Place.of(check.site());
            layers.get(0).add(new PlacedGate(Gate.reset(check.ancillaBasis()), ancilla));
            for (Corner corner : check.order().corners()) {
                layers.get(check.order().step(corner)).add(check.gateAt(corner));
            }
            layers.get(layers.size() - 1).add(new PlacedGate(Gate.measure(check.ancillaBasis()), ancilla));
        }
        return new GateRound(layers);
    }

    /** Both at once. They start together and end together, so the shorter waits before its last layer. */
    public GateRound beside(GateRound other) {
        int count = Math.max(layers.size(), other.layers.size());
        return new GateRound(
                IntStream.range(0, count)
                        .mapToObj(layer -> Stream.concat(
                                        stretched(layer, count).stream(), other.stretched(layer, count).stream())
                                .toList())
                        .toList(),
                stated.with(other.stated));
    }

    /** One layer, when the round is drawn out to a larger number of them. */
    List<PlacedGate> stretched(int layer, int count) {
        return layer == count - 1
                ? layers.get(layers.size() - 1)
                : layer < layers.size() - 1 ? layers.get(layer) : List.of();
    }

    public Stream<PlacedGate> gates() {
        return layers.stream().flatMap(List::stream);
    }

    /** In the order of the record. */
    public List<PlacedGate> measurements() {
        return gates().filter(each -> each.gate().isMeasurement()).toList();
    }

    /** By qubit, the first gate on it. */
    public Map<Place, PlacedGate> firstGates() {
        Map<Place, PlacedGate> first = new LinkedHashMap<>();
        gates().forEach(gate -> gate.qubits().forEach(qubit -> first.putIfAbsent(qubit, gate)));
        return first;
    }

    public Set<Place> qubits() {
        return firstGates().keySet();
    }

    public GateRound withLayers(List<List<PlacedGate>> changed) {
        return new GateRound(changed, stated);
    }

    public GateRound moved(UnaryOperator<Place> move) {
        return new GateRound(
                layers.stream()
                        .map(layer ->
                                layer.stream().map(gate -> gate.moved(move)).toList())
                        .toList(),
                stated.moved(move));
    }
}
