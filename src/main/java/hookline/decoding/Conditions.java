package hookline.decoding;

import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Noisiness;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a rate belongs to.
 *
 * @param gates the kinds of noisy gate on several qubits, as in "cx" or "cz, mpp"; empty for an error model
 */
public record Conditions(Noisiness noisiness, Optional<String> gates) {
    public static final String DECODER = "minimum-weight matching, uncorrelated";

    public static Conditions of(AnnotatedCircuit circuit) {
        Program program = circuit.program();
        String gates = IntStream.range(0, program.length())
                .filter(position -> program.instruction(position).gate().isQuantum()
                        && !circuit.schedule().isNoiseless(position))
                .mapToObj(position -> program.instruction(position).gate())
                .filter(gate -> gate.arity() != 1)
                .distinct()
                .map(gate -> gate.toString().toLowerCase(Locale.ROOT))
                .sorted()
                .collect(Collectors.joining(", "));
        return new Conditions(
                circuit.noisiness(),
                program.qubitCount() == 0 ? Optional.empty() : Optional.of(gates.isEmpty() ? "one-qubit" : gates));
    }

    /** The model's name, or "file" for a file's own noise. */
    public String noiseName() {
        return noisiness.added().map(noise -> Words.lowerCase(noise.model())).orElse("file");
    }

    /** Empty for a file's own noise. */
    public Optional<Double> probability() {
        return noisiness.added().map(Noise::probability);
    }

    /** "circuit noise, p = 0.001, CX gates". A sweep has no one p. */
    public String ofCircuit(boolean withProbability) {
        return (noisiness instanceof Noisiness.Added added
                        ? added.noise().describe(withProbability)
                                + (added.calibrated() ? ", the chip's own p for some parts" : "")
                        : "the file's own noise")
                + gates.map(names ->
                                ", " + (names.equals("one-qubit") ? names : names.toUpperCase(Locale.ROOT)) + " gates")
                        .orElse("");
    }

    /** All of them, as a phrase. */
    public String describe() {
        return ofCircuit(true) + "; " + DECODER;
    }
}
