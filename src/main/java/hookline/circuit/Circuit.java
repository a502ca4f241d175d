package hookline.circuit;

import java.util.ArrayList;
import java.util.List;

/** A stabilizer circuit with its noise, checks (detectors) and observables. */
public record Circuit(List<Operation> operations) {
    public Circuit {
        operations = List.copyOf(operations);
    }

    /** The instructions in the order in which they run. Repeated ones are shared, not copied. */
    public List<Instruction> unrolled() {
        List<Instruction> instructions = new ArrayList<>();
        unroll(operations, instructions);
        return instructions;
    }

    private static void unroll(List<Operation> block, List<Instruction> out) {
        for (Operation operation : block) {
            if (operation instanceof Instruction instruction) {
                out.add(instruction);
            } else if (operation instanceof Operation.Repeat repeat) {
                for (int i = 0; i < repeat.count(); i++) {
                    unroll(repeat.body(), out);
                }
            }
        }
    }
}
