package hookline.benchmark;

import hookline.app.report.Diagnosis;
import hookline.app.sources.Import;
import hookline.circuit.NoiseModel;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.edit.GateEdit;
import hookline.circuit.edit.Sketch;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.engine.Options;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** From an edit to its answer, for a gate of a memory's text and for an order of its design. Run it with -Dtest. */
class GateEditBenchmark {
    private static double milliseconds(Supplier<CircuitSource> edit) {
        double[] times = new double[40];
        Arrays.setAll(times, run -> {
            long start = System.nanoTime();
            Diagnosis.of(edit.get(), Options.DEFAULT);
            return (System.nanoTime() - start) / 1e6;
        });
        Arrays.sort(times, times.length / 2, times.length);
        return times[3 * times.length / 4];
    }

    @Test
    void compare() {
        for (int distance : new int[] {11, 11, 25}) {
            Design design = Template.MEMORY.at(distance);
            Import text = StimFiles.exported(design, NoiseModel.CIRCUIT);
            Sketch sketch = new Sketch(text.load().annotated());
            GateEdit swap = new GateEdit.Move(
                    Arrays.stream(sketch.circuit().program().qubits()).boxed().toList(), 1);
            double order = milliseconds(() -> Designs.channel(Designs.with(Orders.SWAPPED, design)));
            double gate = milliseconds(() -> text.withText(
                            swap.applyTo(text.text(), sketch.repetitionsOf(3, Sketch.Scope.EVERY_ROUND))
                                    .text())
                    .load());
            double reading = milliseconds(text::load);
            System.out.printf(
                    Locale.ROOT,
                    "d = %d: order %.0f ms, gate %.0f ms, reading and analyzing the text alone %.0f ms%n",
                    distance,
                    order,
                    gate,
                    reading);
        }
    }
}
