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

    /** Gates and the rings around a qubit stay within this many pixels of it, and its number stands outside. */
    static double markRadius(Viewport view) {
        return view.size(0.19, 6, 15);
    }

    /** Whether a letter at some pixels from a qubit would touch its marks or its number. */
    static boolean crowds(Viewport view, double right, double down) {
        double reach = markRadius(view);
        return Math.hypot(right, down) < reach + 4 || (right > 0 && right < reach + 26 && Math.abs(down - 9) < 11);
    }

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
                                    x + markRadius(view) + 2,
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
        if (gate == Gate.CZ && at.length == 4) {
            for (int i = 0; i < at.length; i += 2) {
                drawing.surface()
                        .disc(
                                at[i],
                                at[i + 1],
                                drawing.view().size(0.095, 2, 9),
                                drawing.palette().ink());
            }
            return;
        }
        // In ink and paper, since the colours of X and Z belong to the detectors beneath.
        int ink = drawing.palette().ink();
        int paper = drawing.palette().paper();
        double size = drawing.view().size(0.16, 5, 12);
        for (int i = 0; i < at.length; i += 2) {
            String label = gate.arity() == 0
                    ? String.valueOf(LocalPauli.letter(placed.instruction().axis(placed.start() + i), 0))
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
