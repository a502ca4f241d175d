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
            HBox buttons = new HBox();
            buttons.getStyleClass().add("joined");
            group.entries()
                    .forEach(entry -> buttons.getChildren().add(button(session.operating(), group, entry, tools)));
            buttons.getChildren().get(0).getStyleClass().add("first");
            buttons.getChildren()
                    .get(group.entries().size() - 1)
                    .getStyleClass()
                    .add("last");
            if (!group.caption().isEmpty()) {
                Label caption = Controls.label(group.caption(), "muted");
                caption.setMinWidth(USE_PREF_SIZE);
                buttons.getChildren().add(0, caption);
            }
            getChildren().add(buttons);
        }
        session.document().content().subscribe(content -> Controls.show(this, content instanceof Document.Drawn));
    }

    private static void preview(Operating operating, OperationCommands.Entry entry) {
        Optional<Operating.Intent> intent =
                entry.operation().get().map(operation -> new Operating.Intent(operation, false));
        if (!intent.equals(operating.considered.get())) {
            operating.considered.set(intent);
        }
    }

    private static Button button(
            Operating operating, OperationCommands.Group group, OperationCommands.Entry entry, Toolbox tools) {
        Button button = new Button(entry.label());
        String title = (group.caption() + " " + entry.label()).strip();
        button.setId(title.toLowerCase(Locale.ROOT).replace(' ', '-').replace("√", "sqrt-"));
        button.setAccessibleText(entry.name());
        button.setMinWidth(USE_PREF_SIZE);
        button.setFocusTraversable(false);
        button.setTooltip(Controls.tooltip(entry.name() + ". " + entry.help()));
        button.setOnAction(event -> entry.run().run());
        // A button does not fire while Shift is down.
        button.setOnMouseClicked(event -> {
            if (event.isShiftDown()) {
                entry.with(true).run().run();
            }
        });
        button.setOnMouseEntered(event -> preview(operating, entry.with(event.isShiftDown())));
        entry.inverse()
                .ifPresent(inverse ->
                        button.setOnMouseMoved(event -> preview(operating, entry.with(event.isShiftDown()))));
        button.setOnMouseExited(event -> operating.considered.set(Optional.empty()));
        tools.current.subscribe(tool -> button.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("in-hand"), tool.name().equals(title)));
        return button;
    }
}
