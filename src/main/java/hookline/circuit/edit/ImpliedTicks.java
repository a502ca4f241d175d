package hookline.circuit.edit;

import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Writes out the layers of a circuit that has no TICK. Nothing changes its order, so the circuit does what it did. */
final class ImpliedTicks {
    private ImpliedTicks() {}

    /** {@code startsLayer} takes positions in the circuit as it is analyzed, where a line is cut when it comes to a qubit again. */
    static String writtenInto(String text, IntPredicate startsLayer) {
        Script script = new Script(text);
        int position = 0;
        for (List<Row> layer : script.layers) {
            List<Row> rows = layer.stream().flatMap(row -> cut(row).stream()).toList();
            layer.clear();
            for (Row row : rows) {
                if (row.instruction().isPresent() && startsLayer.test(position++)) {
                    layer.add(
                            layer.size() - (endsWithFlipFor(layer, row) ? 1 : 0),
                            Row.beside(row, new Instruction(Gate.TICK, new int[0])));
                }
                layer.add(row);
            }
        }
        return script.writer().text();
    }

    private static List<Row> cut(Row row) {
        List<Instruction> parts = row.instruction()
                .filter(each -> each.gate().isQuantum() && each.gate().arity() > 0)
                .map(Instruction::cutAtRepeatedQubits)
                .orElse(List.of());
        List<Row> rows = new ArrayList<>(List.of(row));
        for (int i = parts.size() - 1; i > 0; i--) {
            List<Row.Use> tail = row.uses.subList(row.uses.size() - parts.get(i).applications(), row.uses.size());
            rows.add(1, Row.beside(row, parts.get(i)));
            rows.get(1).uses.addAll(tail);
            tail.clear();
        }
        return rows;
    }

    /** A flip just before a measurement of the same qubits is that measurement's noise, and stays in its layer. */
    private static boolean endsWithFlipFor(List<Row> rows, Row next) {
        Instruction gate = next.instruction().orElseThrow();
        return gate.gate().isMeasurement()
                && !rows.isEmpty()
                && rows.get(rows.size() - 1)
                        .instruction()
                        .filter(last ->
                                (last.gate() == Gate.X_ERROR || last.gate() == Gate.Z_ERROR) && last.hasTargetsOf(gate))
                        .isPresent();
    }
}
