package hookline.circuit.annotated;

import static java.util.stream.Collectors.toSet;

import hookline.base.Words;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Named stages, each with some rounds or none. Index 0 is the input, then come the stages, and then the output. Rounds are
 * numbered from 1 through all of them.
 */
public interface Timeline {
    int INPUT = 0;

    int outputIndex();

    String nameOf(int stageIndex);

    int roundCount(int stageIndex);

    /** "stage 2 (Merge)", "input" or "output". Unlike a name, it cannot stand for two. */
    default String labelOf(int stageIndex) {
        return stageIndex == INPUT
                ? "input"
                : stageIndex == outputIndex()
                        ? "output"
                        : "stage " + stageIndex + " (" + Words.oneLine(nameOf(stageIndex)) + ")";
    }

    /** How many rounds run before the stage. */
    default int roundsBefore(int stageIndex) {
        return IntStream.range(0, stageIndex).map(this::roundCount).sum();
    }

    default int totalRounds() {
        return roundsBefore(outputIndex());
    }

    /** The stage that holds the round; the input before the first and the output after the last. */
    default int stageOfRound(int round) {
        int stageIndex = INPUT;
        for (int passed = 0; passed < round && stageIndex < outputIndex(); ) {
            passed += roundCount(++stageIndex);
        }
        return stageIndex;
    }

    /** The stages that a name or a number stands for. */
    default Set<Integer> stagesNamed(String name) {
        return IntStream.rangeClosed(INPUT, outputIndex())
                .filter(stageIndex ->
                        name.equals(Integer.toString(stageIndex)) || name.equalsIgnoreCase(nameOf(stageIndex)))
                .boxed()
                .collect(toSet());
    }

    /** That of a file, which says nothing of stages. */
    record OneStage(String name, int rounds) implements Timeline {
        public static final int MOST_ROUNDS = 100_000;

        @Override
        public int outputIndex() {
            return 2;
        }

        @Override
        public String nameOf(int stageIndex) {
            return stageIndex == 1 ? name : stageIndex == INPUT ? "Input" : "Output";
        }

        @Override
        public int roundCount(int stageIndex) {
            return stageIndex == 1 ? rounds : 0;
        }
    }
}
