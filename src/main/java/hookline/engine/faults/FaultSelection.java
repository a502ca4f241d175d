package hookline.engine.faults;

import hookline.base.Cancellation;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import java.util.function.IntUnaryOperator;

/** Some of a circuit's faults: a set of {@link LocalPauli}s at each site. */
public final class FaultSelection {
    private final char[] paulis;

    FaultSelection(char[] paulis) {
        this.paulis = paulis;
    }

    public static FaultSelection of(Program program, Faults.Filter filter) {
        char[] chosen = new char[program.siteCount()];
        for (int position = 0; position < program.length(); position++) {
            int first = program.firstSite(position);
            int count = program.firstSite(position + 1) - first;
            if (count > 0) {
                Cancellation.check();
                Instruction instruction = program.instruction(position);
                int possible = instruction.possibleFaults();
                IntUnaryOperator keep = filter.atApplicationsOf(instruction, position);
                for (int application = 0; application < count; application++) {
                    chosen[first + application] = (char) (possible & keep.applyAsInt(application));
                }
            }
        }
        return new FaultSelection(chosen);
    }

    int at(int site) {
        return paulis[site];
    }
}
