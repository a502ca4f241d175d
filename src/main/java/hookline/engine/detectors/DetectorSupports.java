package hookline.engine.detectors;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.circuit.Circuit;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.Operation;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Layout;
import hookline.engine.faults.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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
        Map<Integer, Integer> layerEndingAt = new HashMap<>();
        for (int i = 0; i < gates.length; i++) {
            layerEndingAt.putIfAbsent(gates[0], 0);
            if (i + 1 == gates.length
                    || circuit.moment(gates[i + 1]).step()
                            != circuit.moment(gates[i]).step()) {
                layerEndingAt.put(gates[i] + 1, circuit.moment(gates[i]).step());
            }
        }
        // A fault on every qubit at each of those moments shows who watches it. The file's own noise is left out.
        List<Operation> withTestNoise = new ArrayList<>();
        Map<Integer, Integer> layerOfNoise = new HashMap<>();
        for (int position = 0; position < program.length(); position++) {
            if (layerEndingAt.containsKey(position)) {
                layerOfNoise.put(withTestNoise.size(), layerEndingAt.get(position));
                withTestNoise.add(new Instruction(Gate.DEPOLARIZE1, program.qubits(), Noise.DEFAULT_PROBABILITY));
            }
            Instruction instruction = program.instruction(position);
            if (!instruction.gate().isNoise() || instruction.outcomes() > 0) {
                withTestNoise.add(instruction);
            }
        }
        Faults.Unchecked faults = Faults.unchecked(new Program(new Circuit(withTestNoise)));
        List<Set<Pauli>> byLayer = new ArrayList<>(Collections.nCopies(circuit.layers(round) + 1, Set.of()));
        layerOfNoise.forEach((position, layer) -> byLayer.set(layer, watching(faults, position)));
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
    private static Set<Pauli> watching(Faults.Unchecked unchecked, int position) {
        Faults faults = unchecked.faults();
        Instruction noise = faults.program().instruction(position);
        Map<Integer, IntArrayList> bits = new TreeMap<>();
        for (int i = 0; i < noise.targetCount(); i++) {
            for (Basis error : Basis.values()) {
                int bit = error.other().bit(noise.target(i));
                faults.effectOf(new Fault(noise, position, 0, i, 1 << error.bit(0))).detectors().stream()
                        .forEach(detector -> bits.computeIfAbsent(detector, key -> new IntArrayList())
                                .add(bit));
            }
        }
        unchecked.clashes().forEach(clash -> clash.random().detectors().stream().forEach(bits::remove));
        return bits.values().stream()
                .map(each -> Pauli.positive(Bits.of(each.toArray())))
                .filter(each -> each.qubits().length > 1)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Layer 0 stands for the whole round. */
    public Set<Pauli> at(int layer) {
        return layer > 0 && layer < byLayer.size() ? byLayer.get(layer) : compact;
    }
}
