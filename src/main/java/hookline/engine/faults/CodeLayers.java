package hookline.engine.faults;

import hookline.base.Cancellation;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The one layer of each round at which the qubits hold the code, found without asking which of them are data.
 *
 * <p><b>Idea.</b> A mid-cycle circuit folds its checks onto single qubits, reads those, and unfolds them with the same
 * gates in reverse. So the code is whole again once the gates since the last layer have been retraced. An ordinary round
 * retraces nothing, and then its layer lies before its first gate. One more layer follows the last round. If the circuit
 * begins with a whole round and not with a fold, retracing all of it would pass the code by, so there it stops half-way.
 *
 * <p><b>Invariant.</b> If a gate lies before the layer, so does every earlier gate of the round on its qubits. Only the
 * order of gates and measurements counts, so ticks, one-qubit gates, numbers and coordinates change nothing.
 *
 * <p><b>Example.</b> In {@code CX 0 1; MR 1; CX 0 1; CX 2 0; MR 2}, the second round begins by retracing the first. Its
 * layer lies between {@code CX 0 1} and {@code CX 2 0}.
 *
 * <p><b>Source.</b> The mid-cycle state is that of McEwen, Bacon and Gidney, arXiv:2302.02192.
 */
final class CodeLayers {
    private static final int NONE = -1;

    /** A gate or a measurement on several qubits. */
    private static final class Step {
        final int position;
        final int[] slots;
        final boolean isPairGate;
        boolean precedesLayer;

        Step(int position, int[] slots, boolean isPairGate) {
            this.position = position;
            this.slots = slots;
            this.isPairGate = isPairGate;
        }
    }

    private final AnnotatedCircuit circuit;
    private final Program program;
    private final List<Step> steps = new ArrayList<>();

    /** By slot, while reading: the index of its last step, and the position of its last measurement since. */
    private final int[] lastStep;

    private final int[] measuredAt;

    /** The positions of the measurements after which a gate is retraced. */
    private final BitSet folds = new BitSet();

    /** The slots that noise or a noisy layer touches, which leaves out a channel's reference qubits. */
    private final BitSet live = new BitSet();

    /** By slot: just after its last step, or if it has none where noise last strikes it. */
    private final int[] afterLastRound;

    private final Map<Integer, BitSet> layers = new TreeMap<>();

    private CodeLayers(AnnotatedCircuit circuit) {
        this.circuit = circuit;
        program = circuit.program();
        lastStep = bySlot(NONE);
        measuredAt = bySlot(NONE);
        afterLastRound = bySlot(program.length());
        for (int position = 0; position < program.length(); position++) {
            Cancellation.check();
            read(position);
        }
        List<List<Step>> rounds = rounds();
        for (int i = 0; i < rounds.size(); i++) {
            Cancellation.check();
            if (i > 0) {
                retrace(rounds.get(i - 1), rounds.get(i));
                if (i + 1 < rounds.size() && isWholeRound(rounds.get(i - 1), rounds.get(i))) {
                    stopHalfWay(rounds.get(i));
                }
            }
            add(layerOf(rounds.get(i)));
        }
        add(afterLastRound);
    }

    /** By position, the qubits that a layer crosses just before it. */
    static Map<Integer, BitSet> of(AnnotatedCircuit circuit) {
        return new CodeLayers(circuit).layers;
    }

    private int[] bySlot(int value) {
        int[] values = new int[program.qubitCount()];
        Arrays.fill(values, value);
        return values;
    }

    private void read(int position) {
        Instruction instruction = program.instruction(position);
        Gate gate = instruction.gate();
        if (!gate.isNoise() && (!gate.isQuantum() || circuit.schedule().isNoiseless(position))) {
            return;
        }
        for (int start = 0, end; start < instruction.targetCount(); start = end) {
            end = instruction.endOfApplication(start);
            int[] slots = Arrays.stream(instruction.distinctQubits(start, end))
                    .map(program::slot)
                    .toArray();
            for (int slot : slots) {
                live.set(slot);
                if (gate.isNoise() && lastStep[slot] == NONE) {
                    afterLastRound[slot] = position;
                }
            }
            if (slots.length > 1 && !gate.isNoise()) {
                take(new Step(position, slots, slots.length == 2 && !gate.isMeasurement()));
            } else if (slots.length == 1 && gate.isMeasurement()) {
                measuredAt[slots[0]] = position;
            }
        }
    }

    private void take(Step step) {
        int last = lastStep[step.slots[0]];
        boolean again =
                step.isPairGate && last != NONE && last == lastStep[step.slots[1]] && steps.get(last).isPairGate;
        for (int slot : step.slots) {
            if (again && measuredAt[slot] != NONE) {
                folds.set(measuredAt[slot]);
            }
            measuredAt[slot] = NONE;
            lastStep[slot] = steps.size();
            afterLastRound[slot] = step.position + 1;
        }
        steps.add(step);
    }

    /** The schedule's rounds, cut at each fold. It takes two folds for one round if they read different qubits. */
    private List<List<Step>> rounds() {
        List<List<Step>> rounds = new ArrayList<>();
        int before = NONE;
        for (Step step : steps) {
            if (before == NONE
                    || circuit.moment(before).round()
                            != circuit.moment(step.position).round()
                    || !folds.get(before, step.position).isEmpty()) {
                rounds.add(new ArrayList<>());
            }
            rounds.get(rounds.size() - 1).add(step);
            before = step.position;
        }
        return rounds;
    }

    /** A gate retraces the last one that is left on both its qubits. Any other step ends the retracing on its qubits. */
    private void retrace(List<Step> before, List<Step> round) {
        List<Deque<Step>> left = Stream.<Deque<Step>>generate(ArrayDeque::new)
                .limit(program.qubitCount())
                .toList();
        before.stream()
                .filter(step -> !step.precedesLayer)
                .forEach(step ->
                        Arrays.stream(step.slots).forEach(slot -> left.get(slot).push(step)));
        for (Step step : round) {
            Deque<Step> first = left.get(step.slots[0]);
            Deque<Step> second = left.get(step.slots[1]);
            step.precedesLayer = step.isPairGate
                    && !first.isEmpty()
                    && first.element().isPairGate
                    && first.element().equals(second.peek());
            if (step.precedesLayer) {
                first.pop();
                second.pop();
            } else {
                Arrays.stream(step.slots).forEach(slot -> left.get(slot).clear());
            }
        }
    }

    /** A fold alone is shorter than the round that follows it. */
    private boolean isWholeRound(List<Step> round, List<Step> next) {
        return round.stream().noneMatch(step -> step.precedesLayer)
                && Arrays.stream(chains(round)).max().orElseThrow()
                        >= Arrays.stream(chains(next)).max().orElseThrow();
    }

    private void stopHalfWay(List<Step> round) {
        List<Step> backwards = new ArrayList<>(round);
        Collections.reverse(backwards);
        int[] fromStart = chains(round);
        int[] toEnd = chains(backwards);
        for (int i = 0; i < round.size(); i++) {
            round.get(i).precedesLayer &= fromStart[i] < toEnd[round.size() - 1 - i];
        }
    }

    /** For each step, the length of the longest chain that ends with it, of steps that each share a qubit with the next. */
    private int[] chains(List<Step> round) {
        int[] reached = bySlot(0);
        int[] lengths = new int[round.size()];
        for (int i = 0; i < lengths.length; i++) {
            int[] slots = round.get(i).slots;
            lengths[i] =
                    1 + Arrays.stream(slots).map(slot -> reached[slot]).max().orElseThrow();
            for (int slot : slots) {
                reached[slot] = lengths[i];
            }
        }
        return lengths;
    }

    /** By slot, the position before which the layer crosses it. A qubit with no step is crossed as the round's first begins. */
    private int[] layerOf(List<Step> round) {
        int[] positions = bySlot(round.get(0).position);
        BitSet met = new BitSet();
        for (Step step : round) {
            for (int slot : step.slots) {
                if (step.precedesLayer) {
                    positions[slot] = step.position + 1;
                } else if (!met.get(slot)) {
                    positions[slot] = step.position;
                }
                met.set(slot);
            }
        }
        return positions;
    }

    private void add(int[] positions) {
        int[] qubits = program.qubits();
        live.stream()
                .forEach(slot -> layers.computeIfAbsent(positions[slot], key -> new BitSet())
                        .set(qubits[slot]));
    }
}
