package hookline.figure;

import hookline.algebra.Pauli;
import hookline.channel.Story;
import hookline.circuit.Gate;
import hookline.circuit.LocalPauli;
import hookline.imported.ImportedCircuit;
import java.util.Arrays;
import java.util.List;

/** The qubits of a circuit from a file, with the couplings of one round or the gates of one of its layers. */
public record CircuitFigure(CodeDrawing drawing, ImportedCircuit circuit) {
    private static final double LABELLED_SCALE = 44;

    /** Layer 0 is the whole round. Data qubits are filled and ancillas hollow. */
    public void draw(int round, int layer) {
        List<ImportedCircuit.PlacedGate> gates = circuit.gates(round, layer);
        gates.stream()
                .filter(gate -> gate.places().size() > 1)
                .forEach(gate -> drawing.surface()
                        .stroke(
                                pixels(gate),
                                false,
                                layer == 0
                                        ? Pen.solid(
                                                drawing.palette().xCheck(),
                                                drawing.view().size(0.07, 1, 6))
                                        : Pen.solid(drawing.palette().ink(), 1.4)));
        drawQubits();
        if (layer > 0) {
            gates.forEach(this::drawGate);
        }
    }

    public void drawQubits() {
        Viewport view = drawing.view();
        Palette palette = drawing.palette();
        for (ImportedCircuit.PlacedQubit qubit : circuit.qubits()) {
            double x = view.pixelX(qubit.x());
            double y = view.pixelY(qubit.y());
            double radius = view.size(0.075, 1, 7);
            if (view.shows(qubit.x(), qubit.y())) {
                drawing.surface().disc(x, y, radius, palette.ink());
                if (!qubit.data()) {
                    drawing.surface().disc(x, y, 0.72 * radius, palette.paper());
                }
                if (view.scale() >= LABELLED_SCALE) {
                    // Between the horizontal and the diagonal, where couplings seldom run.
                    drawing.surface()
                            .text(
                                    x + radius + 9,
                                    y + 9,
                                    Integer.toString(qubit.number()),
                                    new Surface.Font(10, false, Surface.Anchor.START),
                                    palette.faint());
                }
            }
        }
    }

    private double[] pixels(ImportedCircuit.PlacedGate gate) {
        return drawing.view()
                .pixels(gate.places().stream().flatMapToDouble(Arrays::stream).toArray());
    }

    private void drawGate(ImportedCircuit.PlacedGate placed) {
        Gate gate = placed.instruction().gate();
        double[] at = pixels(placed);
        if (gate == Gate.CX && at.length == 4) {
            drawing.cnot(at[0], at[1], at[2], at[3]);
            return;
        }
        double size = drawing.view().size(0.17, 5, 12);
        for (int i = 0; i < at.length; i += 2) {
            String label = gate.arity() == 0
                    ? String.valueOf(LocalPauli.letter(placed.instruction().axis(placed.start() + i), 0))
                    : gate.name().replace("SQRT_", "√").replace("_DAG", "†");
            double width = size * (0.8 + 0.66 * label.length());
            drawing.surface()
                    .rectangle(
                            at[i] - width / 2,
                            at[i + 1] - 0.75 * size,
                            width,
                            1.5 * size,
                            gate.isMeasurement()
                                    ? drawing.palette().zCheck()
                                    : drawing.palette().xCheck());
            drawing.surface()
                    .text(
                            at[i],
                            at[i + 1],
                            label,
                            new Surface.Font(size, true, Surface.Anchor.MIDDLE),
                            drawing.palette().ink());
        }
    }

    /** Marks the qubits that faults strike, or with a layer those that they have spread to by its end. */
    public void drawStrikes(List<Story> faults, int layer) {
        for (Story story : faults.stream()
                .filter(each -> layer == 0 || each.moment().step() <= layer)
                .toList()) {
            Pauli error = layer == 0 ? story.fault().error() : circuit.spread(story.fault(), layer);
            for (int number : story.fault().error().isIdentity() ? story.fault().qubits() : error.qubits()) {
                ImportedCircuit.PlacedQubit qubit =
                        circuit.qubits().get(circuit.program().slot(number));
                drawing.surface()
                        .badge(
                                drawing.view().pixelX(qubit.x()) + 10,
                                drawing.view().pixelY(qubit.y()) - 10,
                                8,
                                error.isIdentity() ? "!" : String.valueOf(error.letter(number)),
                                drawing.palette().brazen(),
                                drawing.palette().paper());
            }
        }
    }
}
