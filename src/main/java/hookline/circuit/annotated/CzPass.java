package hookline.circuit.annotated;

import com.carrotsearch.hppc.IntArrayList;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Rewrites a design's noiseless circuit in R, M, MR, CZ and one-qubit Clifford gates.
 *
 * <p><b>Idea.</b> A CX is a CZ whose target is turned by H, and MY is M on a qubit that is turned by H_YZ. So each use of a
 * qubit only asks for a frame in which its axis is +Z. All that lies between two uses is one gate: out of the first frame,
 * through the design's own one-qubit gates, and into the second. A layer of such turns goes in when some qubit cannot wait, and
 * takes along every other that will need one.
 *
 * <p><b>Example.</b> A data qubit that meets an X check, two Z checks and an X check gets two H gates in a round, and none
 * between rounds.
 */
public final class CzPass {
    private static final Instruction TICK = new Instruction(Gate.TICK, new int[0]);
    private static final int NO_REST = -1;

    /** One use of a qubit, and the gate that it is still waiting for. */
    private record Use(int position, Gate turn) {}

    private final List<Operation> out = new ArrayList<>();
    private final IntArrayList sources = new IntArrayList();
    private final SortedMap<Integer, Deque<Use>> uses = new TreeMap<>();
    private final Schedule schedule;
    private final Circuit circuit;

    /** Where the data rests at a gate that has gone into a turn. The next instruction stands in for it. */
    private int owedRest = NO_REST;

    CzPass(Circuit original, Schedule schedule) {
        this.schedule = schedule;
        List<Instruction> all = original.unrolled();
        findUses(all);
        for (int start = 0, end; start < all.size(); start = end) {
            end = start + 1;
            while (end < all.size() && all.get(end - 1).gate() != Gate.TICK) {
                end++;
            }
            if (!onlyTurns(all, start, end)) {
                turnFor(start, end);
                for (int position = start; position < end; position++) {
                    rewrite(all.get(position), position);
                }
            }
        }
        sources.add(2 * all.size());
        circuit = new Circuit(out);
    }

    /** Whether one reset, measurement or CZ does its work, between one-qubit gates. */
    public static boolean compiles(Gate gate) {
        return gate.arity() == 1 || (gate.kind() == Gate.Kind.UNITARY && gate.couplingAxis(0) != 0 && !gate.swaps());
    }

    Circuit circuit() {
        return circuit;
    }

    Schedule schedule() {
        return new RenumberedSchedule(schedule, sources.toArray());
    }

    private boolean onlyTurns(List<Instruction> all, int start, int end) {
        return end > start + 1
                && all.get(end - 1).gate() == Gate.TICK
                && all.subList(start, end - 1).stream().allMatch(each -> OneQubitCliffords.includes(each.gate()))
                && IntStream.range(start, end).noneMatch(schedule::dataRests);
    }

    private void findUses(List<Instruction> all) {
        Map<Integer, Gate> sinceLastUse = new HashMap<>();
        for (int position = 0; position < all.size(); position++) {
            Gate gate = all.get(position).gate();
            int[] qubits = gate.isQuantum() ? all.get(position).qubits() : new int[0];
            for (int i = 0; i < qubits.length; i++) {
                Gate since = sinceLastUse.getOrDefault(qubits[i], Gate.I);
                if (OneQubitCliffords.includes(gate)) {
                    sinceLastUse.put(qubits[i], OneQubitCliffords.inTurn(since, gate));
                    continue;
                }
                Gate frame = frameFor(gate, i % 2);
                Gate turn = gate.kind() == Gate.Kind.RESET ? Gate.I : OneQubitCliffords.inTurn(since, frame);
                uses.computeIfAbsent(qubits[i], key -> new ArrayDeque<>()).add(new Use(position, turn));
                sinceLastUse.put(qubits[i], OneQubitCliffords.inTurn(beyondCz(gate), frame));
            }
        }
    }

    /** Each frame is its own inverse. The noiseless products at the ends are measured as they are. */
    private static Gate frameFor(Gate gate, int side) {
        int axis = gate.arity() == 0 ? LocalPauli.Z : gate.arity() == 1 ? gate.axis() : gate.couplingAxis(side);
        return axis == LocalPauli.X ? Gate.H : axis == LocalPauli.Y ? Gate.H_YZ : Gate.I;
    }

    /** The square root of ZZ is a CZ with an S on both qubits. */
    private static Gate beyondCz(Gate gate) {
        return switch (gate) {
            case SQRT_XX, SQRT_YY, SQRT_ZZ -> Gate.S;
            case SQRT_XX_DAG, SQRT_YY_DAG, SQRT_ZZ_DAG -> Gate.S_DAG;
            default -> Gate.I;
        };
    }

    /** The new layer counts as part of the gate layer that it serves, or else of the tick before. */
    private void turnFor(int start, int end) {
        if (uses.values().stream().anyMatch(own -> waitsBefore(own, end))) {
            turnAll(schedule.moment(start).isGateLayer() ? start : start - 1);
        }
    }

    private static boolean waitsBefore(Deque<Use> own, int end) {
        return Optional.ofNullable(own.peek())
                .filter(next -> next.turn() != Gate.I && next.position() < end)
                .isPresent();
    }

    private void turnAll(int source) {
        Map<Gate, IntArrayList> turns = new EnumMap<>(Gate.class);
        uses.forEach((qubit, own) -> {
            if (waitsBefore(own, Integer.MAX_VALUE)) {
                Use next = own.pop();
                turns.computeIfAbsent(next.turn(), key -> new IntArrayList()).add(qubit);
                own.push(new Use(next.position(), Gate.I));
            }
        });
        turns.forEach((gate, qubits) -> emit(new Instruction(gate, qubits.toArray()), source));
        emit(TICK, source);
    }

    private void rewrite(Instruction instruction, int position) {
        Gate gate = instruction.gate();
        if (OneQubitCliffords.includes(gate)) {
            owedRest = schedule.dataRests(position) ? position : owedRest;
            return;
        }
        List<Deque<Use>> own = Arrays.stream(gate.isQuantum() ? instruction.qubits() : new int[0])
                .mapToObj(qubit -> Objects.requireNonNull(uses.get(qubit)))
                .toList();
        // A layer that uses a qubit twice, in two frames, is cut in two.
        if (own.stream().anyMatch(each -> waitsBefore(each, position + 1))) {
            emit(TICK, position);
            turnAll(position);
        }
        own.forEach(Deque::pop);
        Gate plain = gate.arity() == 0
                ? gate
                : switch (gate.kind()) {
                    case UNITARY -> Gate.CZ;
                    case RESET -> Gate.R;
                    case MEASURE -> Gate.M;
                    case MEASURE_RESET -> Gate.MR;
                    default -> gate;
                };
        emit(plain == gate ? instruction : new Instruction(plain, instruction.targets()), position);
    }

    private void emit(Instruction instruction, int source) {
        out.add(instruction);
        sources.add(2 * (owedRest == NO_REST ? Math.max(0, source) : owedRest));
        owedRest = NO_REST;
    }
}
