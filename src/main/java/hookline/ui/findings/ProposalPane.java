package hookline.ui.findings;

import hookline.decoding.Conditions;
import hookline.synthesis.orders.Assessment;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.placing.Ranking;
import hookline.ui.paint.Controls;
import hookline.ui.state.Advice;
import hookline.ui.state.Fixing;
import hookline.ui.state.Session;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The progress of a search for orders, and then what it offers. */
final class ProposalPane extends VBox {
    ProposalPane(Session session) {
        Fixing fixing = session.fixing();
        getStyleClass().add("proposal");
        setMinHeight(USE_PREF_SIZE);
        fixing.pointedAt.bind(hoverProperty());
        Label why = Controls.paragraph(
                "The chip has changed, so Hookline looks for a better fit. Nothing changes unless you apply it.",
                "muted",
                "small");
        Label step = Controls.paragraph("", "strong");
        Label message = Controls.paragraph("");
        message.setId("proposal");
        Label loss = Controls.paragraph("", "warning-line", "strong");
        loss.setId("loss");
        loss.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        Label conditions = Controls.paragraph("", "muted", "small");
        ProgressBar progress = new ProgressBar();
        progress.setMaxWidth(Double.MAX_VALUE);
        Button apply = button("Apply", fixing::apply);
        apply.getStyleClass().add("accent");
        Button cancel = button("Cancel", fixing::cancel);
        Stream.of(apply, cancel).forEach(button -> button.setPrefWidth(90));
        getChildren()
                .addAll(
                        loss,
                        why,
                        step,
                        progress,
                        new PlaceList(fixing),
                        conditions,
                        message,
                        Controls.row(apply, cancel));
        fixing.ranking.subscribe(ranking -> {
            Optional<Conditions> under = ranking.flatMap(Ranking::conditions);
            conditions.setText(under.map(each -> "Rates are under " + each.describe() + ".")
                    .orElse(""));
            Controls.show(conditions, under.isPresent());
            VBox.setVgrow(this, ranking.isPresent() ? Priority.ALWAYS : Priority.NEVER);
        });
        Stream.of(fixing.working, fixing.proposal)
                .forEach(value -> value.subscribe(now -> {
                    boolean running = fixing.working.get().isPresent();
                    boolean offered = fixing.hasOffer();
                    Optional<Assessment> said = fixing.proposal.get().map(Proposal::assessment);
                    loss.setText(said.map(Assessment::loss).orElse(""));
                    Controls.show(loss, !loss.getText().isEmpty());
                    Controls.show(this, running || said.isPresent());
                    Controls.show(why, !fixing.wasAsked());
                    Controls.show(progress, running);
                    apply.setDisable(!offered);
                    Controls.show(message, said.isPresent());
                    step.setText(fixing.working.get().map(text -> text + "…").orElse(outcome(session)));
                    message.setText(said.map(each -> Advice.WORDING.after(each.findings(), each.remedy()))
                            .orElse(""));

                    cancel.setText(running ? "Cancel" : offered ? "Discard" : "Close");
                }));
    }

    private static String outcome(Session session) {
        Fixing fixing = session.fixing();
        if (!fixing.hasOffer()) {
            return "Nothing to change";
        }
        return fixing.offered()
                .map(offered -> !fixing.wasAsked()
                        ? "Point here to see it on the lattice"
                        : !Fixing.changesOnlyOrders(session.editor().design(), offered)
                                ? "The lattice shows what is on offer"
                                : "The changed checks are outlined on the lattice")
                .orElse("Other orders were found");
    }

    private static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        return button;
    }
}
