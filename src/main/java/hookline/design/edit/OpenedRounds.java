package hookline.design.edit;

import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.hardware.Realized;
import java.util.stream.IntStream;

/** Between rounds of checks and the same rounds gate by gate. The circuit is the same either way. Gates are not fitted to dead parts, so opening builds those into all stages. */
public final class OpenedRounds {
    private OpenedRounds() {}

    /** Every round of every stage. */
    public static Design all(Design drawn) {
        Design design = Realized.of(drawn).builtIn();
        return design.withStages(design.stages().stream()
                .map(stage -> stage instanceof Stage.Rounds rounds ? opened(rounds) : stage)
                .toList());
    }

    /** Every round of a stage. */
    public static Design stage(Design drawn, int stageIndex) {
        Design design = Realized.of(drawn).builtIn();
        return design.withStage(stageIndex, opened(design.roundsAt(stageIndex).orElseThrow()));
    }

    /** One round of a stage, counted from 0, which becomes a stage of its own. */
    public static Design round(Design drawn, int stageIndex, int round) {
        Design design = Realized.of(drawn).builtIn();
        Design cut =
                round + 1 < design.roundCount(stageIndex) ? StageEdits.split(design, stageIndex, round + 1) : design;
        return round == 0 ? stage(cut, stageIndex) : stage(StageEdits.split(cut, stageIndex, round), stageIndex + 1);
    }

    private static Stage.Rounds opened(Stage.Rounds stage) {
        long period = (stage.cycle().size() + 1L) * Math.max(1, stage.gates().size());
        boolean inStep = stage.gates().size() % (stage.cycle().size() + 1) == 0 && stage.hasGates();
        return stage.withGates(IntStream.range(
                        0, (int) Math.min(stage.rounds(), inStep ? stage.gates().size() : period))
                .mapToObj(stage::wholeRound)
                .toList());
    }
}
