package hookline.app;

import hookline.app.sources.DesignSource;
import hookline.app.sources.Import;
import hookline.app.sources.Source;
import hookline.base.Deadline;
import hookline.circuit.Circuit;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.stim.StimText;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import hookline.synthesis.orders.StyleSearch;
import hookline.synthesis.placing.BestPlace;
import hookline.synthesis.placing.Ranking;
import java.util.Optional;
import java.util.function.Function;

/** Finds better orders for the two-qubit gates of a source. */
public final class Repairs {
    private Repairs() {}

    /** The result is of the source's own kind, and equals the source if nothing changed. */
    public static Proposal<Source> of(Source source, Request request, OrderSearch.Listener<? super Source> listener) {
        boolean inMidCycle = source.drawn()
                .flatMap(design -> design.settings().fit())
                .filter(Fit.MidCycle.class::isInstance)
                .isPresent();
        return of(source, inMidCycle ? StyleSearch.Style.AUTO : StyleSearch.Style.ANCILLAS, request, listener);
    }

    /** Moves a design to the best place on its chip, which must have an outline, and fits it there. */
    public static Ranking bestPlace(
            Design design, StyleSearch.Style style, Request request, OrderSearch.Listener<? super Source> listener) {
        return BestPlace.of(design, style, request, listener.<Design>hearing(DesignSource::new));
    }

    /** The style matters only to a design. */
    public static Proposal<Source> of(
            Source source, StyleSearch.Style style, Request request, OrderSearch.Listener<? super Source> listener) {
        if (source instanceof Import text) {
            // Reading the text counts against the limit.
            Deadline deadline = request.end();
            AnnotatedCircuit circuit = text.load().annotated();
            // A circuit that needed no change keeps its own text, with its comments and spacing.
            Function<Circuit, Source> asSource = found -> found.equals(circuit.circuit())
                    ? text
                    : new Import(text.name(), StimText.of(found), false, Optional.empty(), Import.Detectors.AS_WRITTEN);
            return OrderSearch.run(circuit, request.until(deadline), listener.hearing(asSource))
                    .map(asSource);
        }
        Function<Design, Source> asSource = DesignSource::new;
        return StyleSearch.run(source.drawn().orElseThrow(), style, request, listener.hearing(asSource))
                .map(asSource);
    }
}
