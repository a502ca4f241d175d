package hookline.ui.findings;

import hookline.ui.paint.Controls;
import hookline.ui.state.Details;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A scrolling column of text. */
abstract class TextPane extends ScrollPane {
    /** Longer lists are cut short, to keep the window quick. */
    static final int MOST_LISTED = 60;

    private final VBox column = new VBox();

    TextPane(String id) {
        setId(id);
        column.getStyleClass().add("story");
        setContent(column);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setPrefHeight(0);
        VBox.setVgrow(this, Priority.ALWAYS);
    }

    final void clear() {
        column.getChildren().clear();
    }

    final void add(Node... nodes) {
        column.getChildren().addAll(nodes);
    }

    final void heading(String text) {
        add(Controls.paragraph(text, "strong", "section"));
    }

    final <T> void addSome(List<T> items, Function<T, Node> line) {
        items.stream().limit(MOST_LISTED).map(line).forEach(this::add);
        if (items.size() > MOST_LISTED) {
            add(Controls.label("and " + (items.size() - MOST_LISTED) + " more", "muted", "small"));
        }
    }

    /** Says that something is worked out for designs alone, and how to get one if this circuit has that form. */
    static String forDesigns(String subject, Details details) {
        return subject + " is worked out for designs."
                + (details.convertible.get().orElse(false)
                        ? " Circuit → Turn into Checks makes one from this circuit."
                        : "");
    }

    static Label clickable(String text, Runnable action) {
        Label label = Controls.paragraph(text, "fault");
        label.setOnMouseClicked(event -> action.run());
        return label;
    }
}
