package hookline.circuit.edit;

import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Target;
import hookline.circuit.stim.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of one statement, open to change. */
final class Row {
    static final int NO_OUTCOME = -1;

    /** The indentation, the name with its tag and arguments, the targets, and the rest. */
    private static final Pattern PARTS =
            Pattern.compile("(\\s*)(\\w+(?:\\[[^]]*])?(?:\\s*\\([^)]*\\))?)[^#]*?(\\s*(?:#.*)?)", Pattern.DOTALL);

    /** One application of the instruction. Outcomes have numbers that edits do not change, and its records hold those. */
    static final class Use {
        final Instruction kind;
        final int[] targets;
        final int outcome;

        /** {@code kind} gives the gate, its tag and its arguments. */
        Use(Instruction kind, int[] targets, int outcome) {
            this.kind = kind;
            this.targets = targets;
            this.outcome = outcome;
        }

        Gate gate() {
            return kind.gate();
        }

        int[] qubits() {
            return kind.withTargets(targets).qubits();
        }

        Use on(int[] others) {
            return new Use(kind, others, outcome);
        }

        boolean isLike(Instruction other) {
            return gate() == other.gate()
                    && gate().kind() != Gate.Kind.CORRELATED
                    && kind.origin().tag().equals(other.origin().tag())
                    && Arrays.equals(kind.arguments(), other.arguments());
        }
    }

    final Statement statement;
    final List<Use> uses = new ArrayList<>();

    /** For the end of a block: whether another run of it follows. */
    boolean runsAgain;

    Row(Statement statement) {
        this.statement = statement;
    }

    /** A new line, indented as its neighbour is. */
    static Row beside(Row neighbour, Instruction kind) {
        String text = neighbour.statement.text();
        String indent =
                text.substring(0, text.length() - text.stripLeading().length()).replace("\n", "");
        Instruction bare = kind.withTargets();
        return new Row(new Statement.Runs(indent + bare + "\n", bare));
    }

    Optional<Instruction> instruction() {
        return statement instanceof Statement.Runs runs ? Optional.of(runs.instruction()) : Optional.empty();
    }

    boolean is(Gate gate) {
        return statement instanceof Statement.Runs runs && runs.instruction().gate() == gate;
    }

    /** Whether it is a gate or noise. */
    boolean acts() {
        return statement instanceof Statement.Runs runs
                && (runs.instruction().gate().isQuantum()
                        || runs.instruction().gate().isNoise());
    }

    /** The line with these targets. All else stays as it was spelt, and a line that has lost all its qubits goes. */
    String text(Instruction written, int[] targets) {
        if (written.withTargets(targets).hasTargetsOf(written)) {
            return statement.text();
        }
        if (targets.length == 0 && !is(Gate.DETECTOR) && !is(Gate.OBSERVABLE_INCLUDE)) {
            return "";
        }
        Matcher parts = PARTS.matcher(statement.text());
        if (!parts.matches()) {
            throw new IllegalStateException("no instruction in " + statement.text());
        }
        return parts.group(1) + parts.group(2) + Target.text(targets) + parts.group(3);
    }
}
