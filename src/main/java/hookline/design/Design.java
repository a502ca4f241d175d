package hookline.design;

import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.annotated.Timeline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stabilizer channel on the square lattice. A design may be invalid: that is an ordinary state while editing.
 *
 * <p>A stage index counts along the timeline: 0 is the input code, then come the stages, then the output.
 */
public record Design(String name, String description, Code input, List<Stage> stages, Code output, Settings settings)
        implements Timeline {

    public Design {
        input = input.unscheduled();
        stages = List.copyOf(stages);
        output = output.unscheduled();
    }

    public Design(String name, String description, Code input, List<Stage> stages, Code output) {
        this(name, description, input, stages, output, Settings.DEFAULT);
    }

    public static Design empty() {
        return new Design("Untitled", "", Code.EMPTY, List.of(new Stage.Rounds("Memory", 3, Code.EMPTY)), Code.EMPTY);
    }

    public Design describedAs(String newName, String newDescription) {
        return new Design(newName, newDescription, input, stages, output, settings);
    }

    public Design withSettings(Settings changed) {
        return new Design(name, description, input, stages, output, changed);
    }

    public Design withChip(Chip chip) {
        return withSettings(settings.withChip(chip));
    }

    /** Those that are neither layers of H nor shifts. */
    public Stream<Stage.Rounds> roundStages() {
        return stages.stream().filter(Stage.Rounds.class::isInstance).map(Stage.Rounds.class::cast);
    }

    public boolean hasCycles() {
        return roundStages().anyMatch(stage -> !stage.cycle().isEmpty());
    }

    /** Whether its fit has mid-cycle rounds, which then run in place of its checks and their orders. */
    public boolean runsMidCycle() {
        return settings.fit().orElse(null) instanceof Fit.MidCycle;
    }

    public boolean hasGates() {
        return roundStages().anyMatch(Stage.Rounds::hasGates);
    }

    /** Whether it says itself which parities are observables, as a design that was made from a file does. */
    public boolean statesParities() {
        return (!settings.completes() && hasGates())
                || roundStages()
                        .flatMap(stage -> stage.gates().stream())
                        .anyMatch(round -> !round.stated().isEmpty());
    }

    /** The input, the code of each round that a stage states, and the output. */
    public Stream<Code> codes() {
        return Stream.of(
                        Stream.of(input),
                        roundStages().flatMap(stage -> Stream.concat(Stream.of(stage.code()), stage.cycle().stream())),
                        Stream.of(output))
                .flatMap(codes -> codes);
    }

    public Optional<Check> firstMixed() {
        return codes().flatMap(code -> code.firstMixed().stream()).findFirst();
    }

    public boolean hasGaugeChecks() {
        return !input.gauge().isEmpty() || !output.gauge().isEmpty();
    }

    /** How many logical qubits a patch of this size is meant to hold: one, or one for each cube of the diagram that it spans. */
    public int logicalQubitsMeantFor(int dataQubits) {
        return Math.max(
                1,
                settings.blueprint()
                        .map(built -> dataQubits / (built.distance() * built.distance()))
                        .orElse(0));
    }

    public Design withGoal(Goal goal) {
        return withSettings(settings.withGoal(goal));
    }

    /** The logical basis that the user drew on a stage; empty if there is none. */
    public List<LogicalQubit> drawnBasis(int stageIndex) {
        return stageIndex == INPUT
                ? settings.inputBasis()
                : stageIndex == outputIndex() ? settings.outputBasis() : List.of();
    }

    /** {@code stageIndex} is the input or the output. */
    public Design withDrawnBasis(int stageIndex, List<LogicalQubit> basis) {
        return withSettings(
                stageIndex == INPUT
                        ? settings.withBases(basis, settings.outputBasis())
                        : settings.withBases(settings.inputBasis(), basis));
    }

    public Design withParts(Code newInput, List<Stage> newStages, Code newOutput) {
        Design changed = new Design(name, description, newInput, newStages, newOutput, settings);
        return settings.fit().isEmpty() || changed.equals(this)
                ? changed
                : changed.withFit(settings.fit().filter(fit -> fit.suits(changed)));
    }

    public Design withFit(Optional<Fit> fit) {
        return withSettings(settings.withFit(fit));
    }

    public Design withStages(List<Stage> changed) {
        return withParts(input, changed, output);
    }

    public Design withStage(int stageIndex, Stage changed) {
        List<Stage> copy = new ArrayList<>(stages);
        copy.set(stageIndex - 1, changed);
        return withStages(copy);
    }

    @Override
    public int outputIndex() {
        return stages.size() + 1;
    }

    public Optional<Stage> stageAt(int stageIndex) {
        return stageIndex == INPUT || stageIndex == outputIndex()
                ? Optional.empty()
                : Optional.of(stages.get(stageIndex - 1));
    }

    public Optional<Stage.Rounds> roundsAt(int stageIndex) {
        return stageAt(stageIndex).filter(Stage.Rounds.class::isInstance).map(Stage.Rounds.class::cast);
    }

    /** The most CNOT layers that a round has. */
    public int layers() {
        return IntStream.range(1, outputIndex())
                .map(stageIndex ->
                        roundsAt(stageIndex).map(stage -> stage.code().layers()).orElse(0))
                .max()
                .orElse(0);
    }

    @Override
    public String nameOf(int stageIndex) {
        return stageAt(stageIndex).map(Stage::name).orElse(stageIndex == INPUT ? "Input" : "Output");
    }

    /** The code that holds once the stage is over. */
    public Code codeAt(int stageIndex) {
        if (stageIndex == outputIndex()) {
            return output;
        }
        int lastWithOwnCode = stageIndex;
        while (lastWithOwnCode > INPUT && !(stages.get(lastWithOwnCode - 1) instanceof Stage.Rounds)) {
            lastWithOwnCode--;
        }
        Code code = input;
        for (int stage = Math.max(0, lastWithOwnCode - 1); stage < stageIndex; stage++) {
            code = stages.get(stage).codeAfter(code);
        }
        return code;
    }

    @Override
    public int roundCount(int stageIndex) {
        return roundsAt(stageIndex).map(Stage.Rounds::rounds).orElse(0);
    }

    /** The rectangle around every data qubit that the design ever has, and around the gates of rounds that state no code. */
    public Optional<Box> extent() {
        Stream<Collection<Point>> ofGates = roundStages()
                .filter(stage -> stage.code().qubits().isEmpty())
                .flatMap(stage -> stage.gates().stream())
                .map(round -> round.qubits().stream().map(Place::point).toList());
        return Stream.concat(
                        IntStream.rangeClosed(INPUT, outputIndex())
                                .mapToObj(stageIndex -> codeAt(stageIndex).qubits()),
                        ofGates)
                .map(Box::around)
                .flatMap(Optional::stream)
                .reduce(Box::union);
    }
}
