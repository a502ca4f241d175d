package hookline.app;

import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Fault;
import hookline.design.compiler.Channel;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.figure.GraphLayout;
import hookline.figure.Overlay;
import hookline.figure.Picture;
import hookline.figure.Slice;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What to export of a source that has not been analyzed yet. The window exports what it has on show instead.
 *
 * @param round that of a slice, if it is not to be the first with the worst kind of hook
 */
public record FreshExport(
        Source source, Picture.View view, Set<Overlay> overlays, Optional<Integer> round, Consumer<String> warn)
        implements Format.Content {
    /** A picture marks only the hooks that are proved harmful, which more time seldom changes. */
    private static final Options BRIEFLY = Options.DEFAULT.withSeconds(2);

    @Override
    public List<Fault> marked() {
        Analysis analysis = Analysis.of(source.load(), BRIEFLY);
        if (!analysis.distance().isExact()) {
            warn.accept(
                    analysis.witness().isEmpty()
                            ? "No witness is marked: " + analysis.distance().method() + "."
                            : "The distance is " + analysis.distance()
                                    + ", so the marked configuration may not be the lightest.");
        }
        return analysis.witnessFaults();
    }

    @Override
    public Picture picture() {
        // A slice of a design with problems is still drawn, without its faults.
        boolean analyzed = source.drawn()
                .map(design -> view == Picture.View.GRAPH
                        || view == Picture.View.VOLUME
                        || (view == Picture.View.SLICE
                                && Channel.compile(design, design.settings().noise()) instanceof Channel))
                .orElse(true);
        Picture.Subject subject = Picture.Subject.of(
                        source.drawn(),
                        analyzed ? Optional.of(new GraphLayout(Analysis.of(source.load(), BRIEFLY))) : Optional.empty())
                .with(overlays);
        int rounds = subject.timeline().totalRounds();
        if (round.filter(each -> each < 1 || each > rounds).isPresent()) {
            throw new InputException(
                    "the design has " + Words.count(rounds, "round") + ", so there is no round " + round.get());
        }
        return Picture.of(
                view,
                round.map(each -> subject.at(Slice.ofRound(subject.timeline(), each)))
                        .orElse(subject));
    }
}
