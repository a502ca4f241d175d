package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.engine.Analysis;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How new orders differ from a design's own. */
public final class Changes {
    private Changes() {}

    /** "Distance 5 in 4 layers, with 3,233 minimal configurations; 80 checks change." */
    static String summary(Design before, Design after, Deadline deadline) {
        if (!(Channel.compile(after, Noise.DEFAULT) instanceof Channel)) {
            return "The design is not valid yet.";
        }
        return summary(before, after, Context.analyze(after, deadline));
    }

    static String summary(Design before, Design after, Analysis analysis) {
        return "Distance " + analysis.distance() + " in " + Words.count(after.layers(), "layer")
                + (analysis.full().complete() ? ", with " + analysis.countInWords() : "") + "; "
                + Words.count(changedChecks(before, after), "check") + " changed.";
    }

    /** The second design has the same rounds, perhaps in more stages. */
    static long changedChecks(Design before, Design after) {
        return IntStream.range(1, before.outputIndex())
                .mapToLong(stageIndex -> changedChecks(before, after, stageIndex))
                .sum();
    }

    /** Those of one of the first design's stages. */
    public static long changedChecks(Design before, Design after, int stageIndex) {
        List<Code> parts = IntStream.rangeClosed(
                        before.roundsBefore(stageIndex) + 1,
                        before.roundsBefore(stageIndex) + before.roundCount(stageIndex))
                .map(after::stageOfRound)
                .distinct()
                .mapToObj(after::codeAt)
                .toList();
        return before.codeAt(stageIndex).checks().stream()
                .filter(check -> parts.stream()
                        .anyMatch(part -> !part.checkAt(check.site()).equals(Optional.of(check))))
                .count();
    }
}
