package hookline.figure;

import hookline.base.lattice.Place;
import hookline.design.Code;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import java.util.List;
import java.util.stream.Stream;

/** A design's round gate by gate, over the code that holds after it. */
public record GateRoundFigure(CodeDrawing drawing, GateRound round, Code code) {
    /** What all its layers join, and the qubits that the code does not show. */
    public void drawCouplings() {
        GateDrawing gates = new GateDrawing(drawing);
        gates.couplings(shown(round.gates()), false);
        round.qubits().stream()
                .filter(qubit -> drawing.view().shows(qubit.x(), qubit.y()) && !isInCode(qubit))
                .forEach(qubit -> gates.qubit(qubit, false));
    }

    /** Counted from 1. */
    void drawLayer(int layer) {
        GateDrawing gates = new GateDrawing(drawing);
        List<GateDrawing.Shown> shown =
                shown(round.layers().get(Math.min(layer, round.layers().size()) - 1).stream());
        gates.couplings(shown, true);
        shown.forEach(gates::gate);
    }

    private boolean isInCode(Place qubit) {
        return qubit.isPoint()
                ? code.qubits().contains(qubit.point())
                : qubit.isSite() && code.checkAt(qubit.site()).isPresent();
    }

    private List<GateDrawing.Shown> shown(Stream<PlacedGate> gates) {
        return gates.filter(gate ->
                        gate.qubits().stream().anyMatch(qubit -> drawing.view().shows(qubit.x(), qubit.y())))
                .map(gate -> new GateDrawing.Shown(gate.gate(), gate.qubits(), gate.paulis()))
                .toList();
    }
}
