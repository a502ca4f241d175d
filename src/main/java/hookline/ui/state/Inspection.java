package hookline.ui.state;

import hookline.base.algebra.Bits;
import hookline.base.lattice.PauliTrace;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Warning;
import hookline.decoding.Budget;
import hookline.design.Problem;
import hookline.design.compiler.Channel;
import hookline.design.logical.Flow;
import hookline.engine.Analysis;
import hookline.engine.distance.Configurations;
import hookline.figure.GraphLayout;
import hookline.figure.Highlight;
import hookline.figure.Slice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** Selects findings, and goes to where they are. */
public record Inspection(Viewpoint viewpoint, LiveAnalysis live) {

    /** For a click on a view. A hook stands for the same fault in every round of its stage, of which the worst is shown. */
    public void pick(int edge) {
        live.findings().get().analyzed().ifPresent(analyzed -> selectEdge(analyzed.worstLike(edge)));
    }

    /** Selects an edge of the findings on show, and goes to its round. */
    public void selectEdge(int edge) {
        live.findings()
                .get()
                .analyzed()
                .ifPresent(analyzed -> viewpoint
                        .selection()
                        .explain(
                                () -> Focus.onEdge(analyzed.diagnosis(), edge),
                                found -> {
                                    viewpoint.settings().tab.set(ViewSettings.Tab.HOOKS);
                                    viewpoint.showRound(analyzed.layout().round(edge));
                                },
                                viewpoint.notice()::set));
    }

    public void selectLightest() {
        select(analysis -> analysis.witness().map(analysis.full().lightest()::startingWith));
    }

    public void selectConfiguration(Bits configuration) {
        select(analysis -> Optional.of(Configurations.listed(List.of(configuration))));
    }

    public void selectLikeliest() {
        select(analysis ->
                analysis.likeliest().map(likeliest -> Configurations.listed(List.of(likeliest.configuration()))));
    }

    private void select(Function<Analysis, Optional<Configurations>> which) {
        live.layout()
                .map(GraphLayout::analysis)
                .ifPresent(analysis -> which.apply(analysis)
                        .filter(found -> !found.isEmpty())
                        .ifPresent(configurations -> {
                            viewpoint.settings().tab.set(ViewSettings.Tab.HOOKS);
                            viewpoint
                                    .selection()
                                    .explain(
                                            () -> Focus.on(analysis, configurations),
                                            found -> showConfiguration(),
                                            viewpoint.notice()::set);
                        }));
    }

    public void stepConfiguration(int direction) {
        if (viewpoint.selection().focus.get().isEmpty()) {
            selectLightest();
            return;
        }
        viewpoint.selection().changeFocus(focus -> focus.stepped(direction));
        showConfiguration();
    }

    private void showConfiguration() {
        Highlight highlight = viewpoint.selection().highlight.getValue();
        if (highlight.focus().isEmpty() && !highlight.configuration().isEmpty()) {
            live.layout()
                    .ifPresent(layout -> viewpoint.showRound(
                            layout.round(highlight.configuration().get(0))));
        }
    }

    /** Draws an observable or a superstabilizer, and goes to a round that it reaches if the one on show is none. */
    public void selectTrace(PauliTrace trace) {
        viewpoint.selection().show(trace);
        Slice slice = viewpoint.currentSlice();
        if (!slice.showsFaults(viewpoint.timeline())
                || trace.pieces().stream().noneMatch(piece -> piece.holds(slice.round()))) {
            trace.pieces().stream()
                    .filter(piece -> piece.lastRound() > 0)
                    .findFirst()
                    .ifPresent(piece -> viewpoint.showRound(Math.max(1, piece.firstRound())));
        }
    }

    /** Its trace, and its fix-up if it needs one. */
    public void selectFlow(Channel channel, int flow) {
        selectTrace(channel.traceOfFlow(flow));
        Flow row = channel.flows().get(flow);
        if (!row.outcomes().isZero() || row.negative()) {
            viewpoint
                    .selection()
                    .paulis
                    .set(List.of(new Highlight.Placed(
                            channel.fixUpOf(flow), channel.design().totalRounds() + 1)));
        }
    }

    public void selectFailure(Budget.Mistake mistake) {
        viewpoint.selection().clearFindings();
        viewpoint
                .selection()
                .failure
                .set(live.layout()
                        .map(layout -> Highlight.of(
                                        layout.analysis().edges(),
                                        OptionalInt.empty(),
                                        mistake.faults().plus(mistake.correction()))
                                .dashing(mistake.correction(), "decoder's correction")));
        showConfiguration();
    }

    public void selectWarning(Warning warning) {
        viewpoint.showRound(warning.round());
        viewpoint.selection().clearFindings();
        viewpoint.selection().warning.set(Optional.of(warning));
    }

    public void selectProblem(Problem problem) {
        if (problem.stageIndex() != viewpoint.card()) {
            viewpoint.showCard(
                    Math.min(problem.stageIndex(), viewpoint.timeline().outputIndex()));
        }
        live.blame()
                .get()
                .filter(blame -> blame.problem().equals(Optional.of(problem)))
                .ifPresent(blame -> {
                    Moment moment = blame.moment().orElseThrow();
                    viewpoint.showRound(moment.round());
                    viewpoint.settings().layer.set(moment.step());
                });
        viewpoint.selection().problem.set(Optional.of(problem));
    }
}
