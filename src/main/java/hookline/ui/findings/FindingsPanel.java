package hookline.ui.findings;

import hookline.analysis.Analysis;
import hookline.analysis.Reasons;
import hookline.circuit.NoiseModel;
import hookline.distance.Distance;
import hookline.support.Words;
import hookline.ui.paint.Controls;
import hookline.ui.state.Findings;
import hookline.ui.state.Session;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The distance and its reason, above the problems or the hooks. */
public final class FindingsPanel {
    private static final javafx.css.PseudoClass LOWERED = javafx.css.PseudoClass.getPseudoClass("lowered");
    private static final javafx.css.PseudoClass RANGE = javafx.css.PseudoClass.getPseudoClass("range");

    private final Session session;
    private final VBox root;
    private final ProblemList problems;
    private final HookTable hooks;
    private final Node story;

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
    private VBox body;

    public FindingsPanel(Session session) {
        this.session = session;
        root = Controls.load("findings.fxml", this, VBox.class);
        problems = new ProblemList(session);
        hooks = new HookTable(session);
        story = new StoryPane(session);
        body.getChildren().addAll(problems, hooks, story);
        // The story needs the room more than the list does, which scrolls well.
        hooks.prefHeightProperty().bind(Bindings.max(124, body.heightProperty().multiply(0.32)));
        hooks.minHeightProperty().bind(hooks.prefHeightProperty());
        heading.setTooltip(Glossary.FAULT_DISTANCE.tooltip());
        ladder.setTooltip(Glossary.FAULT_SETS.tooltip());
        count.setTooltip(Glossary.MINIMAL_CONFIGURATION.tooltip());
        count.setOnAction(event -> session.selectLightest());
        staleMark.visibleProperty().bind(session.live.stale());
        session.live.findings().subscribe(this::show);
    }

    public Node root() {
        return root;
    }

    private void show(Findings findings) {
        boolean analyzed = findings.analyzed().isPresent();
        Stream.of(hooks, story, count, action, ladder).forEach(node -> Controls.show(node, analyzed));
        boolean blank = session.design().extent().isEmpty();
        Controls.show(problems, !findings.problems().isEmpty() && !blank);
        distance.setText("–");
        distance.pseudoClassStateChanged(LOWERED, false);
        if (findings instanceof Findings.Analyzed found) {
            showDistance(found.analysis(), found.searching());
        } else if (findings instanceof Findings.Failed failed) {
            certainty.setText("The analysis failed");
            reason.setText(failed.message() + " The design can still be edited and saved.");
        } else if (findings instanceof Findings.Invalid && blank) {
            certainty.setText("Nothing to analyze yet");
            reason.setText("Drag out a patch on the lattice, or open a sample from the File menu.");
        } else if (findings instanceof Findings.Invalid invalid) {
            certainty.setText(Words.count(invalid.problems().size(), "problem"));
            reason.setText("The design is not a valid circuit yet. Click a problem to see where it is.");
        } else {
            certainty.setText("Analyzing…");
            reason.setText("");
        }
    }

    private void showDistance(Analysis analysis, boolean searching) {
        Distance found = analysis.distance();
        boolean open = found.exists() && found.upper() == Distance.INFINITE;
        distance.setText(open ? "≥ " + found.lower() : found.toString().replace(" to ", "–"));
        distance.pseudoClassStateChanged(RANGE, !found.isExact());
        distance.pseudoClassStateChanged(
                LOWERED,
                found.upper()
                        < analysis.solution(NoiseModel.PHENOMENOLOGICAL)
                                .distance()
                                .lower());
        certainty.setText(found.isSettled() ? "exact" : searching ? "proved bounds · narrowing…" : "proved bounds");
        certainty.setTooltip(Controls.tooltip("Proof: " + found.method() + "."));
        ladder.setText(Reasons.ladder(analysis, " › "));
        reason.setText(Reasons.ofDistance(analysis));
        action.setText("Logical action: "
                + Words.some(analysis.channel().observableNames(), 8)
                        .replace("->", "→")
                        .replace("*", ""));
        count.setText(Words.capitalized(Reasons.ofCount(analysis)));
    }
}
