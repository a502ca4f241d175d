package hookline.ui.findings;

import hookline.app.report.RateReport;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.decoding.Budget;
import hookline.decoding.Estimate;
import hookline.engine.Analysis;
import hookline.figure.RatePlot;
import hookline.ui.paint.Controls;
import hookline.ui.paint.FigurePane;
import hookline.ui.state.LiveRate;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** The rate of each observable, the sweep, the error budget and a typical failure. */
final class RatePane extends TextPane {
    private static final double PLOT_HEIGHT = 200;
    private static final double LONGEST_BAR = 130;

    private final Session session;
    private final LiveRate rate;
    private final FigurePane plot;

    RatePane(Session session) {
        super("rate-pane");
        this.session = session;
        rate = session.rate();
        ViewSettings view = session.settings();
        plot = FigurePane.of(
                view.palette,
                PLOT_HEIGHT,
                (surface, pane) -> new RatePlot(rate.curve.get().stream().toList(), view.palette.get())
                        .draw(surface, 10, pane.getWidth(), PLOT_HEIGHT));
        plot.setId("sweep");
        rate.curve.subscribe(now -> plot.repaint());
        Stream.of(
                        rate.state(),
                        rate.stale(),
                        rate.budget.property(),
                        rate.whyNoCurve,
                        session.live().findings(),
                        view.tab,
                        session.selection().failure)
                .forEach(value -> value.subscribe(now -> {
                    clear();
                    if (view.tab.get() == ViewSettings.Tab.RATE) {
                        show();
                    }
                }));
    }

    private void show() {
        if (session.live().diagnosis().isEmpty()) {
            add(Controls.paragraph("There is no rate until the circuit can be analyzed.", "muted"));
            return;
        }
        if (rate.state().get() instanceof LiveRate.Refused refused
                && !rate.stale().get()) {
            add(Controls.paragraph(Words.capitalized(refused.reason()) + "."));
            return;
        }
        rate.found()
                .filter(found -> !rate.stale().get())
                .ifPresentOrElse(found -> show(found.estimate()), () -> add(Controls.paragraph("Sampling…", "muted")));
    }

    private void show(Estimate estimate) {
        add(
                Controls.paragraph(estimate.rate().toString(), "title"),
                Controls.paragraph(
                        "The chance that any observable is wrong after the whole circuit, with its 95% interval. Under "
                                + estimate.conditions().describe() + ". Found by " + estimate.how() + ".",
                        "muted",
                        "small"));
        estimate.notes().forEach(note -> add(Controls.paragraph(note, "small")));
        session.live().diagnosis().ifPresent(diagnosis -> {
            rate.budget
                    .get()
                    .ifPresentOrElse(
                            budget -> budget.ifPresent(each -> show(each, diagnosis.analysis())),
                            () -> add(Controls.paragraph(
                                    "The budget and the sweep follow once the rate is sharp.", "muted", "section")));
            if (rate.budget.get().isPresent()) {
                heading("Rate against p");
                add(
                        rate.whyNoCurve.get().isEmpty()
                                ? plot
                                : Controls.paragraph(Words.capitalized(rate.whyNoCurve.get()) + ".", "muted", "small"));
            }
            heading("By observable");
            addSome(
                    List.copyOf(estimate.byObservable().entrySet()),
                    each -> Controls.row(
                            Controls.label(("L" + each.getKey() + "  "
                                            + RateReport.namesOf(diagnosis.source())
                                                    .apply(each.getKey()))
                                    .replace("->", "→")),
                            Controls.spring(),
                            fixed(each.getValue().brief())));
        });
    }

    private void show(Budget budget, Analysis analysis) {
        Hyperlink typical =
                Controls.link("Show a typical failure", () -> session.inspect().selectFailure(budget.typical()));
        typical.setId("typical-failure");
        add(typical);
        session.selection()
                .failure
                .get()
                .ifPresent(shown -> IntStream.range(0, shown.configuration().size())
                        .forEach(i -> {
                            int edge = shown.configuration().get(i);
                            add(clickable(
                                    (i + 1)
                                            + (shown.replaced().contains(edge) ? ". Wrongly corrected: " : ". Fault: ")
                                            + analysis.story(edge).description(),
                                    () -> session.viewpoint()
                                            .showRound(analysis.moment(edge).round())));
                        }));
        if (analysis.program().qubitCount() > 0) {
            heading("Error budget by kind of fault");
            budget.byKind().entrySet().stream()
                    .sorted(Map.Entry.<Noise.Place, Double>comparingByValue().reversed())
                    .forEach(each -> add(bar(
                            Words.capitalized(Words.lowerCase(each.getKey())).replace("-gate", " gate"),
                            each.getValue())));
        }
        heading("By stage");
        addSome(
                List.copyOf(
                        budget.by(edge -> analysis.moment(edge).stageIndex()).entrySet()),
                each -> bar(analysis.timeline().nameOf(each.getKey()), each.getValue()));
        add(Controls.paragraph(
                "Rough shares of the faults on the logical strings of " + Words.count(budget.failures(), "failure")
                        + ". The heat map in both views shows where they lie, in percent.",
                "muted",
                "small"));
    }

    private static Label fixed(String text) {
        Label label = Controls.label(text);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private static Node bar(String name, double share) {
        Region bar = new Region();
        bar.getStyleClass().add("share");
        bar.setMinSize(1 + LONGEST_BAR * share, 8);
        bar.setMaxHeight(8);
        Label percent = fixed(Math.round(100 * share) + "%");
        percent.setPrefWidth(40);
        percent.setAlignment(Pos.CENTER_RIGHT);
        return Controls.row(Controls.label(Words.oneLine(name)), Controls.spring(), bar, percent);
    }
}
