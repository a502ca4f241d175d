package hookline.ui.state;

import hookline.algebra.Bits;
import hookline.analysis.Analysis;
import hookline.channel.FaultStory;
import hookline.distance.Configurations;
import hookline.distance.Replacement;
import hookline.figure.Highlight;
import hookline.hooks.Explanation;
import hookline.hooks.Hook;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The selected edge, or none when all minimal configurations are being stepped through, and what is shown for it.
 *
 * @param index which of the explanation's configurations is shown
 * @param inSubset whether a brazen hook shows the subset's configuration instead
 */
public record Focus(
        Analysis analysis,
        OptionalInt edge,
        Explanation explanation,
        List<FaultStory> behind,
        BigInteger index,
        boolean inSubset) {
    static Focus onEdge(Analysis analysis, int edge) {
        Optional<Hook> hook = analysis.hooks().at(edge);
        Explanation explanation = hook.map(analysis.hooks()::explain)
                .orElseGet(() -> new Explanation(analysis.full().lightest().through(edge), Optional.empty(), false));
        boolean onlyBrazen =
                hook.filter(each -> each.isBrazen() && !each.isHazardous()).isPresent();
        return new Focus(
                analysis, OptionalInt.of(edge), explanation, analysis.faultsBehind(edge), BigInteger.ZERO, onlyBrazen);
    }

    static Focus onLightest(Analysis analysis) {
        Explanation all = new Explanation(
                analysis.full().lightest(),
                Optional.empty(),
                analysis.distance().isExact());
        return new Focus(analysis, OptionalInt.empty(), all, List.of(), BigInteger.ZERO, false);
    }

    public Optional<Hook> hook() {
        return edge.isPresent() ? analysis.hooks().at(edge.getAsInt()) : Optional.empty();
    }

    /** The next (1) or the previous (-1) configuration, going round at the ends. */
    public Focus stepped(int direction) {
        BigInteger count = explanation.configurations().count().max(BigInteger.ONE);
        return new Focus(
                analysis,
                edge,
                explanation,
                behind,
                index.add(BigInteger.valueOf(direction)).mod(count),
                false);
    }

    public Focus showingSubset(boolean shown) {
        return new Focus(analysis, edge, explanation, behind, index, shown);
    }

    public Highlight highlight() {
        if (inSubset) {
            Replacement replacement = explanation.replacement().orElseThrow();
            return Highlight.of(
                    analysis.edges(), edge, replacement.replaced().plus(replacement.rest()), replacement.replaced());
        }
        Configurations configurations = explanation.configurations();
        return Highlight.of(
                analysis.edges(), edge, configurations.isEmpty() ? Bits.ZERO : configurations.get(index), Bits.ZERO);
    }
}
