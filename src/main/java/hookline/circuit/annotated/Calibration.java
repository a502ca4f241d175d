package hookline.circuit.annotated;

import hookline.circuit.Noise;

/** The parts of a chip that have an error probability of their own. */
public interface Calibration {
    Calibration NONE = (qubits, general) -> general;

    /** What takes the place of the general noise for one qubit, or for a gate on two. */
    Noise on(int[] qubits, Noise general);
}
