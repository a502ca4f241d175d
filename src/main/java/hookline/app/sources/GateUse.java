package hookline.app.sources;

import hookline.base.Words;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Which gates a circuit runs and when, however its qubits are numbered. Noiseless layers do not count.
 *
 * @param histories for each sequence of gates that a qubit meets, how many qubits meet it
 * @param counts by name, how often each gate is applied
 * @param layers the ticks that hold gates
 */
record GateUse(Map<List<Step>, Long> histories, SortedMap<String, Integer> counts, int layers) {
    /** {@code side} tells a gate's control from its target. */
    record Step(Gate gate, int side, int layer) {}

    static GateUse of(AnnotatedCircuit circuit) {
        Map<Integer, List<Step>> byQubit = new HashMap<>();
        SortedMap<String, Integer> counts = new TreeMap<>();
        int layers = 0;
        int lastTick = -1;
        for (int position = 0; position < circuit.program().length(); position++) {
            Instruction instruction = circuit.program().instruction(position);
            Gate gate = instruction.gate();
            if (!gate.isQuantum()
                    || instruction.targetCount() == 0
                    || circuit.schedule().isNoiseless(position)) {
                continue;
            }
            layers += circuit.program().tick(position) == lastTick ? 0 : 1;
            lastTick = circuit.program().tick(position);
            counts.merge(gate.name(), instruction.applications(), Integer::sum);
            int[] qubits = instruction.qubits(0, instruction.targetCount());
            for (int i = 0; i < qubits.length; i++) {
                byQubit.computeIfAbsent(qubits[i], qubit -> new ArrayList<>())
                        .add(new Step(gate, gate.arity() == 2 && gate != Gate.CZ ? i % 2 : 0, layers));
            }
        }
        return new GateUse(
                byQubit.values().stream().collect(Collectors.groupingBy(steps -> steps, Collectors.counting())),
                counts,
                layers);
    }

    /** "72 CX, 24 H, 24 MR in 19 layers". */
    @Override
    public String toString() {
        return counts.entrySet().stream()
                        .map(each -> each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining(", "))
                + " in " + Words.count(layers, "layer");
    }
}
