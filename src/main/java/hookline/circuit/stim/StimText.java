package hookline.circuit.stim;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.circuit.Circuit;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import java.util.List;

/** Writes circuits in Stim's format. */
public final class StimText {
    private StimText() {}

    public static String of(Circuit circuit) {
        StringBuilder text = new StringBuilder();
        write(circuit.operations(), "", text);
        return text.toString();
    }

    private static void write(List<Operation> block, String indent, StringBuilder text) {
        for (Operation operation : block) {
            text.append(indent);
            if (operation instanceof Instruction instruction) {
                text.append(instruction);
            } else if (operation instanceof Operation.Repeat repeat) {
                text.append(repeat.tag().isEmpty() ? "REPEAT " : "REPEAT[" + repeat.tag() + "] ")
                        .append(repeat.count())
                        .append(" {\n");
                write(repeat.body(), indent + "    ", text);
                text.append(indent).append('}');
            } else if (operation instanceof Operation.Polygon polygon) {
                text.append("#!pragma POLYGON(")
                        .append(polygon.basis() == Basis.X ? "0,0.5,1" : "1,0.85,0")
                        .append(",0.25)");
                polygon.qubits().forEach(qubit -> text.append(' ').append(qubit));
            } else if (operation instanceof Operation.Pragma pragma) {
                text.append("#!pragma ").append(Words.oneLine(pragma.text()));
            } else if (operation instanceof Operation.Comment comment) {
                // The space keeps a name that starts with "!pragma" from being read as one.
                text.append("# ").append(Words.oneLine(comment.text()));
            }
            text.append('\n');
        }
    }
}
