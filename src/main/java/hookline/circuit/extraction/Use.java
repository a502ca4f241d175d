package hookline.circuit.extraction;

import hookline.base.InputException;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import java.util.ArrayList;
import java.util.List;

/** One application of a gate, a reset or a measurement, with what {@link RoundGates} and the reader find out about it. */
final class Use {
    static final int BETWEEN_ROUNDS = -1;

    final int position;
    final Instruction gate;
    final int[] qubits;

    /** The round that it is a coupling or an inner H gate of. */
    int round = BETWEEN_ROUNDS;

    /** For a coupling: which of its qubits is the ancilla, and by side whether an odd number of inner H gates came before. */
    int ancillaSide;

    final boolean[] turned = new boolean[2];

    /** For a use between rounds, the next round that needs one of its qubits. */
    int nextRound = Integer.MAX_VALUE;

    /** For a coupling, by side, whether two H gates wrap it within its layer. */
    final boolean[] wrapped = new boolean[2];

    /** Whether it is such an H gate. Both of its lists are then one of the coupling's, which it joins too. */
    boolean wraps;

    /** The noise that travels with it. */
    List<Instruction> before = new ArrayList<>(0);

    List<Instruction> after = new ArrayList<>(1);

    Use(int position, Instruction gate) {
        this.position = position;
        this.gate = gate;
        qubits = gate.qubits();
    }

    boolean isInRound() {
        return round != BETWEEN_ROUNDS;
    }

    boolean isCoupling() {
        return isInRound() && qubits.length == 2;
    }

    /** Whether it is a Pauli gate, as dynamical decoupling puts between the layers. */
    boolean isEcho() {
        return gate.gate() == Gate.X || gate.gate() == Gate.Y || gate.gate() == Gate.Z;
    }

    void wrap(Use coupling) {
        wraps = true;
        round = coupling.round;
        before = position < coupling.position ? coupling.before : coupling.after;
        after = before;
        coupling.wrapped[coupling.sideOf(qubits[0])] = true;
    }

    int sideOf(int qubit) {
        return qubits[0] == qubit ? 0 : 1;
    }

    InputException error(String message) {
        return InputException.atLine(gate.origin().line(), message);
    }
}
