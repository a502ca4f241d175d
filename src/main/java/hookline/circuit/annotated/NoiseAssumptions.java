package hookline.circuit.annotated;

import hookline.base.Words;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Location;
import hookline.circuit.NoiseModel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What had to be taken for granted to put a model's noise on a circuit. */
final class NoiseAssumptions {
    private static final int MOST_LINES_NAMED = 4;

    private final NoiseModel model;
    private final Schedule schedule;
    private final Set<Gate> withoutRule = EnumSet.noneOf(Gate.class);
    private final SortedSet<Integer> noiselessLines = new TreeSet<>();
    private boolean impliedTicks;

    NoiseAssumptions(NoiseModel model, Schedule schedule) {
        this.model = model;
        this.schedule = schedule;
    }

    void meet(Instruction instruction, int position) {
        impliedTicks |= schedule.followsImpliedTick(position);
        if (instruction.gate().isQuantum() && schedule.isNoiseless(position)) {
            noiselessLines.add(instruction.origin().line());
        } else if (instruction.gate().isQuantum() && !model.hasRuleFor(instruction.gate())) {
            withoutRule.add(instruction.gate());
        }
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (model == NoiseModel.NONE) {
            return notes;
        }
        if (!withoutRule.isEmpty()) {
            notes.add(model + " has no rule for "
                    + Words.some(withoutRule.stream().map(Gate::toString).toList(), Integer.MAX_VALUE) + ". "
                    + withoutRule.stream()
                            .map(NoiseAssumptions::treatmentOf)
                            .distinct()
                            .collect(Collectors.joining(" ")));
        }
        // A design's noiseless ends are part of what it means, but a published model knows of none.
        if (!noiselessLines.isEmpty() && (!schedule.isDeclared() || !model.hasRuleFor(Gate.MPP))) {
            notes.add("The MPP layers that open and close the channel stay noiseless"
                    + (schedule.isDeclared()
                            ? "."
                            : ": "
                                    + Words.some(
                                            noiselessLines.stream()
                                                    .map(line -> "line " + line)
                                                    .toList(),
                                            MOST_LINES_NAMED)
                                    + "."));
        }
        if (impliedTicks) {
            notes.add("The file has no TICK, so a layer is taken to end whenever a qubit is used again.");
        }
        if (model.strikes(Location.DATA_BETWEEN_ROUNDS)) {
            notes.addAll(schedule.assumptions());
        }
        return notes;
    }

    private static String treatmentOf(Gate gate) {
        return switch (gate.kind()) {
            case MEASURE_RESET ->
                "A measurement with a reset has the noise of M and then R, and other qubits wait for both.";
            case MEASURE ->
                gate.arity() == 1
                        ? "A measurement in any basis has the noise of M."
                        : "A product's outcome flips as that of M does, and its qubits are then depolarized with p.";
            case RESET -> "A reset in any basis has the noise of R.";
            default ->
                gate.arity() == 2
                        ? "Any two-qubit gate has the noise of CZ."
                        : "A gate on a product has the noise of CZ on two qubits, and otherwise that of a one-qubit gate on each.";
        };
    }
}
