package hookline.design;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A stabilizer channel on the square lattice. A design may be invalid: that is an ordinary state while editing.
 *
 * <p>Its parts are numbered as the cards of the timeline: 0 is the input code, then come the stages, then the output.
 */
public record Design(String name, String description, Code input, List<Stage> stages, Code output, Settings settings) {
    public static final int INPUT = 0;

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

    public Design withGoal(Goal goal) {
        return withSettings(settings.withGoal(goal));
    }

    /** The logical basis that the user drew on a card; empty if there is none. */
    public List<LogicalQubit> drawnBasis(int card) {
        return card == INPUT ? settings.inputBasis() : card == outputCard() ? settings.outputBasis() : List.of();
    }

    /** {@code card} is the input or the output. */
    public Design withDrawnBasis(int card, List<LogicalQubit> basis) {
        return withSettings(
                card == INPUT
                        ? settings.withBases(basis, settings.outputBasis())
                        : settings.withBases(settings.inputBasis(), basis));
    }

    public Design withParts(Code newInput, List<Stage> newStages, Code newOutput) {
        return new Design(name, description, newInput, newStages, newOutput, settings);
    }

    public Design withStages(List<Stage> changed) {
        return withParts(input, changed, output);
    }

    public Design withStage(int card, Stage changed) {
        List<Stage> copy = new ArrayList<>(stages);
        copy.set(card - 1, changed);
        return withStages(copy);
    }

    public int outputCard() {
        return stages.size() + 1;
    }

    public Optional<Stage> stageAt(int card) {
        return card == INPUT || card == outputCard() ? Optional.empty() : Optional.of(stages.get(card - 1));
    }

    public Optional<Stage.Rounds> roundsAt(int card) {
        return stageAt(card).filter(Stage.Rounds.class::isInstance).map(Stage.Rounds.class::cast);
    }

    /** The cards that a name or a number stands for. */
    public Set<Integer> cardsNamed(String name) {
        return IntStream.rangeClosed(INPUT, outputCard())
                .filter(card -> name.equals(Integer.toString(card)) || name.equalsIgnoreCase(nameOf(card)))
                .boxed()
                .collect(toSet());
    }

    /** The most CNOT layers that a round has. */
    public int layers() {
        return IntStream.range(1, outputCard())
                .map(card -> roundsAt(card).map(stage -> stage.code().layers()).orElse(0))
                .max()
                .orElse(0);
    }

    public String nameOf(int card) {
        return stageAt(card).map(Stage::name).orElse(card == INPUT ? "Input" : "Output");
    }

    /** The code that holds once the card is over. */
    public Code codeAt(int card) {
        if (card == outputCard()) {
            return output;
        }
        int lastWithOwnCode = card;
        while (lastWithOwnCode > INPUT && !(stages.get(lastWithOwnCode - 1) instanceof Stage.Rounds)) {
            lastWithOwnCode--;
        }
        Code code = input;
        for (int stage = Math.max(0, lastWithOwnCode - 1); stage < card; stage++) {
            code = stages.get(stage).codeAfter(code);
        }
        return code;
    }

    public int roundCount(int card) {
        return roundsAt(card).map(Stage.Rounds::rounds).orElse(0);
    }

    /** How many rounds run before the card. Rounds are numbered from 1 through the whole design. */
    public int roundsBefore(int card) {
        return IntStream.range(0, card).map(this::roundCount).sum();
    }

    public int totalRounds() {
        return roundsBefore(outputCard());
    }

    /** The card that holds the round; the input before the first and the output after the last. */
    public int cardOfRound(int round) {
        int card = INPUT;
        for (int passed = 0; passed < round && card < outputCard(); ) {
            passed += roundCount(++card);
        }
        return card;
    }

    /** The rectangle around every data qubit that the design ever has. */
    public Optional<Box> extent() {
        return IntStream.rangeClosed(INPUT, outputCard())
                .mapToObj(card -> Box.around(codeAt(card).qubits()))
                .flatMap(Optional::stream)
                .reduce(Box::union);
    }
}
