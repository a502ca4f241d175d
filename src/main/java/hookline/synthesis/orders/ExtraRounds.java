package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.Ways;
import hookline.design.compiler.Channel;
import hookline.design.edit.StageEdits;
import hookline.design.hardware.Cuts;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A design with as many turns as it had rounds in the stages whose checks take turns, wherever that wins distance.
 *
 * @param reachable bounds the phenomenological distance that more rounds can give, or is 0 if they are no help
 */
record ExtraRounds(Design design, int reachable) {
    static ExtraRounds of(Design design, Deadline deadline) {
        List<Integer> alternating = alternating(design);
        if (alternating.isEmpty()) {
            return new ExtraRounds(design, 0);
        }
        Design longer = doubled(design, Stage.Rounds.MOST_ROUNDS);
        int held = distanceOf(design, deadline).lower();
        int best = distanceOf(longer, deadline).upper();
        if (best > held) {
            best = Math.min(best, intactDistance(design, deadline));
        }
        if (best <= held) {
            return new ExtraRounds(design, 0);
        }
        // Each stage then gives back the rounds that the distance does not need.
        for (int stageIndex : alternating) {
            for (int rounds = design.roundCount(stageIndex);
                    rounds < longer.roundCount(stageIndex) && !deadline.passed();
                    rounds++) {
                Design shorter = withRounds(longer, stageIndex, rounds);
                if (distanceOf(shorter, deadline).lower() >= best) {
                    longer = shorter;
                }
            }
        }
        return new ExtraRounds(longer, best);
    }

    /** Bounds the phenomenological distance on a perfect chip, which is all that there is to win back. */
    static int intactDistance(Design design, Deadline deadline) {
        return distanceOf(design.withChip(Chip.PERFECT), deadline).upper();
    }

    private static Distance distanceOf(Design design, Deadline deadline) {
        return Channel.compile(design, Target.PHENOMENOLOGICAL) instanceof Channel channel
                ? Analysis.distanceOf(channel, deadline.within(2))
                : new Distance(0, 0, "the design is not valid");
    }

    /** With twice the rounds wherever checks take turns, but no more than {@code most}. */
    static Design doubled(Design design, int most) {
        Design longer = design;
        for (int stageIndex : alternating(design)) {
            longer = withRounds(longer, stageIndex, Math.min(most, 2 * design.roundCount(stageIndex)));
        }
        return longer;
    }

    /** Checks take turns if they anticommute, but also if they only share an ancilla. Gates are never repeated. */
    private static List<Integer> alternating(Design design) {
        Cuts cuts = new Cuts(design);
        if (design.hasGaugeChecks() || cuts.obstacles().isEmpty()) {
            return List.of();
        }
        Ways ways = cuts.ways();
        return IntStream.range(1, design.outputIndex())
                .filter(stageIndex -> design.roundsAt(stageIndex)
                        .filter(stage -> !stage.hasGates() && cuts.takesTurns(stage.code(), ways))
                        .isPresent())
                .boxed()
                .toList();
    }

    private static Design withRounds(Design design, int stageIndex, int rounds) {
        return StageEdits.setRounds(stageIndex, rounds).change().apply(design);
    }
}
