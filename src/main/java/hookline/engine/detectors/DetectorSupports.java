package hookline.engine.detectors;

import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The qubits that each detector watches, at each moment of one round: its detecting region, cut across time.
 *
 * @param byLayer those just before the round, and then those after each of its layers
 * @param compact those of the moment at which they are smallest, which shows the code's own plaquettes
 */
public record DetectorSupports(List<Set<Pauli>> byLayer, Set<Pauli> compact) {
    public static DetectorSupports of(AnnotatedCircuit circuit, int round) {
        Program program = circuit.program();
        int[] gates = circuit.gatesIn(round);
        Map<Integer, Integer> layerEndingAt = new TreeMap<>();
        for (int i = 0; i < gates.length; i++) {
            layerEndingAt.putIfAbsent(gates[0], 0);
            if (i + 1 == gates.length
                    || circuit.moment(gates[i + 1]).step()
                            != circuit.moment(gates[i]).step()) {
                layerEndingAt.put(gates[i] + 1, circuit.moment(gates[i]).step());
            }
        }
        Probe probe = new Probe(program, layerEndingAt::containsKey);
        List<Set<Pauli>> byLayer = new ArrayList<>(Collections.nCopies(circuit.layers(round) + 1, Set.of()));
        layerEndingAt.forEach((position, layer) -> byLayer.set(layer, watching(probe, position)));
        return new DetectorSupports(
                byLayer,
                byLayer.stream()
                        .filter(each -> !each.isEmpty())
                        .min(Comparator.comparingDouble(all -> all.stream()
                                .mapToDouble(each -> spread(each, circuit.layout()))
                                .sum()))
                        .orElse(Set.of()));
    }

    /** The squared distances of its qubits from their middle. */
    private static double spread(Pauli support, Layout layout) {
        List<Place> places =
                Arrays.stream(support.qubits()).mapToObj(layout::qubitPlace).toList();
        Place middle = Place.middleOf(places);
        return places.stream()
                .mapToDouble(each -> Math.pow(Math.hypot(each.x() - middle.x(), each.y() - middle.y()), 2))
                .sum();
    }

    /** A detector that is not deterministic has no region. */
    private static Set<Pauli> watching(Probe probe, int position) {
        return probe
                .watching(position, effect -> effect.detectors().filter(each -> !probe.isRandom(each)))
                .values()
                .stream()
                .filter(each -> each.qubits().length > 1)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Layer 0 stands for the whole round. */
    public Set<Pauli> at(int layer) {
        return layer > 0 && layer < byLayer.size() ? byLayer.get(layer) : compact;
    }
}
