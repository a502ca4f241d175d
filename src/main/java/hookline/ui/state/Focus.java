package hookline.ui.state;

import hookline.app.report.Diagnosis;
import hookline.base.algebra.Bits;
import hookline.design.deformation.EquivalentPaulis;
import hookline.engine.Analysis;
import hookline.engine.distance.Configurations;
import hookline.engine.distance.Replacement;
import hookline.engine.distance.weighted.DecoderDefeat;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Explanation;
import hookline.engine.hooks.Hook;
import hookline.figure.Highlight;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The selected edge, or none when configurations of the whole circuit are shown, and what is shown for it.
 *
 * @param index which of the explanation's configurations is shown
 * @param equivalent for an outcome flip, data errors with the same effect
 */
public record Focus(
        Analysis analysis,
        OptionalInt edge,
        Explanation explanation,
        List<Story> behind,
        Optional<EquivalentPaulis> equivalent,
        BigInteger index,
        Mode mode) {
    /** How the configuration is shown. */
    public enum Mode {
        WHOLE,
        /** The subset's configuration, with the part that a brazen hook replaces. */
        IN_SUBSET,
        /** Split into the part that defeats a decoder and the decoder's guess. */
        DEFEATING
    }

    static Focus onEdge(Diagnosis diagnosis, int edge) {
        Analysis analysis = diagnosis.analysis();
        Optional<Hook> hook = analysis.hooks().at(edge);
        Explanation explanation = hook.map(analysis.hooks()::explain)
                .orElseGet(() -> new Explanation(analysis.full().lightest().through(edge), Optional.empty(), false));

        List<Story> behind = analysis.faultsBehind(edge);
        Optional<EquivalentPaulis> equivalent = diagnosis
                .channel()
                .filter(channel -> channel.realized().midCycle().isEmpty())
                .flatMap(channel -> behind.stream()
                        .flatMap(fault -> channel.outcomeFlippedBy(fault).stream())
                        .findFirst()
                        .flatMap(outcome -> EquivalentPaulis.of(channel, outcome)));
        return new Focus(analysis, OptionalInt.of(edge), explanation, behind, equivalent, BigInteger.ZERO, Mode.WHOLE);
    }

    static Focus on(Analysis analysis, Configurations configurations) {
        return new Focus(
                analysis,
                OptionalInt.empty(),
                new Explanation(configurations, Optional.empty(), false),
                List.of(),
                Optional.empty(),
                BigInteger.ZERO,
                Mode.WHOLE);
    }

    public Optional<Hook> hook() {
        return edge.isPresent() ? analysis.hooks().at(edge.getAsInt()) : Optional.empty();
    }

    /** The story of a selected hook that is brazen or hazardous and strikes the ancilla of a design's check. */
    public Optional<Story> harmfulCheck() {
        return hook().filter(Hook::isHarmful)
                .map(each -> analysis.story(each.edge()))
                .filter(story -> story.ancilla().isPresent()
                        && analysis.circuit().schedule().isDeclared()
                        && analysis.circuit().schedule().whyRolesAreNotFixed().isEmpty());
    }

    /** The next (1) or the previous (-1) configuration, going round at the ends. */
    public Focus stepped(int direction) {
        BigInteger count = explanation.configurations().count().max(BigInteger.ONE);
        return new Focus(
                analysis,
                edge,
                explanation,
                behind,
                equivalent,
                index.add(BigInteger.valueOf(direction)).mod(count),
                mode == Mode.IN_SUBSET ? Mode.WHOLE : mode);
    }

    /** Goes into a mode, or out of it again. */
    public Focus toggled(Mode chosen) {
        return new Focus(analysis, edge, explanation, behind, equivalent, index, mode == chosen ? Mode.WHOLE : chosen);
    }

    private Highlight whole() {
        Configurations configurations = explanation.configurations();
        return Highlight.of(analysis.edges(), edge, configurations.isEmpty() ? Bits.ZERO : configurations.get(index));
    }

    /** The selected edge stays among the faults that happen. */
    public DecoderDefeat defeat() {
        Highlight whole = whole();
        return analysis.defeat(whole.configuration().stream()
                .sorted(Comparator.comparing(each -> !whole.isFocus(each)))
                .toList());
    }

    public Highlight highlight() {
        Highlight edges = switch (mode) {
            case WHOLE -> whole();
            case DEFEATING -> whole().dashing(defeat().rest(), "decoder's guess");
            case IN_SUBSET -> {
                Replacement replacement = explanation.replacement().orElseThrow();
                yield Highlight.of(
                                analysis.edges(), edge, replacement.replaced().plus(replacement.rest()))
                        .dashing(replacement.replaced(), "replaced");
            }
        };
        return equivalent
                .map(paulis -> edges.withPaulis(List.of(
                        new Highlight.Placed(paulis.before(), paulis.outcome().round()),
                        new Highlight.Placed(paulis.after(), paulis.outcome().round() + 1))))
                .orElse(edges);
    }
}
