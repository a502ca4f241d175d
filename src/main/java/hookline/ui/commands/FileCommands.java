package hookline.ui.commands;

import hookline.app.sources.Import;
import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.design.Design;
import hookline.ui.state.Advice;
import hookline.ui.state.Remembered;
import hookline.ui.state.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.input.Clipboard;

/** New, open and save. A failure is reported and changes nothing. */
public final class FileCommands {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType REPLACE = new ButtonType("Replace", ButtonBar.ButtonData.OTHER);
    private static final ButtonType DISCARD = new ButtonType("Don't Save", ButtonBar.ButtonData.NO);

    private final Session session;
    private final FilePrompts prompts;
    private final Dialogs dialogs;
    final ExportCommands exports;

    private final Remembered remembered;

    FileCommands(Session session, FilePrompts prompts, Dialogs dialogs, Remembered remembered) {
        this.remembered = remembered;
        this.session = session;
        this.prompts = prompts;
        this.dialogs = dialogs;
        exports = new ExportCommands(session, dialogs, extension -> choose("Export", extension));
    }

    Menu menu() {
        Menu menu = Command.menu(
                "_File",
                List.of(
                        List.of(
                                new Command("New", () -> replace(Design::empty)).key("Shortcut+N"),
                                new Command(
                                                "Gallery…",
                                                () -> new Gallery(dialogs)
                                                        .choose()
                                                        .ifPresent(this::replace))
                                        .key("Shortcut+G"),
                                new Command(
                                                "Open…",
                                                () -> prompts.toOpen(near()).ifPresent(this::open))
                                        .key("Shortcut+O"),
                                new Command("Open Copied Stim Text or Crumble Link", this::openCopied)
                                        .key("Shortcut+Shift+O")),
                        List.of(
                                new Command("Save", this::save).key("Shortcut+S"),
                                new Command("Save As…", this::saveAs).key("Shortcut+Shift+S")),
                        List.of(new Command("Quit", this::quit).key("Shortcut+Q"))));
        Menu recent = new Menu("Open Recent");
        session.document().file().subscribe(file -> {
            file.ifPresent(remembered::addRecent);
            recent.getItems()
                    .setAll(Command.items(List.of(remembered.recentFiles().stream()
                            .map(each -> new Command(each.toString(), () -> open(each)))
                            .toList())));
            recent.getItems().forEach(item -> item.setMnemonicParsing(false));
            recent.setDisable(recent.getItems().isEmpty());
        });
        menu.getItems().add(3, recent);
        menu.getItems().add(menu.getItems().size() - 2, Command.menu("Export", exports.groups()));
        return menu;
    }

    private Optional<Path> near() {
        return session.document()
                .file()
                .get()
                .or(() -> remembered.recentFiles().stream().findFirst());
    }

    public void open(Path file) {
        opening(() -> session.document().open(Source.openToEdit(file), Optional.of(file)));
    }

    private void openCopied() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        opening(() -> {
            if (text.isBlank()) {
                throw new InputException("The clipboard holds no text.");
            }
            session.document().open(Import.ofText("Pasted circuit", text), Optional.empty());
        });
    }

    private void replace(Supplier<Design> source) {
        opening(() -> session.document().open(source.get(), Optional.empty()));
    }

    private void opening(Runnable open) {
        try {
            if (mayDiscard()) {
                open.run();
            }
        } catch (InputException e) {
            dialogs.error("Nothing was opened", e.text(Advice.WORDING));
        }
    }

    public void quit() {
        if (mayDiscard()) {
            dialogs.owner().hide();
        }
    }

    boolean mayDiscard() {
        if (!session.document().unsaved().get()) {
            return true;
        }
        ButtonType answer = dialogs.ask(
                "Save the changes to "
                        + Words.quoted(session.document()
                                .file()
                                .get()
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse(session.document().name()))
                        + "?",
                "They are lost otherwise.",
                SAVE,
                DISCARD,
                ButtonType.CANCEL);
        return answer.equals(DISCARD) || (answer.equals(SAVE) && save());
    }

    /** Stim text may have come from a link, whose file is not to be replaced by a circuit. */
    private boolean save() {
        return session.document()
                .file()
                .get()
                .filter(file -> session.document().text().isEmpty()
                        || TextFiles.extension(file)
                                .equals(session.document().source().extension()))
                .map(file -> mayReplace(file) && saveTo(file))
                .orElseGet(this::saveAs);
    }

    private boolean mayReplace(Path file) {
        return !hasChanged(file)
                || dialogs.ask(
                                file.getFileName() + " has changed on disk",
                                "Saving replaces those changes. To keep both, cancel and use Save As.",
                                REPLACE,
                                ButtonType.CANCEL)
                        .equals(REPLACE);
    }

    private boolean hasChanged(Path file) {
        try {
            return Files.exists(file)
                    && !Source.open(file).hasTextOf(session.document().saved());
        } catch (InputException unreadable) {
            return true;
        }
    }

    private boolean saveAs() {
        return choose("Save", session.document().source().extension())
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path file) {
        try {
            Source source = session.document().source();
            source.write(file);
            session.document().markSaved(file);
            session.tell("Saved " + file
                    + (source instanceof Import text && !text.equals(text.asWritten())
                            ? ", without the noise or the detectors that were added to it. Export → Stim Circuit writes those too."
                            : ""));
            return true;
        } catch (InputException e) {
            dialogs.error("Nothing was saved", String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** The dialog has only asked about overwriting the name as it was typed, without the extension. */
    private Optional<Path> choose(String title, String extension) {
        String stem = session.document()
                .file()
                .get()
                .map(TextFiles::stem)
                .orElse(session.document()
                        .name()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]+", "-")
                        .replaceAll("^-|-$", ""));
        return prompts.toSave(
                        title,
                        near(),
                        (stem.isEmpty() ? "design" : stem)
                                + (session.document()
                                                        .file()
                                                        .get()
                                                        .map(TextFiles::extension)
                                                        .equals(Optional.of(extension))
                                                && session.document().text().isPresent()
                                                && title.equals("Export")
                                        ? "-exported."
                                        : ".")
                                + extension)
                .flatMap(typed -> {
                    if (TextFiles.extension(typed).equals(extension)) {
                        return Optional.of(typed);
                    }
                    Path full = typed.resolveSibling(typed.getFileName() + "." + extension);
                    boolean free = !Files.exists(full)
                            || dialogs.ask(
                                            "Replace " + full.getFileName() + "?",
                                            "The file exists.",
                                            ButtonType.OK,
                                            ButtonType.CANCEL)
                                    .equals(ButtonType.OK);
                    return free ? Optional.of(full) : Optional.empty();
                });
    }
}
