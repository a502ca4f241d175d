package hookline.ui.tools;

import hookline.ui.state.Session;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** All the tools, and the one in hand. */
public final class Toolbox {
    public final List<Tool> all;
    public final ObjectProperty<Tool> current;

    public Toolbox(Session session) {
        all = List.of(
                new SelectTool(session),
                new PatchTool(session),
                new QubitTool(session),
                new CheckTool(session),
                new BoundaryTool(session),
                new OrderTool(session));
        current = new SimpleObjectProperty<>(all.get(0));
        session.opened.subscribe(
                count -> current.set(all.get(session.design().extent().isEmpty() ? 1 : 0)));
    }
}
