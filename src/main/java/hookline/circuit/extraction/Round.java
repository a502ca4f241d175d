package hookline.circuit.extraction;

import hookline.circuit.Instruction;
import java.util.List;
import java.util.Map;

/**
 * The gates from a round's first coupling to its last.
 *
 * @param hadamards by qubit, its H gates among the layers
 * @param echoes Pauli gates among the layers, which change only signs
 */
public record Round(List<Contact> contacts, Map<Integer, List<Single>> hadamards, List<Single> echoes, Timing timing) {

    /** A gate on one qubit, with the noise that travels with it. */
    public record Single(Timing.Slot slot, Instruction gate, List<Instruction> before, List<Instruction> after) {
        Single at(Timing.Slot other) {
            return new Single(other, gate, before, after);
        }
    }

    public List<Coupling> couplings() {
        return contacts.stream().map(Contact::coupling).toList();
    }

    public int layers() {
        return contacts.stream()
                .mapToInt(contact -> contact.coupling().step())
                .max()
                .orElse(0);
    }

    /** Whether a qubit has had an odd number of the round's H gates when a layer begins. */
    public boolean isTurned(int qubit, int step) {
        return hadamards.getOrDefault(qubit, List.of()).stream()
                                .filter(gate -> gate.slot().afterStep() < step)
                                .count()
                        % 2
                == 1;
    }

    /** Whether a gate could run in another layer with every H gate left where it is. */
    public boolean suits(Contact contact, int step) {
        return isTurned(contact.coupling().ancilla(), step) == contact.ancillaTurned()
                && isTurned(contact.coupling().qubit(), step) == contact.dataTurned();
    }
}
