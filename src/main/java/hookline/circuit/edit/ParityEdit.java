package hookline.circuit.edit;

import hookline.base.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Target;
import hookline.circuit.stim.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A change to the detectors and observables of a circuit's text. Parities are sets of outcomes, numbered in the order of
 * the record.
 *
 * @param dropped the numbers of the detectors that go
 * @param added new detectors
 * @param included by observable, the outcomes to add to it or take from it
 */
public record ParityEdit(Bits dropped, List<Bits> added, Map<Integer, Bits> included) {
    /** {@code placeOf} gives a qubit's coordinates, where a new detector that ends on it is put. */
    public String applyTo(String text, IntFunction<double[]> placeOf) {
        Script script = new Script(text);
        List<Row> detectors = script.rows().filter(row -> row.is(Gate.DETECTOR)).toList();
        Set<Row> gone = dropped.stream().mapToObj(detectors::get).collect(Collectors.toSet());
        for (List<Row> rows : script.layers) {
            Layer layer = new Layer(rows);
            Map<Integer, Row.Use> measured = rows.stream()
                    .flatMap(row -> row.uses.stream())
                    .filter(use -> use.outcome != Row.NO_OUTCOME)
                    .collect(Collectors.toMap(use -> use.outcome, use -> use));
            // The time is that of the layer's other detectors, as the file spells it.
            double time = rows.stream()
                    .filter(row -> row.is(Gate.DETECTOR))
                    .map(row -> row.instruction().orElseThrow())
                    .filter(each -> each.argumentCount() > 2)
                    .mapToDouble(each -> each.argument(2))
                    .findFirst()
                    .orElse(0);
            for (Bits parity : added) {
                Row.Use last = measured.get(parity.last());
                if (last != null) {
                    double[] at = last.qubits().length == 0 ? new double[0] : placeOf.apply(last.qubits()[0]);
                    append(
                            layer,
                            new Instruction(
                                    Gate.DETECTOR, new int[0], at.length < 2 ? at : new double[] {at[0], at[1], time}),
                            parity);
                }
            }
            new TreeMap<>(included).forEach((observable, parity) -> {
                Bits own = parity.filter(measured::containsKey);
                if (!own.isZero()) {
                    append(layer, new Instruction(Gate.OBSERVABLE_INCLUDE, new int[0], observable.doubleValue()), own);
                }
            });
            rows.removeIf(gone::contains);
        }
        return script.writer().text();
    }

    /** After the layer's last outcome, and the parities that follow it. */
    private static void append(Layer layer, Instruction kind, Bits parity) {
        List<Row> rows = layer.rows();
        int at = IntStream.range(0, rows.size())
                        .filter(each -> rows.get(each).uses.stream().anyMatch(use -> use.outcome != Row.NO_OUTCOME))
                        .max()
                        .orElseThrow()
                + 1;
        while (at < rows.size()
                && rows.get(at).statement instanceof Statement.Runs
                && !rows.get(at).is(Gate.TICK)) {
            at++;
        }
        Row row = layer.insert(at, kind);
        parity.stream()
                .forEach(
                        outcome -> row.uses.add(new Row.Use(kind, new int[] {Target.record(outcome)}, Row.NO_OUTCOME)));
    }
}
