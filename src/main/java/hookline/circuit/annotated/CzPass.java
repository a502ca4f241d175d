package hookline.circuit.annotated;

import com.carrotsearch.hppc.IntArrayList;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Rewrites a design's noiseless circuit in R, M, H and CZ.
 *
 * <p><b>Idea.</b> A CX is a CZ whose target is turned by H, and RX and MX are R and M on a turned qubit. So each use of a
 * qubit only asks that it be turned or not, and H is needed just where two uses in a row differ. A layer of H goes in
 * when some qubit cannot wait, and takes along every other that will need one. The design's own H gates only change
 * what the later uses ask for.
 *
 * <p><b>Example.</b> A data qubit that meets an X check, two Z checks and an X check gets two H gates in a round, and
 * none between rounds.
 */
final class CzPass {
    /** What one use asks of a qubit. A reset needs nothing, and leaves the qubit as it says. */
    private record Use(int position, boolean turned, boolean reset) {}

    private final List<Operation> out = new ArrayList<>();
    private final IntArrayList sources = new IntArrayList();
    private final SortedMap<Integer, Deque<Use>> uses = new TreeMap<>();
    private final BitSet turned = new BitSet();
    private final Schedule schedule;
    private final Circuit circuit;

    CzPass(Circuit original, Schedule schedule) {
        this.schedule = schedule;
        List<Instruction> all = original.unrolled();
        findUses(all);
        for (int start = 0, end; start < all.size(); start = end) {
            end = start + 1;
            while (end < all.size() && all.get(end - 1).gate() != Gate.TICK) {
                end++;
            }
            if (all.get(start).gate() != Gate.H) {
                turnFor(start, end);
                for (int position = start; position < end; position++) {
                    rewrite(all.get(position), position);
                }
            }
        }
        sources.add(2 * all.size());
        circuit = new Circuit(out);
    }

    Circuit circuit() {
        return circuit;
    }

    Schedule schedule() {
        return new RenumberedSchedule(schedule, sources.toArray());
    }

    private void findUses(List<Instruction> all) {
        BitSet underH = new BitSet();
        for (int position = 0; position < all.size(); position++) {
            Instruction instruction = all.get(position);
            Gate gate = instruction.gate();
            int[] qubits = gate.isQuantum() ? instruction.qubits() : new int[0];
            for (int i = 0; i < qubits.length; i++) {
                boolean reset = gate.kind() == Gate.Kind.RESET;
                underH.set(qubits[i], !reset && underH.get(qubits[i]) != (gate == Gate.H));
                if (gate != Gate.H) {
                    uses.computeIfAbsent(qubits[i], key -> new ArrayDeque<>())
                            .add(new Use(
                                    position,
                                    underH.get(qubits[i])
                                            != (gate == Gate.RX || gate == Gate.MX || (gate == Gate.CX && i % 2 == 1)),
                                    reset));
                }
            }
        }
    }

    /** The new layer counts as part of the gate layer that it serves, or else of the tick before. */
    private void turnFor(int start, int end) {
        Map<Integer, Use> waiting = new TreeMap<>();
        uses.forEach((qubit, own) -> Optional.ofNullable(own.peek())
                .filter(next -> !next.reset() && next.turned() != turned.get(qubit))
                .ifPresent(next -> waiting.put(qubit, next)));
        if (waiting.values().stream().anyMatch(next -> next.position() < end)) {
            int source = schedule.moment(start).isGateLayer() ? start : start - 1;
            waiting.keySet().forEach(turned::flip);
            emit(
                    new Instruction(
                            Gate.H,
                            waiting.keySet().stream().mapToInt(qubit -> qubit).toArray()),
                    source);
            emit(new Instruction(Gate.TICK, new int[0]), source);
        }
    }

    private void rewrite(Instruction instruction, int position) {
        Gate gate = instruction.gate();
        for (int qubit : gate.isQuantum() ? instruction.qubits() : new int[0]) {
            turned.set(qubit, Objects.requireNonNull(uses.get(qubit)).remove().turned());
        }
        Gate own = gate == Gate.CX ? Gate.CZ : gate == Gate.RX ? Gate.R : gate == Gate.MX ? Gate.M : gate;
        emit(own == gate ? instruction : new Instruction(own, instruction.targets()), position);
    }

    private void emit(Instruction instruction, int source) {
        out.add(instruction);
        sources.add(2 * source);
    }
}
