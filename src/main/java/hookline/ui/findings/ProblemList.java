package hookline.ui.findings;

import hookline.circuit.annotated.Timeline;
import hookline.design.Problem;
import hookline.ui.paint.Controls;
import hookline.ui.state.Advice;
import hookline.ui.state.Session;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The design's problems. Choosing one shows its place. */
final class ProblemList extends ListView<Problem> {
    ProblemList(Session session) {
        setId("problems");
        VBox.setVgrow(this, Priority.ALWAYS);
        setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Problem problem, boolean empty) {
                super.updateItem(problem, empty);
                setPrefWidth(0); // so that the text wraps to the list's width
                setGraphic(
                        problem == null || empty
                                ? null
                                : describe(problem, session.viewpoint().timeline()));
            }
        });
        session.live().findings().subscribe(findings -> getItems().setAll(findings.problems()));
        getSelectionModel()
                .selectedItemProperty()
                .subscribe(problem -> Optional.ofNullable(problem).ifPresent(session.inspect()::selectProblem));
    }

    private Node describe(Problem problem, Timeline timeline) {
        VBox text = new VBox(
                2,
                Controls.label(timeline.nameOf(Math.min(problem.stageIndex(), timeline.outputIndex())), "caption"),
                Controls.paragraph(problem.message()),
                Controls.paragraph(problem.advice(Advice.WORDING), "muted"));
        text.prefWidthProperty().bind(widthProperty().subtract(48));
        text.maxWidthProperty().bind(text.prefWidthProperty());
        return new javafx.scene.Group(text);
    }
}
