package hookline.channel;

import hookline.algebra.Bits;
import hookline.algebra.Pauli;

/**
 * One row of the logical action: a logical Pauli at the input equals one at the output, up to a sign and a parity of
 * outcomes. With no output it is measured, and with no input it is prepared.
 *
 * @param outcomes indices into the circuit's record, leaving out the noiseless layers that open the channel
 */
public record Flow(Pauli input, Pauli output, boolean negative, Bits outcomes) {
    /** "X1*Z2", with logical qubits counted from 1. */
    public static String spelled(Pauli logical) {
        return logical.spelled(qubit -> Integer.toString(qubit + 1), "*");
    }

    @Override
    public String toString() {
        String sign = negative ? "-" : "";
        if (output.isIdentity()) {
            return "measures " + sign + spelled(input);
        }
        return (input.isIdentity() ? "prepares " : spelled(input) + " -> ") + sign + spelled(output);
    }
}
