package hookline.circuit.edit;

import hookline.base.Cancellation;
import hookline.circuit.Gate;
import hookline.circuit.Target;
import hookline.circuit.stim.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A circuit's text, unrolled into layers that can be changed, and written back.
 *
 * <p><b>Idea.</b> Every run of a block gets rows of its own, and every outcome a fixed number. So an edit may touch one
 * run, or move a measurement, and need not care who looks back at it. Writing counts the lookbacks afresh, and folds the
 * runs that come out alike into a block again. A row that was not changed is written as it was read.
 *
 * <p><b>Example.</b> Changing the third run of {@code REPEAT 6} gives {@code REPEAT 2}, that run, and {@code REPEAT 3}.
 */
final class Script {
    /** Each ends with its TICK, but for the last. */
    final List<List<Row>> layers = new ArrayList<>();

    private int outcomes;

    Script(String text) {
        layers.add(new ArrayList<>());
        read(Statement.allOf(text), 0);
    }

    int newOutcome() {
        return outcomes++;
    }

    Stream<Row> rows() {
        return layers.stream().flatMap(List::stream);
    }

    /** Reads up to the end of the block, and gives the index at which that stands. */
    private int read(List<Statement> statements, int from) {
        int at = from;
        for (; at < statements.size() && !(statements.get(at) instanceof Statement.Closes); at++) {
            Statement statement = statements.get(at);
            add(statement);
            if (statement instanceof Statement.Opens block) {
                int start = at + 1;
                for (int run = 1; run <= block.count(); run++) {
                    Cancellation.check();
                    at = read(statements, start);
                    add(statements.get(at)).runsAgain = run < block.count();
                }
            }
        }
        return at;
    }

    private Row add(Statement statement) {
        Row row = new Row(statement);
        layers.get(layers.size() - 1).add(row);
        row.instruction().ifPresent(instruction -> {
            int before = outcomes;
            boolean measures = instruction.outcomes() > 0;
            for (int start = 0, end; start < instruction.targetCount(); start = end) {
                end = instruction.endOfApplication(start);
                int[] targets = instruction.targets(start, end);
                Arrays.setAll(
                        targets,
                        i -> Target.isRecord(targets[i])
                                ? Target.record(before - Target.value(targets[i]))
                                : targets[i]);
                row.uses.add(new Row.Use(instruction, targets, measures ? newOutcome() : Row.NO_OUTCOME));
            }
        });
        if (row.is(Gate.TICK)) {
            layers.add(new ArrayList<>());
        }
        return row;
    }

    ScriptWriter writer() {
        return new ScriptWriter(rows().toList(), outcomes);
    }
}
