package hookline.engine.faults;

import hookline.base.Words;
import hookline.base.algebra.Odds;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The faults as a matching decoder sees them: independent mechanisms, each a sum of edges. Rates and exported error
 * models both come from this. Faults that separate into graphs have one edge in each, and others go to {@link
 * Decomposition}.
 *
 * @param edges the separation's under their own numbers, and then any other pieces
 * @param invented the pieces that no fault makes by itself
 */
public record MatchingModel(Edges edges, List<ErrorModel.Mechanism> mechanisms, List<Effect> invented) {
    public static MatchingModel of(Separation separation) {
        return of(separation, instruction -> 0);
    }

    /** Faults are merged only if they are of one kind. */
    public static MatchingModel of(Separation separation, ToIntFunction<Instruction> kindAt) {
        Edges own = separation.edges();
        if (separation.wideCount() == 0) {
            return new MatchingModel(own, ErrorModel.of(separation, kindAt).mechanisms(), List.of());
        }
        Map<Effect, Integer> numbers = new LinkedHashMap<>();
        IntStream.range(0, own.count()).forEach(edge -> numbers.put(own.effect(edge), edge));
        Decomposition split = new Decomposition(separation.faults(), kindAt);
        List<ErrorModel.Mechanism> mechanisms =
                split.mechanisms(piece -> numbers.computeIfAbsent(piece, key -> numbers.size()));
        return new MatchingModel(
                Edges.of(own.detectorCount(), numbers.keySet()), mechanisms, List.copyOf(split.invented));
    }

    public List<Effect> piecesOf(ErrorModel.Mechanism mechanism) {
        return Arrays.stream(mechanism.edges().toArray())
                .mapToObj(edges::effect)
                .toList();
    }

    /** By edge, the probability that an odd number of its mechanisms happen. */
    public double[] edgeProbabilities() {
        double[] chances = new double[edges.count()];
        for (ErrorModel.Mechanism mechanism : mechanisms) {
            for (int edge : mechanism.edges().toArray()) {
                chances[edge] = Odds.either(chances[edge], mechanism.probability());
            }
        }
        return chances;
    }

    /** Present if some fault has no split, so that no matching decoder can use the model. It names the first. */
    public Optional<String> whyUnmatchable() {
        List<ErrorModel.Mechanism> wide = mechanisms.stream()
                .filter(each -> Arrays.stream(each.edges().toArray()).anyMatch(edge -> edges.size(edge) > 2))
                .toList();
        return wide.stream()
                .findFirst()
                .map(first -> "no split into edges of at most two detectors was found for "
                        + Words.count(wide.size(), "fault") + (wide.size() > 1 ? ", such as " : ": ") + nameOf(first));
    }

    /** "DEPOLARIZE2 on line 7, which flips D0 D3 L1". */
    public String nameOf(ErrorModel.Mechanism mechanism) {
        Instruction first = mechanism.first();
        return (first.gate() == Gate.MPAD ? "the error" : first.gate().toString())
                + (first.origin().line() > 0 ? " on line " + first.origin().line() : "") + ", which flips "
                + mechanism.effectIn(edges);
    }
}
