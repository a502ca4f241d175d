package hookline.circuit.extraction;

import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import java.util.List;

/**
 * A coupling as a file spells it.
 *
 * @param gate one application
 * @param ancillaTurned whether the gate needs an odd number of the round's H gates before it, on that qubit
 * @param before what travels with the gate: its noise, and H gates that wrap it within its layer
 */
public record Contact(
        Coupling coupling,
        Instruction gate,
        boolean ancillaTurned,
        boolean dataTurned,
        List<Instruction> before,
        List<Instruction> after) {
    /** The axis along which the gate couples to one of its two qubits, as it is spelt and wrapped. */
    private int axisAsSpelt(int qubit) {
        boolean wrapped = before.stream().anyMatch(each -> each.gate() == Gate.H && each.target(0) == qubit);
        return Coupling.turned(gate.gate().couplingAxis(gate.target(0) == qubit ? 0 : 1), wrapped);
    }

    /** That on the ancilla, as the round begins. */
    public int ancillaAxis() {
        return Coupling.turned(axisAsSpelt(coupling.ancilla()), ancillaTurned);
    }

    public boolean isTurned(int qubit) {
        return qubit == coupling.ancilla() ? ancillaTurned : dataTurned;
    }
}
