package hookline.circuit.annotated;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A circuit in time: its rounds, and each qubit's role. A position is an index into the unrolled circuit, and stands for the
 * moment just before that instruction. The circuit's length stands for its end.
 */
public interface Schedule {
    Timeline timeline();

    Moment moment(int position);

    IntFunction<Role> rolesAt(int position);

    /** The qubits that idle if no gate touches them, in ascending order. */
    int[] qubitsInUse(int position);

    /** The data qubits that will be used again, in ascending order. */
    int[] dataQubits(int position);

    /** Whether the data's error between two rounds strikes here. That is once before each round, and once after the last. */
    boolean dataRests(int position);

    /** Whether the instruction belongs to the noiseless layers that open and close a channel. */
    boolean isNoiseless(int position);

    /**
     * Whether its author stated it, as a design does. Its rounds are then certain, and each run of a repeated block is like
     * the first. Otherwise it was inferred from the gates.
     */
    default boolean isDeclared() {
        return false;
    }

    /** Whether the instruction only helps to move data to other qubits, and so is no step of a round. */
    default boolean movesData(int position) {
        return moment(position).phase() == Moment.Phase.TRANSVERSAL;
    }

    /** Whether a layer ends just before the instruction, in a circuit that has no TICK to say so. */
    default boolean followsImpliedTick(int position) {
        return false;
    }

    /** What was taken for granted to find the roles, in sentences for the user. */
    default List<String> assumptions() {
        return List.of();
    }

    /** What shows that the qubits do not keep to the roles of data and ancillas, if anything does. */
    default Optional<String> whyRolesAreNotFixed() {
        return Optional.empty();
    }

    /** Why the roles are not known, if they are not. Faults then cannot be sorted into kinds. */
    default Optional<String> whyNoRoles() {
        return Optional.empty();
    }
}
