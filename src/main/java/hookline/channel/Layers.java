package hookline.channel;

import hookline.algebra.Basis;
import hookline.algebra.Pauli;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Appends layers of gates to a circuit, each with the noise that the model gives it. */
final class Layers {
    private static final Instruction TICK = new Instruction(Gate.TICK, new int[0]);

    private final Noise noise;
    private final List<Operation> operations = new ArrayList<>();

    Layers(Noise noise) {
        this.noise = noise;
    }

    List<Operation> operations() {
        return operations;
    }

    void add(Operation operation) {
        operations.add(operation);
    }

    void add(Gate gate, int[] targets, double... arguments) {
        if (targets.length > 0) {
            add(new Instruction(gate, targets, arguments));
        }
    }

    void tick() {
        add(TICK);
    }

    void measure(Basis basis, int[] targets) {
        double flip = noise.probabilityAt(Noise.Place.MEASUREMENT);
        add(Gate.measure(basis), targets, flip == 0 ? new double[0] : new double[] {flip});
    }

    private void addNoise(Noise.Place place, int[] targets) {
        noise.after(place, targets).ifPresent(this::add);
    }

    void measureWithoutNoise(List<Pauli> products) {
        if (!products.isEmpty()) {
            add(Instruction.measuring(products));
        }
    }

    /** The noise on data qubits before a round and after the last, which also covers their preparation. */
    void betweenRounds(int[] data) {
        addNoise(Noise.Place.DATA, data);
    }

    void resetAncillas(Basis basis, int[] ancillas) {
        add(Gate.reset(basis), ancillas);
        if (noise.model() == NoiseModel.CIRCUIT) {
            addNoise(Noise.Place.RESET, ancillas);
        }
    }

    /** One tick of gates. {@code live} are the qubits in use, of which {@code data} hold the data afterwards. */
    void gates(Gate gate, int[] targets, int[] live, int[] data) {
        add(gate, targets);
        if (noise.model() == NoiseModel.CIRCUIT) {
            BitSet busy = new BitSet();
            Arrays.stream(targets).forEach(busy::set);
            addNoise(
                    gate.arity() == 2
                            ? Noise.Place.TWO_QUBIT_GATE
                            : gate == Gate.R ? Noise.Place.RESET : Noise.Place.ONE_QUBIT_GATE,
                    targets);
            addNoise(
                    Noise.Place.IDLE,
                    Arrays.stream(live).filter(qubit -> !busy.get(qubit)).toArray());
        } else if (noise.model() == NoiseModel.DIAGONAL) {
            addNoise(Noise.Place.IDLE, data);
        }
        tick();
    }
}
