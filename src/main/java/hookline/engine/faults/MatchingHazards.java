package hookline.engine.faults;

import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What in an error model would mislead a matching decoder that took it as it stands. */
public final class MatchingHazards {
    private MatchingHazards() {}

    /** The edges that have the detectors of a likelier one, and other observables. */
    public static BitSet lesserParallelEdges(MatchingModel model) {
        Edges edges = model.edges();
        double[] chances = model.edgeProbabilities();
        Map<Bits, Integer> likeliest = new HashMap<>();
        BitSet lesser = new BitSet();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (chances[edge] > 0 && edges.size(edge) > 0 && edges.size(edge) <= 2) {
                likeliest.merge(edges.effect(edge).detectors(), edge, (earlier, later) -> {
                    boolean wins = chances[later] > chances[earlier];
                    lesser.set(wins ? earlier : later);
                    return wins ? later : earlier;
                });
            }
        }
        return lesser;
    }

    public static Optional<String> ofParallelEdges(MatchingModel model) {
        BitSet lesser = lesserParallelEdges(model);
        return lesser.stream()
                .mapToObj(model.edges()::effect)
                .findFirst()
                .map(
                        first ->
                                Words.count(lesser.cardinality(), "edge") + (lesser.cardinality() == 1 ? " is" : " are")
                                        + " parallel to a likelier one with other observables, such as " + first
                                        + ". Hookline decodes with the likelier. PyMatching keeps whichever comes first, so an exported error model lists the likelier first.");
    }

    /** Present if a piece that the file gives with "^" has the detectors of an error that stands alone, but not its observables. */
    public static Optional<String> ofGivenSplits(Faults faults) {
        Program program = faults.program();
        List<Instruction> split = program.instructions().stream()
                .filter(each -> !each.origin().parts().isEmpty())
                .toList();
        if (split.isEmpty()) {
            return Optional.empty();
        }
        KnownEdges known = new KnownEdges();
        faults.forEach(faults.all(), fault -> {
            if (fault.instruction().origin().parts().isEmpty()) {
                known.add(faults.effectOf(fault), fault.probability());
            }
        });
        List<Instruction> unsafe = split.stream()
                .filter(each -> Decomposition.givenPieces(each).stream().anyMatch(known::contradicts))
                .toList();
        return unsafe.stream()
                .findFirst()
                .map(
                        first -> Words.count(unsafe.size(), "error") + (unsafe.size() == 1 ? " is" : " are")
                                + " split into pieces whose observables differ from those of the errors with the same detectors, such as \""
                                + first.origin().parts()
                                + "\" on line " + first.origin().line()
                                + ". A matching decoder that follows the file goes wrong there. Hookline's rates and exports split them anew.");
    }

    /** Everything that the user of a rate or of an exported model should know. */
    public static List<String> of(MatchingModel model, Faults faults) {
        Optional<String> invented = model.invented().stream()
                .findFirst()
                .map(first -> "To split the faults, the decoder's graph got "
                        + Words.count(model.invented().size(), "edge") + " that no fault makes alone, such as " + first
                        + ". Another decoder may do much better.");
        return Stream.of(ofGivenSplits(faults), ofParallelEdges(model), invented)
                .flatMap(Optional::stream)
                .toList();
    }
}
