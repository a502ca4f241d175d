package hookline.design.compiler;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.Moment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Who is what in each layer of a round. The qubits of the codes before and after it are data, and the others that it touches are
 * ancillas. Checks and gates are treated alike, so a round keeps its faults when it is opened as gates.
 *
 * @param restsAfter how many of the first layer's instructions come before the data rests
 */
record RoundTicks(List<Tick> ticks, int restsAfter) {
    /** One layer. */
    record Tick(Moment.Phase phase, int step, DeclaredSchedule.QubitRoles before, DeclaredSchedule.QubitRoles after) {}

    /** {@code data} are the qubits that hold data before the round or after it. */
    static RoundTicks of(List<List<Instruction>> layers, int[] data) {
        IntHashSet isData = IntHashSet.from(data);
        IntIntHashMap lastGates = lastGates(layers, isData);
        DeclaredSchedule.QubitRoles roles =
                DeclaredSchedule.QubitRoles.of(data, lastGates.keys().toArray());
        List<Tick> ticks = new ArrayList<>();
        boolean begun = false;
        int step = 0;
        for (List<Instruction> layer : layers) {
            int index = ticks.size();
            boolean joins = layer.stream().anyMatch(Instruction::entangles);
            begun |= joins;
            DeclaredSchedule.QubitRoles before = roles;
            if (begun) {
                roles = roles.afterLastGatesOf(Arrays.stream(lastGates.keys().toArray())
                        .filter(ancilla -> lastGates.get(ancilla) <= index)
                        .toArray());
            }
            Moment.Phase phase = joins || (index > 0 && index < layers.size() - 1)
                    ? Moment.Phase.CNOTS
                    : index == 0 ? Moment.Phase.BETWEEN_ROUNDS : Moment.Phase.READOUT;
            int[] renewed = index == 0 && !joins ? new int[0] : resetIn(layer, isData);
            ticks.add(new Tick(phase, phase == Moment.Phase.CNOTS ? ++step : 0, before, roles.renewing(renewed)));
        }
        // A data qubit that the first layer resets gets its error after that, as one that the stage prepares does.
        boolean prepares = ticks.get(0).phase() != Moment.Phase.CNOTS && resetIn(layers.get(0), isData).length > 0;
        return new RoundTicks(ticks, prepares ? layers.get(0).size() : 0);
    }

    /** By ancilla, the last layer in which a gate joins it to another qubit. */
    private static IntIntHashMap lastGates(List<List<Instruction>> layers, IntHashSet isData) {
        IntIntHashMap last = new IntIntHashMap();
        for (int index = 0; index < layers.size(); index++) {
            for (Instruction instruction : layers.get(index)) {
                boolean joins = instruction.gate().arity() != 1;
                for (int qubit : instruction.qubits()) {
                    if (!isData.contains(qubit) && (joins || !last.containsKey(qubit))) {
                        last.put(qubit, index);
                    }
                }
            }
        }
        return last;
    }

    private static int[] resetIn(List<Instruction> layer, IntHashSet isData) {
        return layer.stream()
                .filter(each ->
                        each.gate().kind() == Gate.Kind.RESET || each.gate().kind() == Gate.Kind.MEASURE_RESET)
                .flatMapToInt(each -> Arrays.stream(each.qubits()))
                .filter(isData::contains)
                .toArray();
    }
}
