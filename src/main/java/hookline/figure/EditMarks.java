package hookline.figure;

import hookline.base.lattice.Place;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.edit.Sketch;
import hookline.engine.detectors.Breakage;
import hookline.engine.detectors.Trace;
import hookline.engine.faults.Faults;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** What is drawn over a layer of a circuit while it is edited. */
public record EditMarks(CodeDrawing drawing, Sketch sketch) {
    private double[] pixels(int... qubits) {
        return drawing.view()
                .pixels(Arrays.stream(qubits)
                        .mapToObj(sketch::placeOf)
                        .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y()))
                        .toArray());
    }

    private double radius() {
        return CircuitFigure.markRadius(drawing.view());
    }

    private void outline(int[] qubits, Pen pen) {
        double[] at = pixels(qubits);
        if (qubits.length > 1) {
            drawing.surface().stroke(at, false, pen);
        }
        for (int i = 0; i < at.length; i += 2) {
            drawing.surface().ring(at[i], at[i + 1], radius(), pen);
        }
    }

    /** On a ground of its own, below a qubit, since its marks stand above it. */
    private void caption(int qubit, String text, int colour) {
        double[] at = pixels(qubit);
        caption(at[0], at[1] + radius() + 12, text, colour);
    }

    private void caption(double x, double y, String text, int colour) {
        double width = 10 + 6.6 * text.length();
        drawing.surface()
                .rectangle(
                        x - width / 2,
                        y - 9,
                        width,
                        18,
                        Palette.faded(drawing.palette().paper(), 0.9));
        drawing.surface().text(x, y, text, new Surface.Font(11, true, Surface.Anchor.MIDDLE), colour);
    }

    public void drawSelected(Collection<Integer> qubits) {
        qubits.forEach(
                qubit -> outline(new int[] {qubit}, Pen.solid(drawing.palette().accent(), 2)));
    }

    /** The gates that a click would place. The caption stands at the foot of the picture, where it hides no gate. */
    public void drawPreview(List<Instruction> gates, String text) {
        gates.forEach(
                gate -> outline(gate.qubits(), Pen.dashed(drawing.palette().accent(), 1.5)));
        caption(
                drawing.view().width() / 2,
                drawing.view().height() - 18,
                text,
                drawing.palette().accent());
    }

    /** The Pauli as letters beside its qubits, and each detector that it has flipped where that lies. */
    public void drawTrace(Trace trace) {
        trace.flipped().detectors().stream().forEach(detector -> {
            double[] place = sketch.circuit().layout().detectorPlace(detector);
            double[] at = drawing.view().pixels(place[0], place[1]);
            drawing.surface()
                    .ring(
                            at[0],
                            at[1],
                            radius() + 4,
                            Pen.solid(drawing.palette().hazardous(), 3));
        });
        for (int qubit : trace.pauli().qubits()) {
            drawing.badge(
                    beside(qubit),
                    String.valueOf(trace.pauli().letter(qubit)),
                    drawing.palette().configuration());
        }
    }

    /** To the left, clear of its own number and of that of the qubit diagonally above. */
    private Place beside(int qubit) {
        double units = radius() / drawing.view().scale();
        return new Place(
                sketch.placeOf(qubit).x() - 1.2 * units, sketch.placeOf(qubit).y() - 0.3 * units);
    }

    /** A mark on each qubit at which a parity of this round fails, and the suspect if its round or its layer is on show. */
    public void drawBreakage(Breakage breakage, int round, int layer) {
        AnnotatedCircuit circuit = sketch.circuit();
        Set<Integer> rounds = Set.of(round, round - 1);
        breakage.clashes().stream()
                .filter(clash ->
                        rounds.contains(circuit.moment(clash.position()).round()))
                .map(Faults.Clash::qubit)
                .distinct()
                .forEach(qubit ->
                        drawing.badge(beside(qubit), "!", drawing.palette().brazen()));
        breakage.suspect()
                .filter(suspect -> suspect.positions().stream()
                        .map(circuit::moment)
                        .anyMatch(moment -> moment.round() == round && (layer == 0 || moment.step() == layer)))
                .ifPresent(suspect -> {
                    int[] qubits = suspect.gate().qubits();
                    int colour = drawing.palette().brazen();
                    outline(qubits, suspect.missing() ? Pen.dashed(colour, 2.5) : Pen.solid(colour, 2.5));
                    caption(
                            Arrays.stream(qubits)
                                    .boxed()
                                    .max(Comparator.comparingDouble(
                                            qubit -> sketch.placeOf(qubit).y()))
                                    .orElseThrow(),
                            suspect.missing() ? suspect.gate().gate() + " likely missing" : "likely cause",
                            colour);
                });
    }
}
