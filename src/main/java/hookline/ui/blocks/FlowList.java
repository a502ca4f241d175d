package hookline.ui.blocks;

import hookline.base.Words;
import hookline.ui.paint.Controls;
import hookline.ui.state.Drafting;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The diagram's problems, or else its flows. Selecting a flow shows its correlation surface. */
final class FlowList extends ScrollPane {
    private static final int MOST_LISTED = 100;

    private final Drafting drafting;
    private final VBox rows = new VBox(2);

    FlowList(Drafting drafting) {
        this.drafting = drafting;
        rows.setId("flows");
        rows.setPadding(new Insets(6, 12, 6, 12));
        setContent(rows);
        setFitToWidth(true);
        setMinHeight(150);
        setPrefHeight(150);
        Stream.of(drafting.outlook(), drafting.selected)
                .forEach(value -> value.subscribe(now -> {
                    rows.getChildren().clear();
                    drafting.outlook().get().ifPresent(this::show);
                }));
    }

    private void show(Drafting.Outlook outlook) {
        outlook.problems().stream().limit(MOST_LISTED).forEach(problem -> {
            Label row = Controls.paragraph(problem.message(), "brazen");
            row.setOnMouseClicked(
                    event -> problem.cells().stream().findFirst().ifPresent(cell -> drafting.layer.set(cell.layer())));
            rows.getChildren().add(row);
        });
        if (outlook.problems().isEmpty() || !outlook.surfaces().isEmpty()) {
            rows.getChildren()
                    .add(Controls.paragraph(
                            outlook.surfaces().isEmpty()
                                    ? "No flows: the diagram protects nothing yet."
                                    : Words.count(outlook.surfaces().size(), "flow")
                                            + ". Click one to see its surface.",
                            "muted"));
        }
        outlook.surfaces().stream().limit(MOST_LISTED).forEach(surface -> {
            boolean selected = drafting.selected.get().equals(Optional.of(surface));
            rows.getChildren()
                    .add(Controls.link(
                            (selected ? "▸ " : "") + Words.oneLine(surface.toString()),
                            () -> drafting.selected.set(Optional.of(surface).filter(each -> !selected))));
        });
    }
}
