package hookline.figure;

import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.figure.Surface.Font;
import java.util.List;

/** Draws gates and their qubits, for a file and for a design alike. */
record GateDrawing(CodeDrawing drawing) {
    /** One application of a gate. {@code letters} has one for each qubit of a product, and is otherwise empty. */
    record Shown(Gate gate, List<Place> places, String letters) {}

    /** The lines between the qubits of each gate: strong for one layer, and faint for a whole round. */
    void couplings(List<Shown> gates, boolean oneLayer) {
        Palette palette = drawing.palette();
        Pen pen = oneLayer
                ? Pen.solid(palette.ink(), 1.4)
                : Pen.solid(palette.faint(), 1).faded(0.35);
        gates.stream()
                .filter(gate -> gate.places().size() > 1)
                .forEach(gate -> drawing.surface().stroke(drawing.view().pixels(gate.places()), false, pen));
    }

    /** Data qubits are filled and ancillas hollow. */
    void qubit(Place place, boolean data) {
        Viewport view = drawing.view();
        double x = view.pixelX(place.x());
        double y = view.pixelY(place.y());
        double radius = view.size(0.075, 1, 7);
        drawing.surface().disc(x, y, radius, drawing.palette().ink());
        if (!data) {
            drawing.surface().disc(x, y, 0.72 * radius, drawing.palette().paper());
        }
    }

    void gate(Shown shown) {
        Gate gate = shown.gate();
        double[] at = drawing.view().pixels(shown.places());
        // In ink and paper, since the colours of X and Z belong to the checks beneath.
        int ink = drawing.palette().ink();
        int paper = drawing.palette().paper();
        if (gate == Gate.CX && at.length == 4) {
            drawing.cnot(at[0], at[1], at[2], at[3]);
            return;
        }
        // A dot is a control: both ends of a CZ, and the first of a CY.
        int dots = at.length != 4 ? 0 : gate == Gate.CZ ? 2 : gate == Gate.CY ? 1 : 0;
        for (int i = 0; i < 2 * dots; i += 2) {
            drawing.surface().disc(at[i], at[i + 1], drawing.view().size(0.095, 2, 9), ink);
        }
        double size = drawing.view().size(0.16, 5, 12);
        for (int i = 2 * dots; i < at.length; i += 2) {
            String label = gate.arity() == 0
                    ? shown.letters().substring(i / 2, i / 2 + 1)
                    : gate.name().replace("SQRT_", "√").replace("_DAG", "†");
            double width = size * (0.6 + 0.7 * label.length());
            double left = at[i] - width / 2;
            double top = at[i + 1] - 0.7 * size;
            drawing.surface().rectangle(left - 1, top - 1, width + 2, 1.4 * size + 2, ink);
            if (!gate.isMeasurement()) {
                drawing.surface().rectangle(left, top, width, 1.4 * size, paper);
            }
            drawing.surface()
                    .text(at[i], at[i + 1], label, Font.centred(size).inBold(), gate.isMeasurement() ? paper : ink);
        }
    }
}
