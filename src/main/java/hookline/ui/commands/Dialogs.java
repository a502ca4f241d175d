package hookline.ui.commands;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.figure.Palette;
import hookline.ui.paint.Controls;
import hookline.ui.paint.Theme;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** Small dialogs in the window's style. */
public record Dialogs(Window owner, ObjectProperty<Palette> palette) {
    <T> Optional<T> show(Dialog<T> dialog, String title) {
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        Theme.style(dialog.getDialogPane(), palette.get());
        return dialog.showAndWait();
    }

    public void error(String heading, String message) {
        Alert alert = new Alert(Alert.AlertType.ERROR, message);
        alert.setHeaderText(heading);
        show(alert, "Hookline");
    }

    public boolean confirm(String heading, String message, String action) {
        ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.OTHER);
        return ask(heading, message, yes, ButtonType.CANCEL).equals(yes);
    }

    ButtonType ask(String heading, String message, ButtonType... choices) {
        Alert alert = new Alert(Alert.AlertType.CONFIRMATION, message, choices);
        alert.setHeaderText(heading);
        return show(alert, "Hookline").orElse(ButtonType.CANCEL);
    }

    /** Shows a form, and tells whether it was accepted. */
    boolean form(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        dialog.setResizable(true);
        return show(dialog, title)
                .filter(button -> button.getButtonData().isDefaultButton())
                .isPresent();
    }

    /** One line of a form. */
    record Row(String label, Node field) {}

    /** A form that stays open, with the reason, for as long as {@code accept} refuses it. */
    void fields(String title, List<Row> rows, Runnable accept) {
        GridPane grid = new GridPane(12, 8);
        rows.forEach(row -> grid.addRow(grid.getRowCount(), new Label(row.label()), row.field()));
        rows.get(0).field().setId("first-field");
        Label error = Controls.paragraph("", "brazen");
        error.setMinHeight(36);
        error.setPrefWidth(420);
        grid.add(error, 0, grid.getRowCount(), 2, 1);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(grid);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(javafx.event.ActionEvent.ACTION, event -> {
            try {
                accept.run();
            } catch (InputException e) {
                error.setText(Words.capitalized(e.getMessage() + "."));
                event.consume();
            }
        });
        Platform.runLater(rows.get(0).field()::requestFocus);
        show(dialog, title);
    }

    public void text(String title, String prompt, String initial, Consumer<String> use) {
        TextField field = new TextField(initial);
        field.setPrefColumnCount(22);
        fields(title, List.of(new Row(prompt, field)), () -> use.accept(field.getText()));
    }
}
