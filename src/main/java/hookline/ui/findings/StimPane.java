package hookline.ui.findings;

import hookline.ui.state.Session;
import java.util.stream.IntStream;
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
        session.details()
                .stimLines
                .property()
                .subscribe(lines -> lines.ifPresent(text -> {
                    boolean numbered = session.document().text().isPresent();
                    getItems()
                            .setAll(IntStream.range(0, text.size())
                                    .mapToObj(i -> (numbered ? (i + 1) + "  " : "")
                                            + (text.get(i).length() > WIDEST
                                                    ? text.get(i).substring(0, WIDEST) + " …"
                                                    : text.get(i)))
                                    .toList());
                    reveal(session.selection().line.get());
                }));
        session.selection().line.subscribe(line -> reveal(line.intValue()));
    }

    private void reveal(int line) {
        if (line > 0) {
            getSelectionModel().select(line - 1);
            scrollTo(Math.max(0, line - 4));
        }
    }
}
