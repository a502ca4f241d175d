package hookline.app.report;

import hookline.base.Words;
import hookline.circuit.FaultSet;
import hookline.circuit.annotated.Warning;
import hookline.design.compiler.Channel;
import hookline.engine.Analysis;
import java.util.ArrayList;
import java.util.List;

/**
 * What an edit did that the user must hear of.
 *
 * @param harmful whether it lowered the distance, or added a logical qubit within a patch
 * @param ordersCouldHelp whether it is the CNOT orders that now hold the distance down
 */
public record Consequences(List<String> sentences, boolean harmful, boolean ordersCouldHelp) {
    public static Consequences of(Channel before, Analysis was, Channel after, Analysis now) {
        List<String> sentences = new ArrayList<>();
        int added = logicalQubits(after) - logicalQubits(before);
        boolean hidden = newLogicalQubits(after) > newLogicalQubits(before);
        if (added > 0 || hidden) {
            sentences.add(
                    hidden
                            ? "A patch now holds more than one logical qubit."
                            : "It added " + Words.count(added, "logical qubit") + ".");
        }
        if (!after.actionInWords().equals(before.actionInWords())
                || !after.action().isLike(before.action())) {
            sentences.add(after.actionInWords() + ".");
        }
        boolean lowered = was.distance().exists()
                && now.distance().upper() < was.distance().lower();
        if (lowered) {
            sentences.add("The distance fell from " + was.distance() + " to " + now.distance() + ".");
        }
        return new Consequences(
                sentences,
                lowered || hidden,
                lowered
                        && now.distance().upper()
                                < now.solution(FaultSet.PHENOMENOLOGICAL)
                                        .distance()
                                        .lower());
    }

    private static int logicalQubits(Channel channel) {
        return Math.max(channel.inputBasis().size(), channel.outputBasis().size());
    }

    private static long newLogicalQubits(Channel channel) {
        return channel.warnings().stream()
                .filter(warning -> warning.kind() == Warning.Kind.NEW_LOGICAL_QUBIT)
                .count();
    }
}
