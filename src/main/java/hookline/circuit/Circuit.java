package hookline.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A stabilizer circuit with its noise, detectors and observables. */
public record Circuit(List<Operation> operations) {
    public Circuit {
        operations = List.copyOf(operations);
    }

    /** The instructions in the order in which they run. Repeated ones are shared, not copied. */
    public List<Instruction> unrolled() {
        List<Instruction> instructions = new ArrayList<>();
        forEachAsRun(operation -> {
            if (operation instanceof Instruction instruction) {
                instructions.add(instruction);
            }
        });
        return instructions;
    }

    /** The same circuit, with each instruction replaced by some others. */
    public Circuit flatMap(Function<Instruction, List<Instruction>> change) {
        List<Operation> changed = new ArrayList<>();
        for (Operation operation : operations) {
            if (operation instanceof Instruction instruction) {
                changed.addAll(change.apply(instruction));
            } else if (operation instanceof Operation.Repeat repeat) {
                changed.add(new Operation.Repeat(
                        repeat.count(), new Circuit(repeat.body()).flatMap(change).operations, repeat.tag()));
            } else {
                changed.add(operation);
            }
        }
        return new Circuit(changed);
    }

    /** Every line but the blocks themselves, as often as it runs. */
    public void forEachAsRun(Consumer<Operation> action) {
        visit(operations, action);
    }

    private static void visit(List<Operation> block, Consumer<Operation> action) {
        for (Operation operation : block) {
            if (operation instanceof Operation.Repeat repeat) {
                for (int i = 0; i < repeat.count(); i++) {
                    visit(repeat.body(), action);
                }
            } else {
                action.accept(operation);
            }
        }
    }
}
