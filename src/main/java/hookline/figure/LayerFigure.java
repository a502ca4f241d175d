package hookline.figure;

import hookline.base.lattice.Corner;
import hookline.circuit.Gate;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.PlacedGate;
import java.util.List;

/** One CNOT layer of a round of a design, which need not be valid. */
public record LayerFigure(CodeDrawing drawing, Code code, int layer) {
    public void draw() {
        Viewport view = drawing.view();
        GateDrawing gates = new GateDrawing(drawing);
        for (Check check : code.checks()) {
            for (Corner corner : Corner.ALL) {
                if (check.order().step(corner) == layer
                        && view.shows(check.site().x(), check.site().y())) {
                    PlacedGate gate = check.gateAt(corner);
                    GateDrawing.Shown shown = new GateDrawing.Shown(gate.gate(), gate.qubits(), "");
                    if (gate.gate() != Gate.CX) {
                        gates.couplings(List.of(shown), true);
                    }
                    gates.gate(shown);
                }
            }
        }
    }
}
