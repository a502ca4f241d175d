package hookline.design.logical;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.LocalPauli;
import hookline.engine.parities.StabilizerFlow;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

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

    private static final Pattern FACTOR = Pattern.compile("([XYZ])(\\d{0,4})");

    /** Reads a flow as it is printed. The number of a lone logical qubit may be left out. */
    static Flow parse(String text) {
        String plain = text.toUpperCase(Locale.ROOT)
                .replace("→", "->")
                .replaceAll("[\\s*]", "")
                .replaceFirst("^MEASURES(.*)", "$1->")
                .replaceFirst("^PREPARES", "->");
        if (!plain.matches("[+-]?([XYZ]([1-9]\\d{0,3})?)*+->[+-]?([XYZ]([1-9]\\d{0,3})?)*+")) {
            throw new InputException(
                    Words.quoted(text) + " is not a flow like \"X1 -> Z1\", \"measures X1*X2\" or \"prepares Z1\"");
        }
        int arrow = plain.indexOf("->");
        return new Flow(
                parseLogical(plain.substring(0, arrow)),
                parseLogical(plain.substring(arrow)),
                plain.startsWith("->") ? plain.contains(">-") : plain.startsWith("-") != plain.contains(">-"),
                Bits.ZERO);
    }

    /** Whether the text of a flow gives it a plus or a minus. */
    static boolean statesSign(String text) {
        return text.replace("->", "").matches("(?s).*[+-].*");
    }

    StabilizerFlow signed() {
        return new StabilizerFlow(input, output.turned(negative ? 2 : 0), Bits.ZERO);
    }

    private static Pauli parseLogical(String text) {
        return Pauli.positive(Bits.of(FACTOR.matcher(text).results().flatMapToInt(factor -> {
            int qubit = factor.group(2).isEmpty() ? 0 : Integer.parseInt(factor.group(2)) - 1;
            return LocalPauli.bitsOn(LocalPauli.parse(factor.group(1)), qubit).stream();
        })));
    }

    /** Input and output as one vector, without the sign. Even qubits are inputs and odd ones outputs. */
    Bits vector() {
        return input.moved(qubit -> 2 * qubit)
                .bits()
                .plus(output.moved(qubit -> 2 * qubit + 1).bits());
    }

    @Override
    public String toString() {
        return spelled(qubit -> Integer.toString(qubit + 1), qubit -> Integer.toString(qubit + 1));
    }

    /** With other names for the logical qubits of the input and of the output. */
    public String spelled(IntFunction<String> inputName, IntFunction<String> outputName) {
        String sign = negative ? "-" : "";
        if (output.isIdentity()) {
            return "measures " + sign + input.spelled(inputName, "*");
        }
        return (input.isIdentity() ? "prepares " : input.spelled(inputName, "*") + " -> ")
                + sign
                + output.spelled(outputName, "*");
    }
}
