package hookline.circuit.stim;

import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** One piece of a circuit's text, just as it was written. Together they are the whole text. */
public sealed interface Statement {
    /** With its indentation, its comment and its line end. */
    String text();

    /** An instruction. */
    record Runs(String text, Instruction instruction) implements Statement {}

    /** The start of a REPEAT block. */
    record Opens(String text, int count) implements Statement {}

    /** The end of one. */
    record Closes(String text) implements Statement {}

    /** A comment or a blank line. */
    record Remark(String text) implements Statement {}

    static List<Statement> allOf(String text) {
        Deque<Instruction> instructions = new ArrayDeque<>();
        collect(CircuitReader.parse(text).operations(), instructions);
        List<Statement> statements = new ArrayList<>();
        for (String whole : text.split("(?<=\n)", -1)) {
            for (String own : Line.statements(whole)) {
                Line line = Line.parse(0, own.replace('\u00A0', ' '));
                statements.add(
                        line.startsBlock()
                                ? new Opens(own, line.repetitions())
                                : line.closes()
                                        ? new Closes(own)
                                        : line.name().isEmpty()
                                                ? new Remark(own)
                                                : new Runs(own, instructions.remove()));
            }
        }
        return statements;
    }

    private static void collect(List<Operation> block, Deque<Instruction> instructions) {
        for (Operation operation : block) {
            if (operation instanceof Instruction instruction) {
                instructions.add(instruction);
            } else if (operation instanceof Operation.Repeat repeat) {
                collect(repeat.body(), instructions);
            }
        }
    }
}
