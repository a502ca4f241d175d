package hookline.design.compiler;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.Moment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Who is what in each layer of a round. The qubits of the codes before and after it are data, and the others that it touches are
 * ancillas. Checks and gates are treated alike, so a round keeps its faults when it is opened as gates.
 */
record RoundTicks(List<Tick> ticks) {
    /**
     * One layer.
     *
     * @param restsAfter how many of its instructions come before the data rests, if it does
     */
    record Tick(
            Moment.Phase phase,
            int step,
            DeclaredSchedule.QubitRoles before,
            DeclaredSchedule.QubitRoles after,
            int restsAfter) {}

    /** {@code data} are the qubits that hold data before the round or after it. */
    static RoundTicks of(List<List<Instruction>> layers, int[] data) {
        IntHashSet isData = IntHashSet.from(data);
        IntIntHashMap lastGates = lastGates(layers, isData);
        DeclaredSchedule.QubitRoles roles =
                DeclaredSchedule.QubitRoles.of(data, lastGates.keys().toArray());
        List<Tick> ticks = new ArrayList<>();
        int restLayer = restLayer(layers);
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
            boolean between = index > 0
                    && index < layers.size() - 1
                    && layer.stream().allMatch(each -> each.gate().kind() == Gate.Kind.UNITARY);
            Moment.Phase phase = joins || between
                    ? Moment.Phase.CNOTS
                    : index == 0 ? Moment.Phase.BETWEEN_ROUNDS : Moment.Phase.READOUT;
            int[] reset = resetIn(layer, isData);
            // The rest follows any resets of data. In the first layer it stands for their noise, as for data that the
            // stage prepares.
            boolean restsLast = index == restLayer && !joins && reset.length > 0;
            ticks.add(new Tick(
                    phase,
                    phase == Moment.Phase.CNOTS ? ++step : 0,
                    before,
                    restsLast && index == 0 ? roles : roles.renewing(reset),
                    index != restLayer ? DeclaredSchedule.Tick.NO_REST : restsLast ? layer.size() : 0));
        }
        return new RoundTicks(ticks);
    }

    /** Data waits while others are measured and reset. That is between two rounds, unless gates follow on the resets within one. */
    private static int restLayer(List<List<Instruction>> layers) {
        IntPredicate joins = layer -> layers.get(layer).stream().anyMatch(Instruction::entangles);
        return IntStream.range(1, layers.size())
                .filter(layer -> !joins.test(layer)
                        && layers.get(layer).stream()
                                .anyMatch(each -> each.gate().kind() == Gate.Kind.RESET))
                .filter(layer -> IntStream.range(0, layer).anyMatch(joins)
                        && IntStream.range(layer, layers.size()).anyMatch(joins))
                .findFirst()
                .orElse(0);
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
