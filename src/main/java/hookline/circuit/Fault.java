package hookline.circuit;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;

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
        return instruction.gate().isMeasurement() || instruction.gate() == Gate.MPAD;
    }

    /** The first (0) or second (1) qubit of the instruction's application. */
    public int qubit(int which) {
        return Target.value(instruction.target(application * instruction.gate().arity() + which));
    }

    /** All the qubits of the instruction's application. */
    public int[] qubits() {
        int start = application * instruction.gate().arity();
        for (int skipped = 0; instruction.gate().arity() == 0 && skipped < application; skipped++) {
            start = instruction.endOfApplication(start);
        }
        return instruction.qubits(start, instruction.endOfApplication(start));
    }

    /** The Pauli that strikes; the identity for an outcome flip. */
    public Pauli error() {
        if (instruction.gate().kind() == Gate.Kind.CORRELATED) {
            return instruction.product(0, instruction.targetCount());
        }
        Bits bits = Bits.ZERO;
        for (int side = 0; side < instruction.gate().arity() && !isOutcomeFlip(); side++) {
            bits = bits.plus(LocalPauli.bitsOn(LocalPauli.on(pauli, side), qubit(side)));
        }
        return Pauli.positive(bits);
    }

    public double probability() {
        return instruction.probability(pauli);
    }
}
