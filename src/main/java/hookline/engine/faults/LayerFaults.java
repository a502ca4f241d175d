package hookline.engine.faults;

import com.carrotsearch.hppc.IntHashSet;
import hookline.base.Cancellation;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The faults of the one-layer subset: those that do what a flipped outcome does, or an error on one qubit at one of the
 * {@link CodeLayers}. They are known by their effects, so it does not matter where the circuit writes its noise: X X after
 * a CNOT stands for the X before it.
 */
public final class LayerFaults {
    /** Any will do, since only the effects are read. */
    private static final double PROBABILITY = 0.01;

    /** The generator of a heralded error that is its herald. */
    private static final int HERALD = 1 << 2;

    private final Faults own;
    private final Set<Effect> wanted = new HashSet<>();
    private final Set<Effect> found = new HashSet<>();

    /** Those of the wanted effects. They turn most faults away before an effect is built. */
    private final IntHashSet hashes = new IntHashSet();

    private final char[] chosen;

    /** {@code own} are the circuit's faults. */
    public LayerFaults(AnnotatedCircuit circuit, Faults own) {
        this.own = own;
        Faults ideal = Faults.of(withNoiseAtLayers(circuit));
        ideal.forEach(ideal.all(), fault -> {
            wanted.add(ideal.effectOf(fault));
            hashes.add(ideal.hash(ideal.program().firstSite(fault.position()) + fault.application(), fault.pauli()));
        });
        wanted.remove(Effect.NONE);
        Program program = own.program();
        chosen = new char[program.siteCount()];
        for (int position = 0; position < program.length(); position++) {
            Cancellation.check();
            for (int site = program.firstSite(position); site < program.firstSite(position + 1); site++) {
                choose(program.instruction(position), site);
            }
        }
    }

    /** An error just before a qubit is measured counts as a flipped outcome, as it does in the paper's sets. */
    private static Circuit withNoiseAtLayers(AnnotatedCircuit circuit) {
        Program program = circuit.program();
        Map<Integer, BitSet> layers = CodeLayers.of(circuit);
        List<Operation> out = new ArrayList<>();
        for (int position = 0; position <= program.length(); position++) {
            BitSet crossed = layers.get(position);
            if (crossed != null) {
                out.add(new Instruction(Gate.DEPOLARIZE1, crossed.stream().toArray(), PROBABILITY));
            }
            if (position < program.length()) {
                out.addAll(withFlipsAlone(
                        program.instruction(position), circuit.schedule().isNoiseless(position)));
            }
        }
        return new Circuit(out);
    }

    private static List<Instruction> withFlipsAlone(Instruction instruction, boolean noiseless) {
        Gate gate = instruction.gate();
        if (gate.kind() == Gate.Kind.HERALDED) {
            return List.of(new Instruction(Gate.MPAD, new int[instruction.outcomes()]));
        }
        if (!gate.isMeasurement() || noiseless) {
            return gate.isNoise() ? List.of() : List.of(instruction);
        }
        Instruction flipped = instruction.withArguments(PROBABILITY);
        return gate.arity() == 1
                ? List.of(new Instruction(Gate.DEPOLARIZE1, instruction.qubits(), PROBABILITY), flipped)
                : List.of(flipped);
    }

    /** A heralded error is judged without its herald, and a false herald is a flipped outcome. */
    private void choose(Instruction instruction, int site) {
        int ignored = instruction.gate().kind() == Gate.Kind.HERALDED ? HERALD : 0;
        for (int rest = instruction.possibleFaults(); rest != 0; rest &= rest - 1) {
            int pauli = Integer.numberOfTrailingZeros(rest);
            if (pauli == ignored || isWanted(site, pauli & ~ignored)) {
                chosen[site] = (char) (chosen[site] | (1 << pauli));
            }
        }
    }

    private boolean isWanted(int site, int pauli) {
        if (!hashes.contains(own.hash(site, pauli))) {
            return false;
        }
        Effect effect = own.effectOf(site, pauli);
        if (wanted.contains(effect)) {
            found.add(effect);
            return true;
        }
        return false;
    }

    public Faults.Filter filter() {
        return (instruction, position) -> application -> chosen[own.program().firstSite(position) + application];
    }

    /** How many effects of flipped outcomes and of errors at the layers no fault of the circuit has. */
    public int missing() {
        return wanted.size() - found.size();
    }
}
