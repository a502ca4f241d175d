package hookline.figure;

import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Role;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The qubits of a circuit from a file, with the couplings of one round or the gates of one of its layers. */
public record CircuitFigure(CodeDrawing drawing, AnnotatedCircuit circuit) {
    /** One application of a gate, with the places of its qubits. */
    private record PlacedGate(Instruction instruction, int start, List<Place> places) {}

    private static final double LABELLED_SCALE = 44;

    /** Layer 0 is the whole round. Data qubits are filled and ancillas hollow. */
    public void draw(int round, int layer) {
        List<PlacedGate> gates = gates(round, layer);
        Palette palette = drawing.palette();
        Pen pen = layer == 0 ? Pen.solid(palette.faint(), 1).faded(0.35) : Pen.solid(palette.ink(), 1.4);
        gates.stream()
                .filter(gate -> gate.places().size() > 1)
                .forEach(gate -> drawing.surface().stroke(drawing.view().pixels(gate.places()), false, pen));
        drawQubits(round);
        if (layer > 0) {
            gates.forEach(this::drawGate);
        }
    }

    private List<PlacedGate> gates(int round, int layer) {
        List<PlacedGate> gates = new ArrayList<>();
        for (int position :
                layer == 0 ? circuit.gatesIn(round) : circuit.positionsIn(round).toArray()) {
            Instruction instruction = circuit.program().instruction(position);
            boolean shown = layer == 0
                    || (instruction.gate().isQuantum()
                            && circuit.moment(position).step() == layer);
            for (int start = 0, end; shown && start < instruction.targetCount(); start = end) {
                end = instruction.endOfApplication(start);
                gates.add(new PlacedGate(
                        instruction,
                        start,
                        Arrays.stream(instruction.qubits(start, end))
                                .mapToObj(circuit.layout()::qubitPlace)
                                .toList()));
            }
        }
        return gates;
    }

    /** With the roles that they have at the round's first entangling gate. */
    public void drawQubits(int round) {
        IntFunction<Role> roles = circuit.schedule()
                .rolesAt(Arrays.stream(circuit.gatesIn(round))
                        .filter(position ->
                                circuit.program().instruction(position).entangles())
                        .findFirst()
                        .orElse(circuit.program().length() / 2));
        Viewport view = drawing.view();
        Palette palette = drawing.palette();
        for (int number : circuit.program().qubits()) {
            Place qubit = circuit.layout().qubitPlace(number);
            double x = view.pixelX(qubit.x());
            double y = view.pixelY(qubit.y());
            double radius = view.size(0.075, 1, 7);
            if (view.shows(qubit.x(), qubit.y())) {
                drawing.surface().disc(x, y, radius, palette.ink());
                if (!roles.apply(number).isData()) {
                    drawing.surface().disc(x, y, 0.72 * radius, palette.paper());
                }
                if (view.scale() >= LABELLED_SCALE) {
                    // Between the horizontal and the diagonal, where couplings seldom run.
                    drawing.surface()
                            .text(
                                    x + radius + 9,
                                    y + 9,
                                    Integer.toString(number),
                                    Font.leftAligned(10),
                                    palette.faint());
                }
            }
        }
    }

    private void drawGate(PlacedGate placed) {
        Gate gate = placed.instruction().gate();
        double[] at = drawing.view().pixels(placed.places());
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
                            Font.centred(size).inBold(),
                            drawing.palette().ink());
        }
    }
}
