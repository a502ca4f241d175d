package hookline.faults;

import com.carrotsearch.hppc.IntArrayList;
import hookline.algebra.Bits;
import hookline.algebra.Pauli;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Target;

/**
 * An elementary fault: a Pauli after one instruction, or one outcome flip.
 *
 * @param position the instruction's index in the unrolled circuit
 * @param tick how many TICKs come before it
 * @param application which of the instruction's qubits, pairs or products is struck
 * @param pauli a {@link LocalPauli}; 1 for an outcome flip
 */
public record Fault(Instruction instruction, int position, int tick, int application, int pauli) {
    public boolean isOutcomeFlip() {
        return instruction.outcomes() > 0;
    }

    /** The first (0) or second (1) qubit of the instruction's application. */
    public int qubit(int which) {
        return Target.value(instruction.target(application * instruction.gate().arity() + which));
    }

    /** The Pauli that strikes; the identity for an outcome flip. */
    public Pauli error() {
        IntArrayList bits = new IntArrayList();
        for (int generator = 0; generator < LocalPauli.GENERATORS && !isOutcomeFlip(); generator++) {
            if ((pauli >> generator & 1) == 1) {
                bits.add(2 * qubit(generator / 2) + generator % 2);
            }
        }
        return Pauli.positive(Bits.of(bits.toArray()));
    }

    public double probability() {
        return instruction.probability(pauli);
    }
}
