package hookline.circuit.edit;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.InputException;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Target;
import hookline.circuit.stim.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Writes the rows of a {@link Script}. */
final class ScriptWriter {
    private static final int GONE = -1;

    private final List<Row> rows;

    /** By outcome, its place in the record. */
    private final int[] placeOf;

    /** Detectors and observables that list an outcome which now comes later. They follow it. */
    private final List<Row> waiting = new ArrayList<>();

    /** The detectors and observables that list an outcome which is no longer measured, in each run. */
    final List<Row> shortened = new ArrayList<>();

    private int next;
    private int recorded;

    ScriptWriter(List<Row> rows, int outcomes) {
        this.rows = rows;
        placeOf = new int[outcomes];
        Arrays.fill(placeOf, GONE);
        int place = 0;
        for (Row row : rows) {
            for (Row.Use use : row.uses) {
                if (use.outcome != Row.NO_OUTCOME) {
                    placeOf[use.outcome] = place++;
                }
            }
        }
    }

    /** Up to the end of the run in hand. */
    String text() {
        StringBuilder text = new StringBuilder();
        while (next < rows.size() && !(rows.get(next).statement instanceof Statement.Closes)) {
            Row row = rows.get(next++);
            if (row.statement instanceof Statement.Opens opening) {
                append(text, block(opening));
            } else if (row.statement instanceof Statement.Runs) {
                write(row, text);
            } else {
                text.append(row.statement.text());
            }
        }
        return text.toString();
    }

    /** Only a brace may have more behind it on its line. */
    private static void append(StringBuilder text, String lines) {
        char last = text.isEmpty() ? '\n' : text.charAt(text.length() - 1);
        text.append(lines.isEmpty() || "\n{}".indexOf(last) >= 0 ? "" : "\n").append(lines);
    }

    private void write(Row row, StringBuilder text) {
        if (isEarly(row) && !row.acts()) {
            waiting.add(row);
            return;
        }
        append(text, lineOf(row));
        recorded += (int)
                row.uses.stream().filter(use -> use.outcome != Row.NO_OUTCOME).count();
        for (Iterator<Row> rest = waiting.iterator(); rest.hasNext(); ) {
            Row due = rest.next();
            if (!isEarly(due)) {
                append(text, lineOf(due));
                rest.remove();
            }
        }
    }

    private boolean isEarly(Row row) {
        for (Row.Use use : row.uses) {
            for (int target : use.targets) {
                if (Target.isRecord(target) && placeOf[Target.value(target)] >= recorded) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A parity loses the outcomes that are no longer measured, and a detector that has lost them all goes. */
    private String lineOf(Row row) {
        Instruction written = row.instruction().orElseThrow();
        IntArrayList targets = new IntArrayList();
        for (Row.Use use : row.uses) {
            for (int target : use.targets) {
                int place = Target.isRecord(target) ? placeOf[Target.value(target)] : GONE;
                if (!Target.isRecord(target)) {
                    targets.add(target);
                } else if (place != GONE && place < recorded) {
                    targets.add(Target.record(recorded - place));
                } else if (row.acts()) {
                    throw InputException.atLine(
                            written.origin().line(),
                            "this " + written.gate()
                                    + " is controlled by an outcome that would no longer come before it");
                }
            }
        }
        boolean lost = !row.acts()
                && targets.size()
                        < row.uses.stream().mapToInt(use -> use.targets.length).sum();
        if (lost) {
            shortened.add(row);
        }
        return lost && targets.isEmpty() && row.is(Gate.DETECTOR) ? "" : row.text(written, targets.toArray());
    }

    private String block(Statement.Opens opening) {
        List<String> runs = new ArrayList<>();
        Row end;
        do {
            runs.add(text());
            end = rows.get(next++);
        } while (end.runsAgain);
        StringBuilder text = new StringBuilder();
        for (int from = 0, to = 0; from < runs.size(); from = to) {
            while (to < runs.size() && runs.get(to).equals(runs.get(from))) {
                to++;
            }
            if (to - from == runs.size()) {
                return opening.text() + runs.get(from) + end.statement.text();
            }
            // The line end after a brace is a statement of its own, and so stands at the start of each run.
            text.append(text.isEmpty() ? "" : "\n")
                    .append(
                            to - from == 1
                                    ? outdented(runs.get(from), opening)
                                    : opening.text().replaceFirst("\\d+(?=\\s*\\{$)", Integer.toString(to - from))
                                            + runs.get(from)
                                            + end.statement.text());
        }
        return text.toString();
    }

    private static String outdented(String run, Statement.Opens opening) {
        String indent = " "
                .repeat(opening.text().length() - opening.text().stripLeading().length());
        return run.replaceFirst("^[ \t]*\n", "")
                .stripIndent()
                .stripTrailing()
                .stripIndent()
                .replaceAll("(?m)^(?=.)", indent);
    }
}
