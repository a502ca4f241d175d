package hookline.circuit.edit;

import hookline.circuit.Instruction;
import java.util.List;
import java.util.Optional;

/** A change to some layers of a circuit. A layer is named by how many TICKs come before it. */
public sealed interface GateEdit {
    /** Puts each gate, which has one application, in place of whatever its qubits did. */
    record Place(List<Instruction> gates) implements GateEdit {}

    /** Removes the gates on some qubits. */
    record Delete(List<Integer> qubits) implements GateEdit {}

    /** Exchanges the two qubits of the gates on some qubits. */
    record Reverse(List<Integer> qubits) implements GateEdit {}

    /** Exchanges what some qubits do with what they do one layer later (1) or earlier (-1). Gates in their way go along. */
    record Move(List<Integer> qubits, int direction) implements GateEdit {}

    /** Puts an empty layer before it. */
    record InsertLayer() implements GateEdit {}

    /** Removes it, with its gates and its noise. */
    record DeleteLayer() implements GateEdit {}

    /** A new qubit, for the whole circuit. */
    record AddQubit(int qubit, double x, double y) implements GateEdit {}

    /** Removes qubits from the whole circuit, with their gates. A product only loses its factors on them. */
    record RemoveQubits(List<Integer> qubits) implements GateEdit {}

    /**
     * The new text, and what the user should know about it.
     *
     * @param loss present if detectors or observables listed an outcome that is gone
     */
    record Result(String text, List<String> notes, Optional<String> loss) {}

    /** Where to look once it has been made in some layers, of which one was on show. */
    default int follow(int shown, List<Integer> ticks) {
        int earlier = ticks.indexOf(shown);
        return shown
                + (this instanceof Move move
                        ? move.direction()
                        : this instanceof InsertLayer ? earlier : this instanceof DeleteLayer ? -earlier : 0);
    }

    /** Makes the change in each of the layers. */
    default Result applyTo(String text, List<Integer> ticks) {
        return new GateEditor(text).apply(this, ticks);
    }
}
