package hookline.ui.tools;

import hookline.ui.state.Session;
import java.util.List;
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
        current.subscribe(tool -> session.view.toolOverlays.set(tool.overlays()));
        session.opened.subscribe(
                count -> current.set(all.get(session.design().extent().isEmpty() ? 1 : 0)));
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
