package hookline.circuit.inference;

import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The MPP instructions that open and close a channel. They are those before the first entangling gate and those after the
 * last, if they could all be made at once. Failing that, they are the longest such run at the very start or end.
 */
final class BoundaryLayers {
    private BoundaryLayers() {}

    /** Their positions. */
    static BitSet of(Program program) {
        int[] quantum = IntStream.range(0, program.length())
                .filter(position -> program.instruction(position).gate().isQuantum())
                .toArray();
        BitSet boundary = leading(program, quantum);
        boundary.or(leading(
                program,
                IntStream.range(0, quantum.length)
                        .map(i -> quantum[quantum.length - 1 - i])
                        .toArray()));
        return boundary;
    }

    private static BitSet leading(Program program, int[] positions) {
        ProductLayer layer = new ProductLayer();
        BitSet beforeGates = new BitSet();
        BitSet run = new BitSet();
        boolean unbroken = true;
        for (int position : positions) {
            Instruction instruction = program.instruction(position);
            if (instruction.entangles()) {
                return beforeGates;
            }
            unbroken &= instruction.gate() == Gate.MPP;
            if (instruction.gate() == Gate.MPP) {
                if (!layer.add(instruction)) {
                    return run;
                }
                beforeGates.set(position);
                run.set(position, unbroken);
            }
        }
        return unbroken ? new BitSet() : run;
    }
}
