package hookline.faults;

import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A circuit unrolled and indexed: where each instruction's fault sites start, and where each detector lies. */
public final class Program {
    private final List<Instruction> instructions;
    private final int[] firstSite;
    private final int[] ticks;
    private final List<double[]> detectorCoordinates = new ArrayList<>();
    private double[] shift = new double[0];
    private int qubitCount;
    private int outcomeCount;
    private int observableCount;

    Program(Circuit circuit) {
        instructions = circuit.unrolled();
        firstSite = new int[instructions.size() + 1];
        ticks = new int[instructions.size()];
        int tick = 0;
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            firstSite[position + 1] = firstSite[position] + instruction.faultSites();
            ticks[position] = tick;
            tick += instruction.gate() == Gate.TICK ? 1 : 0;
            index(instruction);
        }
    }

    private void index(Instruction instruction) {
        outcomeCount += instruction.outcomes();
        for (int i = 0; i < instruction.targetCount(); i++) {
            if (Target.isQubit(instruction.target(i))) {
                qubitCount = Math.max(qubitCount, Target.value(instruction.target(i)) + 1);
            }
        }
        switch (instruction.gate()) {
            case DETECTOR -> detectorCoordinates.add(shifted(instruction, instruction.argumentCount()));
            case SHIFT_COORDS -> shift = shifted(instruction, Math.max(shift.length, instruction.argumentCount()));
            case OBSERVABLE_INCLUDE -> observableCount = Math.max(observableCount, (int) instruction.argument(0) + 1);
            default -> {}
        }
    }

    private double[] shifted(Instruction instruction, int length) {
        double[] coordinates = Arrays.copyOf(shift, length);
        for (int i = 0; i < instruction.argumentCount(); i++) {
            coordinates[i] += instruction.argument(i);
        }
        return coordinates;
    }

    public int length() {
        return instructions.size();
    }

    public Instruction instruction(int position) {
        return instructions.get(position);
    }

    public int tick(int position) {
        return ticks[position];
    }

    int firstSite(int position) {
        return firstSite[position];
    }

    int siteCount() {
        return firstSite[instructions.size()];
    }

    Fault fault(int site, int pauli) {
        int low = 0;
        int high = instructions.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (firstSite[middle] <= site) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Fault(instructions.get(low), low, ticks[low], site - firstSite[low], pauli);
    }

    public int qubitCount() {
        return qubitCount;
    }

    public int outcomeCount() {
        return outcomeCount;
    }

    public int detectorCount() {
        return detectorCoordinates.size();
    }

    public int observableCount() {
        return observableCount;
    }

    public double[] coordinates(int detector) {
        return detectorCoordinates.get(detector).clone();
    }
}
