package hookline.ui.findings;

import static java.util.stream.Collectors.joining;

import hookline.app.report.Diagnosis;
import hookline.app.report.Reasons;
import hookline.app.sources.Import;
import hookline.base.Words;
import hookline.circuit.annotated.Warning;
import hookline.decoding.Estimate;
import hookline.design.compiler.Channel;
import hookline.engine.Analysis;
import hookline.engine.detectors.Audit;
import hookline.engine.distance.Distance;
import hookline.ui.paint.Controls;
import hookline.ui.state.Advice;
import hookline.ui.state.Findings;
import hookline.ui.state.LiveRate;
import hookline.ui.state.Session;
import hookline.ui.state.ViewSettings;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The distance and its reason, above the problems or the hooks. */
public final class FindingsPanel {
    private static final javafx.css.PseudoClass LOWERED = javafx.css.PseudoClass.getPseudoClass("lowered");
    private static final javafx.css.PseudoClass RANGE = javafx.css.PseudoClass.getPseudoClass("range");

    private static final int MOST_WARNINGS = 3;

    private final Session session;
    private final VBox root;
    private final ProblemList problems;
    private final Node tabs;

    @FXML
    private Label heading;

    @FXML
    private Label staleMark;

    @FXML
    private Label distance;

    @FXML
    private Label certainty;

    @FXML
    private Label ladder;

    @FXML
    private Label reason;

    @FXML
    private Label action;

    @FXML
    private Hyperlink count;

    @FXML
    private Hyperlink rate;

    @FXML
    private Label rateConditions;

    @FXML
    private VBox body;

    @FXML
    private Hyperlink weighted;

    @FXML
    private Label mismatch;

    @FXML
    private Label change;

    @FXML
    private Button repair;

    @FXML
    private Label notes;

    @FXML
    private VBox warnings;

    @FXML
    private VBox remarks;

    public FindingsPanel(Session session) {
        this.session = session;
        root = Controls.load("findings.fxml", this, VBox.class);
        problems = new ProblemList(session);
        tabs = tabs();
        repair.setOnAction(event -> session.fixing().repair());
        body.getChildren().addAll(problems, tabs);
        root.getChildren().add(new ProposalPane(session));
        // A long offer takes its room from the tabs, and a list of places takes all of it.
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(body.widthProperty());
        clip.heightProperty().bind(body.heightProperty());
        body.setClip(clip);
        session.fixing().ranking.subscribe(ranking -> Controls.show(body, ranking.isEmpty()));
        weighted.setOnAction(event -> session.inspect().selectLikeliest());
        heading.setTooltip(Glossary.FAULT_DISTANCE.tooltip());
        ladder.setTooltip(Glossary.FAULT_SETS.tooltip());
        count.setTooltip(Glossary.MINIMAL_CONFIGURATION.tooltip());
        count.setOnAction(event -> session.inspect().selectLightest());
        rate.setOnAction(event -> session.settings().tab.set(ViewSettings.Tab.RATE));

        Stream.of(session.rate().state(), session.rate().stale(), session.live().findings())
                .forEach(value -> value.subscribe(now -> showRate()));
        staleMark.visibleProperty().bind(session.live().stale());
        Stream.of(
                        session.live().findings(),
                        session.live()
                                .stale()
                                .map(stale ->
                                        !stale && session.live().diagnosis().isEmpty()),
                        session.live().bounds(),
                        session.drafting().shown,
                        session.details().thorough.property())
                .forEach(value ->
                        value.subscribe(now -> show(session.live().findings().get())));
    }

    private Node tabs() {
        HookTable hooks = new HookTable(session);
        session.live()
                .findings()
                .subscribe(findings -> Controls.show(
                        hooks,
                        findings.analyzed()
                                .map(Findings.Analyzed::analysis)
                                .filter(analysis -> analysis.whyNoSubset().isEmpty()
                                        && analysis.distance().exists())
                                .isPresent()));
        Node story = new StoryPane(session);
        Node breakage = new BreakagePane(session);
        session.live().findings().subscribe(findings -> {
            Controls.show(story, findings.analyzed().isPresent());
            Controls.show(breakage, findings instanceof Findings.Broken);
        });
        VBox hooksPage = new VBox(hooks, story, breakage);
        // The story needs the room more than the list does, which scrolls well.
        hooks.prefHeightProperty().bind(Bindings.max(150, root.heightProperty().multiply(0.26)));
        hooks.minHeightProperty().bind(hooks.prefHeightProperty());
        Map<ViewSettings.Tab, Node> pages = new EnumMap<>(Map.of(
                ViewSettings.Tab.HOOKS,
                hooksPage,
                ViewSettings.Tab.ACTION,
                new ActionPane(session),
                ViewSettings.Tab.STAGE,
                new StagePane(session),
                ViewSettings.Tab.STIM,
                new StimPane(session),
                ViewSettings.Tab.RATE,
                new RatePane(session)));
        Node bar = Controls.segments(
                List.copyOf(pages.keySet()),
                tab -> Words.capitalized(Words.lowerCase(tab)),
                session.settings().tab,
                session.settings().tab::set);
        VBox all = new VBox(new HBox(bar));
        all.getChildren().get(0).getStyleClass().add("tab-row");
        all.getChildren().addAll(pages.values());
        Stream.of(hooksPage, all).forEach(node -> VBox.setVgrow(node, Priority.ALWAYS));
        session.settings().tab.subscribe(shown -> pages.forEach((tab, page) -> Controls.show(page, tab == shown)));
        return all;
    }

    public Node root() {
        return root;
    }

    private void show(Findings findings) {
        boolean analyzed = findings.analyzed().isPresent();
        Stream.of(count, rate, rateConditions, action, ladder).forEach(node -> Controls.show(node, analyzed));
        // Text that cannot be analyzed can still be typed in.
        Controls.show(tabs, analyzed || session.document().text().isPresent());
        Optional<Analysis> analysis = findings.analyzed().map(Findings.Analyzed::analysis);
        showIfAny(
                weighted,
                analysis.flatMap(Analysis::likeliest)
                        .map(likeliest -> "Weighted distance " + likeliest + ": the likeliest configuration"));
        Optional<Diagnosis> diagnosis = session.details().diagnosis();
        showWarnings(diagnosis.map(Diagnosis::warnings).orElse(List.of()));
        if (diagnosis.filter(Diagnosis::canBeMended).isPresent()) {
            warnings.getChildren()
                    .add(Controls.link(
                            "Mend the detectors",
                            () -> session.document()
                                    .changeText("Mend the Detectors", text -> text.with(Import.Detectors.MENDED))));
        }
        showIfAny(
                mismatch,
                diagnosis.map(each -> String.join(" ", each.mismatches())).filter(text -> !text.isEmpty()));
        showIfAny(notes, diagnosis.map(FindingsPanel::notesOf).filter(text -> !text.isEmpty()));
        Controls.show(count, analysis.filter(each -> each.distance().exists()).isPresent());
        showIfAny(change, session.live().change().map(text -> "Last edit: " + text));
        boolean blank = session.document().isBlank();
        Controls.show(remarks, remarks.getChildren().stream().anyMatch(Node::isVisible));
        Controls.show(problems, !findings.problems().isEmpty() && !blank);
        Controls.show(
                repair,
                !findings.problems().isEmpty()
                        && session.fixing().cardToRepair().isPresent());
        distance.setText("–");
        distance.pseudoClassStateChanged(LOWERED, false);
        distance.pseudoClassStateChanged(RANGE, true);
        if (findings instanceof Findings.Analyzed found) {
            showDistance(diagnosis.orElse(found.diagnosis()), found.searching(), found.fullDistance());
        } else if (findings instanceof Findings.Broken broken) {
            certainty.setText("The circuit is broken");
            reason.setText("It has lost " + broken.breakage().count()
                    + ": their outcomes are random even when nothing fails.");
        } else if (findings instanceof Findings.Failed failed) {
            boolean imported = session.document().text().isPresent();
            certainty.setText(imported ? "This text cannot be used" : "The analysis failed");
            reason.setText(Words.capitalized(failed.message()).replaceFirst("\\.?$", ". ")
                    + (imported
                            ? namedLine(failed.line()) + "Correct it in the Stim tab, or in its file."
                            : "The design can still be edited and saved."));
        } else if (findings instanceof Findings.Invalid && blank) {
            certainty.setText("Nothing to analyze yet");
            reason.setText(
                    session.drafting().shown.get()
                            ? "The design is laid out as soon as the diagram has cubes and no problems."
                            : "Drag out a patch on the lattice, draw Blocks, or choose from the gallery in the File menu.");
        } else if (findings instanceof Findings.Invalid invalid) {
            certainty.setText(
                    session.live().blame().get().isPresent()
                            ? "The circuit is broken"
                            : Words.count(invalid.problems().size(), "problem"));
            reason.setText("The design is not a valid circuit yet. Click a problem to see where it is.");
        } else {
            certainty.setText("Analyzing…");
            reason.setText("");
        }
    }

    private void showRate() {
        LiveRate live = session.rate();
        rate.setText(live.found()
                .map(found -> "Rate " + found.estimate().rate().brief()
                        + (live.stale().get()
                                ? " · stale"
                                : live.change()
                                        .map(change -> " · the edit " + change)
                                        .orElse(found.finished() ? "" : " · sharpening…")))
                .orElse(
                        live.state().get() instanceof LiveRate.Refused
                                        && !live.stale().get()
                                ? "No rate: see why"
                                : "Rate: sampling…"));
        rate.setOpacity(live.stale().get() ? 0.55 : 1);
        Optional<Estimate> estimate = live.found().map(LiveRate.Found::estimate);
        rateConditions.setText(
                estimate.map(each -> Words.capitalized(each.conditions().ofCircuit(true)) + ", matching")
                        .orElse(""));
        rateConditions.setOpacity(rate.getOpacity());
        rate.setTooltip(Controls.tooltip("The logical error rate, with its 95% interval."
                + estimate.map(each -> " Under " + each.conditions().describe() + ". " + String.join(" ", each.notes()))
                        .orElse("")));
    }

    private static String notesOf(Diagnosis diagnosis) {
        return Stream.of(
                        diagnosis
                                .channel()
                                .flatMap(channel -> channel.realized().midCycle())
                                .stream()
                                .map(any -> "It runs in mid-cycle rounds; spacetime outlines the patches as drawn."),
                        diagnosis.completeChecks().map(Reasons::ofCompleteChecks).stream(),
                        diagnosis.channel().flatMap(Reasons::ofSuperstabilizers).map(text -> text + ".").stream(),
                        diagnosis.notes().stream())
                .flatMap(each -> each)
                .collect(joining(" "));
    }

    /** A click on a warning goes to its place. */
    private void showWarnings(List<Warning> all) {
        warnings.getChildren().clear();
        for (Warning warning : all.subList(0, Math.min(MOST_WARNINGS, all.size()))) {
            Label line = TextPane.clickable(
                    warning.message(), () -> session.inspect().selectWarning(warning));
            line.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
            line.getStyleClass().addAll("warning-line", "small");
            warnings.getChildren().add(line);
        }
        if (all.size() > MOST_WARNINGS) {
            Label more =
                    Controls.label("and " + Words.count(all.size() - MOST_WARNINGS, "more warning"), "muted", "small");
            more.setTooltip(Controls.tooltip(all.stream()
                    .skip(MOST_WARNINGS)
                    .limit(TextPane.MOST_LISTED)
                    .map(Warning::message)
                    .collect(joining("\n"))));
            warnings.getChildren().add(more);
        }
        Controls.show(warnings, !all.isEmpty());
    }

    private void showDistance(Diagnosis diagnosis, boolean searching, int fullDistance) {
        Analysis analysis = diagnosis.analysis();
        Distance found = session.live().bounds().get().orElse(analysis.distance());
        boolean open = found.exists() && found.upper() == Distance.INFINITE;
        distance.setText(open ? "≥ " + found.lower() : found.toString().replace(" to ", "–"));
        distance.pseudoClassStateChanged(RANGE, !found.isExact());
        distance.pseudoClassStateChanged(
                LOWERED,
                found.upper()
                        < Math.max(
                                fullDistance,
                                diagnosis
                                        .audit()
                                        .flatMap(Audit::mendedDistance)
                                        .map(Distance::lower)
                                        .orElse(0)));
        OptionalInt target = diagnosis.goal().distance();
        certainty.setText((!found.exists()
                        ? "no distance"
                        : found.isSettled() ? "exact" : searching ? "proved bounds · narrowing…" : "proved bounds")
                + (target.isPresent()
                        ? " · target " + target.getAsInt()
                        : found.upper() < fullDistance && diagnosis.channel().isPresent()
                                ? " · the patches have " + fullDistance
                                : ""));
        analysis.graphLikeDistance()
                .ifPresent(length -> certainty.setText(certainty.getText() + " · graph-like\u00A0" + length));
        certainty.setTooltip(Controls.tooltip("Proof: " + found.method() + "."
                + (analysis.graphLikeDistance().isPresent()
                        ? " The graph-like distance leaves out the faults that flip more than two detectors, so it may be too high."
                        : "")));
        boolean ahead = !found.toString().equals(analysis.distance().toString());
        ladder.setText(
                !ahead && found.exists() && analysis.ladder().size() > 1
                        ? Reasons.ladder(analysis, "|").replace(' ', '\u00A0').replace("|", " › ")
                        : "");
        reason.setText(ahead ? Words.capitalized(found.method()) + "." : diagnosis.reason(Advice.WORDING));
        action.setText(diagnosis
                .channel()
                .map(Channel::actionInWords)
                .orElse(Words.count(analysis.program().detectorCount(), "detector") + ", "
                        + Words.count(analysis.program().observableCount(), "observable")));
        action.setTooltip(Controls.tooltip(action.getText()));
        count.setText(Words.capitalized(analysis.countInWords()));
    }

    private static void showIfAny(Labeled label, Optional<String> text) {
        Controls.show(label, text.isPresent());
        label.setText(text.orElse(""));
    }

    private String namedLine(OptionalInt line) {
        return session.document()
                .text()
                .filter(text -> line.isPresent())
                .flatMap(text -> text.text().lines().skip(line.getAsInt() - 1L).findFirst())
                .map(text -> "The line is " + Words.quoted(text) + ". ")
                .orElse("");
    }
}
