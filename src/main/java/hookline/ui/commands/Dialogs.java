package hookline.ui.commands;

import hookline.support.InputException;
import hookline.support.Words;
import hookline.ui.paint.Theme;
import hookline.ui.state.Session;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** Small dialogs in the window's style. */
public record Dialogs(Window owner, Session session) {
    <T> Optional<T> show(Dialog<T> dialog, String title) {
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        Theme.style(dialog.getDialogPane(), session.view.palette.get());
        return dialog.showAndWait();
    }

    public void error(String heading, String message) {
        Alert alert = new Alert(Alert.AlertType.ERROR, message);
        alert.setHeaderText(heading);
        show(alert, "Hookline");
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

    /** Asks again, with the reason, for as long as {@code use} refuses the text. */
    void text(String title, String prompt, String initial, Consumer<String> use) {
        TextInputDialog dialog = new TextInputDialog(initial);
        dialog.setHeaderText(null);
        dialog.setGraphic(null);
        dialog.setContentText(prompt);
        show(dialog, title).ifPresent(typed -> {
            try {
                use.accept(typed);
            } catch (InputException e) {
                error("That cannot be used", Words.capitalized(e.getMessage() + "."));
                text(title, prompt, typed, use);
            }
        });
    }
}
