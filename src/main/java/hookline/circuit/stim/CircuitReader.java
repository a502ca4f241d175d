package hookline.circuit.stim;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.Target;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Reads Stim's circuit format. Each error names its line. */
public final class CircuitReader {
    private final Blocks<Operation> blocks = new Blocks<>(this::repeat);

    /** The outcomes so far, in the first run of each open block, and where each of those blocks began. */
    private long outcomes;

    private final Deque<Long> outcomesAtStart = new ArrayDeque<>();
    private long detectors;

    /** The probability that no error of the open chain of correlated errors has happened; negative outside a chain. */
    private double chain = -1;

    private CircuitReader() {}

    public static Circuit parse(String text) {
        CircuitReader reader = new CircuitReader();
        Line.forEach(text, reader::read);
        return new Circuit(reader.blocks.finish());
    }

    private void read(Line line) {
        if (blocks.accepts(line)) {
            chain = -1;
            if (line.startsBlock()) {
                if (line.repetitions() == 0) {
                    throw new InputException("a block must repeat at least once");
                }
                outcomesAtStart.push(outcomes);
            }
        } else if (!line.name().isEmpty()) {
            Instruction instruction = instruction(line);
            blocks.add(instruction, 1 + instruction.targetCount());
        } else if (line.comment().startsWith("!pragma ")) {
            blocks.add(new Operation.Pragma(line.comment().substring("!pragma ".length())), 1);
        } else if (!line.comment().isBlank()) {
            blocks.add(new Operation.Comment(line.comment()), 1);
        }
    }

    private Operation repeat(Line start, int count, List<Operation> body) {
        outcomes += (count - 1) * (outcomes - outcomesAtStart.pop());
        return new Operation.Repeat(count, body, start.tag());
    }

    private Instruction instruction(Line line) {
        Gate gate = Gate.named(line.name())
                .orElseThrow(() -> new InputException(
                        "unknown instruction " + Words.quoted(line.name()).replace("\"", "")
                                + (line.name().matches("(?i)error|shift_detectors|logical_observable")
                                        ? ". This looks like a detector error model, whose file name must end in .dem"
                                        : "")));
        if (gate == Gate.ELSE_CORRELATED_ERROR && chain < 0) {
            throw new InputException(gate + " must directly follow E or another " + gate);
        }
        int[] targets = new int[line.targets().size()];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = target(line.targets().get(i));
        }
        double reached = gate == Gate.ELSE_CORRELATED_ERROR ? chain : 1;
        Instruction instruction = new Instruction(
                new Instruction.Origin(line.number(), line.tag(), reached, ""), gate, targets, line.argumentArray());
        GateRules.check(instruction);
        chain = gate.kind() == Gate.Kind.CORRELATED ? reached * (1 - instruction.argument(0)) : -1;
        outcomes += instruction.outcomes();
        detectors += gate == Gate.DETECTOR ? blocks.runs() : 0;
        Limits.require(detectors, Limits.MOST_DETECTORS, "detectors");
        return instruction;
    }

    private int target(String text) {
        if (text.equals("*")) {
            return Target.COMBINER;
        }
        if (text.regionMatches(true, 0, "rec[-", 0, 5) && text.endsWith("]")) {
            int lookback = Line.numberIn(text, 5, 1, Target.LARGEST);
            if (lookback == 0 || lookback > outcomes) {
                throw new InputException(text + " names no outcome: the record has " + Words.count(outcomes, "outcome")
                        + " so far, and the last is rec[-1]");
            }
            return Target.record(lookback);
        }
        if (text.regionMatches(true, 0, "sweep[", 0, 6) && text.endsWith("]")) {
            return Target.sweep(Line.numberIn(text, 6, 1, Target.LARGEST));
        }
        int start = text.length() > 1 && text.charAt(0) == '!' ? 1 : 0;
        int pauli = "XZY".indexOf(Character.toUpperCase(text.charAt(start))) + 1;
        return (start == 0 ? 0 : Target.INVERTED)
                | Target.pauli(pauli, Line.numberIn(text, start + Integer.signum(pauli), 0, Target.LARGEST));
    }
}
