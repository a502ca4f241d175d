package hookline.ui.tools;

import hookline.figure.Overlay;
import hookline.ui.state.Session;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** All the tools, and the one in hand. */
public final class Toolbox {
    public final List<Tool> all;
    public final ObjectProperty<Tool> current;

    private final Tool paste;

    public Toolbox(Session session) {
        all = List.of(
                new SelectTool(session),
                new PatchTool(session),
                new QubitTool(session),
                new CheckTool(session),
                new BoundaryTool(session),
                new OrderTool(session),
                new LogicalTool(session));
        current = new SimpleObjectProperty<>(all.get(0));
        paste = new PasteTool(session, this::stopPasting);
        // A circuit from a file has no checks to look at, so its round's graph always shows.
        Stream.of(current, session.imported)
                .forEach(value -> value.subscribe(now -> session.view.toolOverlays.set(
                        session.imported.get().isPresent()
                                ? Set.of(Overlay.GRAPH)
                                : current.get().overlays())));
        session.opened.subscribe(count -> current.set(all.get(session.isBlank() ? 1 : 0)));
    }

    public void startPasting() {
        current.set(paste);
    }

    public void stopPasting() {
        if (current.get() instanceof PasteTool) {
            current.set(all.get(0));
        }
    }
}
