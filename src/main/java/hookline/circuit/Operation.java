package hookline.circuit;

import hookline.base.algebra.Basis;
import java.util.List;

/** One line of a circuit, or one block. */
public sealed interface Operation
        permits Instruction, Operation.Repeat, Operation.Comment, Operation.Pragma, Operation.Polygon {
    /** A block that runs several times. */
    record Repeat(int count, List<Operation> body, String tag) implements Operation {
        public Repeat(int count, List<Operation> body) {
            this(count, body, "");
        }

        public Repeat {
            body = List.copyOf(body);
        }
    }

    /** The text that follows a '#'. */
    record Comment(String text) implements Operation {}

    /** A line for Crumble, kept as it was read. */
    record Pragma(String text) implements Operation {}

    /** The outline of a check, which only viewers read. */
    record Polygon(Basis basis, List<Integer> qubits) implements Operation {}
}
