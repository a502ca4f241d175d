package hookline.ui.findings;

import hookline.ui.state.Session;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The circuit as Stim text. The old text stays until the new is ready, so that the list keeps its place. */
final class StimPane extends ListView<String> {
    /** A wider line would make the whole list slow to lay out. */
    private static final int WIDEST = 400;

    StimPane(Session session) {
        setId("stim");
        VBox.setVgrow(this, Priority.ALWAYS);
        setPrefHeight(0);
        session.details
                .stimLines
                .property()
                .subscribe(lines -> lines.ifPresent(text -> getItems()
                        .setAll(text.stream()
                                .map(line -> line.length() > WIDEST ? line.substring(0, WIDEST) + " …" : line)
                                .toList())));
    }
}
