package hookline.inference;

import hookline.annotated.AnnotatedCircuit;
import hookline.annotated.Layout;
import hookline.annotated.Noisiness;
import hookline.annotated.Schedule;
import hookline.circuit.Circuit;
import hookline.faults.Program;
import java.util.List;
import java.util.function.Function;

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
        Schedule schedule = new InferredSchedule(rounds);
        Function<Layout, AnnotatedCircuit> annotate =
                layout -> new AnnotatedCircuit(name, circuit, rounds::program, new Noisiness.Own(), schedule, layout);
        return annotate.apply(new InferredLayout(rounds, annotate));
    }

    /** {@code errors} is an error model, read as a circuit of noisy fixed outcomes. */
    public static AnnotatedCircuit ofErrorModel(String name, Circuit errors) {
        Program program = new Program(errors);
        ErrorModelAnnotations annotations = new ErrorModelAnnotations(program);
        return new AnnotatedCircuit(name, errors, () -> program, new Noisiness.Own(), annotations, annotations);
    }
}
