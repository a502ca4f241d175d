package hookline.circuit.annotated;

import java.util.OptionalDouble;

/** The parts of a chip that have an error probability of their own. */
public interface Calibration {
    Calibration NONE = qubits -> OptionalDouble.empty();

    /** What takes the place of p for one qubit, or for a gate on two. */
    OptionalDouble of(int[] qubits);
}
