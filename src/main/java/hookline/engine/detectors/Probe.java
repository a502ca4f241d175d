package hookline.engine.detectors;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.Circuit;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.Operation;
import hookline.circuit.Program;
import hookline.engine.faults.Effect;
import hookline.engine.faults.Faults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** What errors would flip at some moments of a circuit, whatever its own noise, and whether or not its parities hold. */
final class Probe {
    private final Program program;
    private final Faults faults;
    private final Bits random;

    /** For each moment, where its test noise stands in the circuit that was swept. */
    private final Map<Integer, Integer> noiseAt = new HashMap<>();

    /** A moment is just before the instruction at a position, or the circuit's end. */
    Probe(Program program, IntPredicate moments) {
        this.program = program;
        Instruction noise = new Instruction(Gate.DEPOLARIZE1, program.qubits(), Noise.DEFAULT_PROBABILITY);
        List<Operation> probed = new ArrayList<>();
        for (int position = 0; position <= program.length(); position++) {
            if (moments.test(position)) {
                noiseAt.put(position, probed.size());
                probed.add(noise);
            }
            if (position < program.length() && matters(program.instruction(position))) {
                probed.add(program.instruction(position));
            }
        }
        Faults.Unchecked unchecked = Faults.unchecked(new Program(new Circuit(probed)));
        faults = unchecked.faults();
        random = Bits.of(unchecked.clashes().stream()
                .flatMapToInt(clash -> clash.random().detectors().stream())
                .distinct());
    }

    boolean isRandom(int detector) {
        return random.contains(detector);
    }

    /** Noise has no say in whether a parity holds, unless it adds to the record. */
    static boolean matters(Instruction instruction) {
        return !instruction.gate().isNoise() || instruction.outcomes() > 0;
    }

    Effect effectOf(int moment, int qubit, Basis error) {
        int position = Objects.requireNonNull(noiseAt.get(moment));
        return faults.effectOf(
                new Fault(faults.program().instruction(position), position, 0, program.slot(qubit), 1 << error.bit(0)));
    }

    /** The Pauli that each of some parities watches. {@code flipped} gives the numbers of those that an effect flips. */
    SortedMap<Integer, Pauli> watching(int moment, Function<Effect, Bits> flipped) {
        Map<Integer, IntArrayList> bits = new HashMap<>();
        for (int qubit : program.qubits()) {
            for (Basis error : Basis.values()) {
                flipped.apply(effectOf(moment, qubit, error)).stream()
                        .forEach(parity -> bits.computeIfAbsent(parity, key -> new IntArrayList())
                                .add(error.other().bit(qubit)));
            }
        }
        SortedMap<Integer, Pauli> watched = new TreeMap<>();
        bits.forEach((parity, own) -> watched.put(parity, Pauli.positive(Bits.of(own.toArray()))));
        return watched;
    }
}
