package hookline.circuit.annotated;

import hookline.circuit.Circuit;
import hookline.circuit.Program;
import java.util.List;

/** What an annotated circuit comes from: a compiled design, or a file. */
public interface CircuitSource {
    AnnotatedCircuit annotated();

    /** What was assumed or changed on the way to the circuit, in sentences for the user. */
    default List<String> notes() {
        return annotated().noisiness().notes();
    }

    default Circuit circuit() {
        return annotated().circuit();
    }

    default Program program() {
        return annotated().program();
    }
}
