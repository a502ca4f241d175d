package hookline.ui;

import hookline.ui.commands.OperationCommands;
import hookline.ui.paint.Controls;
import hookline.ui.state.Document;
import hookline.ui.state.Operating;
import hookline.ui.state.Session;
import hookline.ui.tools.Toolbox;
import java.util.Locale;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** A button for each operation on patches. Pointing at one previews it. */
final class OperationBar extends HBox {
    OperationBar(Session session, OperationCommands commands, Toolbox tools) {
        getStyleClass().add("operations");
        for (OperationCommands.Group group : commands.groups()) {
            Label caption =
                    Controls.label(group.caption(), "muted", getChildren().isEmpty() ? "first" : "group-label");
            caption.setMinWidth(USE_PREF_SIZE);
            getChildren().add(caption);
            group.entries().forEach(entry -> getChildren().add(button(session.operating(), group, entry, tools)));
        }
        session.document().content().subscribe(content -> Controls.show(this, content instanceof Document.Drawn));
    }

    private static Button button(
            Operating operating, OperationCommands.Group group, OperationCommands.Entry entry, Toolbox tools) {
        Button button = new Button(entry.label());
        String id = (group.caption() + " " + entry.label())
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace(' ', '-');
        button.setId(id);
        button.setAccessibleText(entry.name());
        button.setMinWidth(USE_PREF_SIZE);
        button.setFocusTraversable(false);
        button.setTooltip(Controls.tooltip(entry.name() + ". " + entry.help()));
        button.setOnAction(event -> entry.run().run());
        button.setOnMouseEntered(event -> operating.considered.set(
                entry.operation().get().map(operation -> new Operating.Intent(operation, false))));
        button.setOnMouseExited(event -> operating.considered.set(Optional.empty()));
        tools.current.subscribe(tool -> button.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("in-hand"),
                tool.name()
                        .equals(
                                group.caption().isEmpty()
                                        ? entry.label()
                                        : group.caption() + " " + entry.label().charAt(0))));
        return button;
    }
}
