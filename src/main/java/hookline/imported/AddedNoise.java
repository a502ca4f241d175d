package hookline.imported;

import com.carrotsearch.hppc.IntArrayList;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.faults.Program;
import hookline.support.Cancellation;
import hookline.support.InputException;
import hookline.support.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Replaces a circuit's noise by one of the paper's models. Added noise has the line of the instruction that it follows. */
final class AddedNoise {
    private final Rounds rounds;
    private final Program program;
    private final Noise noise;
    private final Flattened out;
    private final int[] qubits;

    /** By slot: the first and last instruction on it. A qubit that only the noiseless layers touch is a reference, and has no last. */
    private final int[] firstUse;

    private final int[] lastUse;
    private final BitSet busy = new BitSet();
    private int position;

    private AddedNoise(Rounds rounds, Noise noise) {
        this.rounds = rounds;
        this.noise = noise;
        program = rounds.program;
        out = new Flattened(program);
        qubits = program.qubits();
        firstUse = new int[qubits.length];
        lastUse = new int[qubits.length];
        Arrays.fill(firstUse, Integer.MAX_VALUE);
        Arrays.fill(lastUse, -1);
        for (int at = 0; at < program.length(); at++) {
            Instruction instruction = program.instruction(at);
            for (int qubit :
                    instruction.gate().isQuantum() ? instruction.qubits(0, instruction.targetCount()) : new int[0]) {
                int slot = program.slot(qubit);
                firstUse[slot] = Math.min(firstUse[slot], at);
                lastUse[slot] = rounds.isBoundary(at) && lastUse[slot] < 0 ? -1 : at;
            }
        }
    }

    static Circuit replacing(Rounds rounds, Noise noise) {
        if (noise.model() == NoiseModel.PHENOMENOLOGICAL || noise.model() == NoiseModel.DIAGONAL) {
            rounds.whyNoSubsets().ifPresent(why -> {
                throw new InputException(Words.lowerCase(noise.model()) + " noise cannot be added, because " + why);
            });
        }
        AddedNoise added = new AddedNoise(rounds, noise);
        added.run();
        return added.out.circuit();
    }

    private void run() {
        int lastReading = IntStream.range(0, program.length())
                .filter(rounds::readsChecks)
                .max()
                .orElse(-1);
        int lastNoisy = IntStream.range(0, program.length())
                .filter(at -> program.instruction(at).gate().isQuantum() && !rounds.isBoundary(at))
                .max()
                .orElse(-1);
        boolean everywhere = noise.model() == NoiseModel.CIRCUIT;
        boolean closed = false;
        int roundBegun = 0;
        for (position = 0; position < program.length(); position++) {
            Cancellation.check();
            Instruction instruction = program.instruction(position);
            boolean closing = position > lastNoisy && rounds.isBoundary(position);
            if (everywhere && !closed && (instruction.gate() == Gate.TICK || (closing && !busy.isEmpty()))) {
                addIdleNoise();
            }
            closed |= closing;
            if (!everywhere && rounds.isWork(position) && rounds.round(position) > roundBegun) {
                roundBegun = rounds.round(position);
                addDataNoise(Noise.Place.DATA, position);
            }
            copy(instruction);
            if (noise.model() == NoiseModel.DIAGONAL && Rounds.entangles(instruction)) {
                addDataNoise(Noise.Place.IDLE, position);
            }
            if (!everywhere && position == lastReading) {
                addDataNoise(Noise.Place.DATA, position + 1);
            }
        }
    }

    private void copy(Instruction instruction) {
        Gate gate = instruction.gate();
        if (gate.kind() == Gate.Kind.HERALDED || gate == Gate.MPAD) {
            out.add(new Instruction(
                    instruction.origin(),
                    Gate.MPAD,
                    gate == Gate.MPAD
                            ? instruction.targets(0, instruction.targetCount())
                            : new int[instruction.outcomes()]));
        } else if (gate.isQuantum() && rounds.isBoundary(position)) {
            out.add(new Instruction(instruction.origin(), gate, instruction.targets(0, instruction.targetCount())));
        } else if (gate.isQuantum()) {
            copyInParts(instruction);
        } else if (!gate.isNoise()) {
            out.keep(instruction);
        }
    }

    /** An instruction that uses a qubit twice is cut there, so that each application gets its own noise. */
    private void copyInParts(Instruction instruction) {
        Set<Integer> used = new HashSet<>();
        int from = 0;
        for (int start = 0, end; start < instruction.targetCount(); start = end) {
            end = instruction.endOfApplication(start);
            List<Integer> own =
                    Arrays.stream(instruction.qubits(start, end)).boxed().toList();
            if (!Collections.disjoint(used, own)) {
                copyPart(instruction, from, start);
                from = start;
                used.clear();
            }
            used.addAll(own);
        }
        copyPart(instruction, from, instruction.targetCount());
    }

    /** A Pauli that a classical bit controls is done in software, and has no noise. */
    private void copyPart(Instruction instruction, int from, int to) {
        Gate gate = instruction.gate();
        double flip = gate.isMeasurement() ? noise.probabilityAt(Noise.Place.MEASUREMENT) : 0;
        out.add(new Instruction(
                instruction.origin(),
                gate,
                instruction.targets(from, to),
                flip > 0 ? new double[] {flip} : new double[0]));
        IntArrayList singles = new IntArrayList();
        IntArrayList pairs = new IntArrayList();
        for (int start = from, end; start < to && noise.model() == NoiseModel.CIRCUIT; start = end) {
            end = instruction.endOfApplication(start);
            int[] own = Arrays.stream(instruction.qubits(start, end)).distinct().toArray();
            if (own.length >= gate.arity()) {
                (own.length == 2 ? pairs : singles).add(own);
                Arrays.stream(own).forEach(qubit -> busy.set(program.slot(qubit)));
            }
        }
        add(
                gate.isMeasurement()
                        ? Noise.Place.MEASUREMENT
                        : gate.kind() == Gate.Kind.RESET ? Noise.Place.RESET : Noise.Place.ONE_QUBIT_GATE,
                singles.toArray());
        add(Noise.Place.TWO_QUBIT_GATE, pairs.toArray());
    }

    private IntStream inUse() {
        return IntStream.range(0, qubits.length)
                .filter(slot -> firstUse[slot] <= position && position <= lastUse[slot]);
    }

    private void addIdleNoise() {
        add(
                Noise.Place.IDLE,
                inUse().filter(slot -> !busy.get(slot))
                        .map(slot -> qubits[slot])
                        .toArray());
        busy.clear();
    }

    private void addDataNoise(Noise.Place place, int at) {
        add(
                place,
                IntStream.range(0, qubits.length)
                        .filter(slot -> lastUse[slot] >= position)
                        .map(slot -> qubits[slot])
                        .filter(qubit -> rounds.lives.at(qubit, at).isData())
                        .toArray());
    }

    private void add(Noise.Place place, int[] targets) {
        noise.after(place, targets)
                .ifPresent(added -> out.add(
                        added.onLine(program.instruction(position).origin().line())));
    }
}
