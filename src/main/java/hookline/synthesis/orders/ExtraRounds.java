package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.edit.StageEdits;
import hookline.design.hardware.Realized;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A design with as many turns as it had rounds in the stages whose checks take turns, wherever that wins distance.
 *
 * @param reachable bounds the phenomenological distance that more rounds can give, or is 0 if they are no help
 */
record ExtraRounds(Design design, int reachable) {
    static ExtraRounds of(Design design, Deadline deadline) {
        Realized realized = Realized.of(design);
        Function<Design, Distance> distance =
                each -> Channel.compile(each, Target.PHENOMENOLOGICAL) instanceof Channel channel
                        ? Analysis.distanceOf(channel, deadline.within(2))
                        : new Distance(0, 0, "the design is not valid");
        List<Integer> alternating = IntStream.range(1, design.outputIndex())
                .filter(stageIndex -> design.roundCount(stageIndex) > 1
                        && !realized.superstabilizers()
                                .getOrDefault(stageIndex, List.of())
                                .isEmpty())
                .boxed()
                .toList();
        Design longer = design;
        for (int stageIndex : alternating) {
            longer = StageEdits.setRounds(stageIndex, 2 * design.roundCount(stageIndex) - 1)
                    .change()
                    .apply(longer);
        }
        if (alternating.isEmpty()) {
            return new ExtraRounds(design, 0);
        }
        Distance best = distance.apply(longer);
        if (best.upper() <= distance.apply(design).lower()) {
            return new ExtraRounds(design, 0);
        }
        // Each stage then gives back the pairs of rounds that the distance does not need.
        for (int stageIndex : alternating) {
            for (int rounds = longer.roundCount(stageIndex) - 2;
                    rounds >= design.roundCount(stageIndex) && !deadline.passed();
                    rounds -= 2) {
                Design shorter =
                        StageEdits.setRounds(stageIndex, rounds).change().apply(longer);
                if (distance.apply(shorter).lower() < best.upper()) {
                    break;
                }
                longer = shorter;
            }
        }
        return new ExtraRounds(longer, best.upper());
    }
}
