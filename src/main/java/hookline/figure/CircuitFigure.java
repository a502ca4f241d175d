package hookline.figure;

import hookline.base.lattice.Place;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Role;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The qubits of a circuit from a file, with the couplings of one round or the gates of one of its layers. */
public record CircuitFigure(CodeDrawing drawing, AnnotatedCircuit circuit) {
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
        List<GateDrawing.Shown> gates = gates(round, layer);
        GateDrawing marks = new GateDrawing(drawing);
        marks.couplings(gates, layer > 0);
        drawQubits(round);
        if (layer > 0) {
            gates.forEach(marks::gate);
        }
    }

    private List<GateDrawing.Shown> gates(int round, int layer) {
        List<GateDrawing.Shown> gates = new ArrayList<>();
        for (int position :
                layer == 0 ? circuit.gatesIn(round) : circuit.positionsIn(round).toArray()) {
            Instruction instruction = circuit.program().instruction(position);
            boolean shown = layer == 0
                    || (instruction.gate().isQuantum()
                            && circuit.moment(position).step() == layer);
            for (int start = 0, end; shown && start < instruction.targetCount(); start = end) {
                end = instruction.endOfApplication(start);
                gates.add(shown(instruction, start, end));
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
            if (view.shows(qubit.x(), qubit.y())) {
                new GateDrawing(drawing).qubit(qubit, roles.apply(number).isData());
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

    private GateDrawing.Shown shown(Instruction instruction, int start, int end) {
        List<Place> places = Arrays.stream(instruction.qubits(start, end))
                .mapToObj(circuit.layout()::qubitPlace)
                .toList();
        return new GateDrawing.Shown(
                instruction.gate(),
                places,
                IntStream.range(0, instruction.gate().arity() == 0 ? places.size() : 0)
                        .mapToObj(factor -> String.valueOf(LocalPauli.letter(instruction.axis(start + 2 * factor), 0)))
                        .collect(Collectors.joining()));
    }
}
