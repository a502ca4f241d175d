package hookline.circuit.inference;

import hookline.circuit.Circuit;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Noisiness;
import java.util.List;

/** Annotates what was read from a file. Its own noise is taken for circuit noise. */
public final class Inference {
    private Inference() {}

    public static AnnotatedCircuit ofCircuit(String name, Circuit written) {
        // Stim joins neighbouring lines of one gate, and a role can change half-way through such a line.
        Circuit circuit = written.flatMap(instruction ->
                instruction.gate().isQuantum() && instruction.gate().arity() > 0
                        ? instruction.cutAtRepeatedQubits()
                        : List.of(instruction));
        Rounds rounds = new Rounds(new Program(circuit));
        return new AnnotatedCircuit(
                name,
                circuit,
                rounds::program,
                new Noisiness.Own(),
                new InferredSchedule(rounds),
                new InferredLayout(rounds));
    }

    /** {@code errors} is an error model, read as a circuit of noisy fixed outcomes. */
    public static AnnotatedCircuit ofErrorModel(String name, Circuit errors) {
        Program program = new Program(errors);
        ErrorModelAnnotations annotations = new ErrorModelAnnotations(program);
        return new AnnotatedCircuit(name, errors, () -> program, new Noisiness.Own(), annotations, annotations);
    }
}
