package hookline.ui.commands;

import hookline.channel.Compiled;
import hookline.circuit.Circuit;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.file.DesignFile;
import hookline.export.Format;
import hookline.figure.Picture;
import hookline.imported.Import;
import hookline.stim.CrumbleLink;
import hookline.stim.StimText;
import hookline.support.InputException;
import hookline.support.TextFiles;
import hookline.support.Words;
import hookline.ui.state.Background;
import hookline.ui.state.Remembered;
import hookline.ui.state.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** New, open, save and export. A failure is reported and changes nothing. */
public final class FileCommands {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType REPLACE = new ButtonType("Replace", ButtonBar.ButtonData.OTHER);
    private static final ButtonType DISCARD = new ButtonType("Don't Save", ButtonBar.ButtonData.NO);

    private final Session session;
    private final FilePrompts prompts;
    private final Dialogs dialogs;
    private final Background exporter = new Background("export");

    private final Remembered remembered;

    FileCommands(Session session, FilePrompts prompts, Dialogs dialogs, Remembered remembered) {
        this.remembered = remembered;
        this.session = session;
        this.prompts = prompts;
        this.dialogs = dialogs;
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
                                forDesigns(new Command("Save", this::save)).key("Shortcut+S"),
                                forDesigns(new Command("Save As…", this::saveAs))
                                        .key("Shortcut+Shift+S")),
                        List.of(new Command("Quit", this::quit).key("Shortcut+Q"))));
        Menu recent = new Menu("Open Recent");
        session.file().subscribe(file -> {
            file.ifPresent(remembered::addRecent);
            recent.getItems()
                    .setAll(Command.items(List.of(remembered.recentFiles().stream()
                            .map(each -> new Command(each.toString(), () -> open(each)))
                            .toList())));
            recent.getItems().forEach(item -> item.setMnemonicParsing(false));
            recent.setDisable(recent.getItems().isEmpty());
        });
        menu.getItems().add(3, recent);
        menu.getItems().add(menu.getItems().size() - 2, Command.menu("Export", exports()));
        return menu;
    }

    private Command forDesigns(Command command) {
        return command.when(() -> session.imported.get().isEmpty(), session.imported);
    }

    List<List<Command>> exports() {
        List<List<Command>> groups = new ArrayList<>();
        groups.add(List.of(
                new Command("Stim Circuit…", () -> export(Format.STIM, Picture.View.SLICE)).key("Shortcut+E"),
                new Command("Detector Error Model…", () -> export(Format.DEM, Picture.View.SLICE))));
        groups.add(List.of(
                new Command("Copy Stim Text", () -> copy("the Stim text", circuit(false), StimText::of))
                        .key("Shortcut+Shift+C"),
                new Command("Copy Crumble Link", () -> copy("a Crumble link", circuit(true), CrumbleLink::of))));
        for (Format format : List.of(Format.SVG, Format.PNG)) {
            groups.add(Arrays.stream(Picture.View.values())
                    .map(view -> new Command(
                            Words.capitalized(Words.lowerCase(view)) + " as " + format + "…",
                            () -> export(format, view)))
                    .toList());
        }
        return groups;
    }

    private Optional<Path> near() {
        return session.file().get().or(() -> remembered.recentFiles().stream().findFirst());
    }

    public void open(Path file) {
        opening(() -> Import.ofFile(file)
                .ifPresentOrElse(
                        text -> session.open(text, Optional.of(file)),
                        () -> session.open(DesignFile.read(file), Optional.of(file))));
    }

    private void openCopied() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        opening(() -> {
            if (text.isBlank()) {
                throw new InputException("The clipboard holds no text.");
            }
            session.open(Import.ofText("Pasted circuit", text), Optional.empty());
        });
    }

    private void replace(Supplier<Design> source) {
        opening(() -> session.open(source.get(), Optional.empty()));
    }

    private void opening(Runnable open) {
        try {
            if (mayDiscard()) {
                open.run();
            }
        } catch (InputException e) {
            dialogs.error("Nothing was opened", String.valueOf(e.getMessage()));
        }
    }

    public void quit() {
        if (mayDiscard()) {
            dialogs.owner().hide();
        }
    }

    private boolean mayDiscard() {
        if (!session.unsaved.get()) {
            return true;
        }
        ButtonType answer = dialogs.ask(
                "Save the changes to "
                        + Words.quoted(session.file()
                                .get()
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse(session.design().name()))
                        + "?",
                "They are lost otherwise.",
                SAVE,
                DISCARD,
                ButtonType.CANCEL);
        return answer.equals(DISCARD) || (answer.equals(SAVE) && save());
    }

    private boolean save() {
        return session.file()
                .get()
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
            return Files.exists(file) && !DesignFile.read(file).equals(session.saved());
        } catch (InputException unreadable) {
            return true;
        }
    }

    private boolean saveAs() {
        return choose("Save", DesignFile.EXTENSION).map(this::saveTo).orElse(false);
    }

    private boolean saveTo(Path file) {
        try {
            DesignFile.write(session.design(), file);
            session.markSaved(file);
            session.notice.set("Saved " + file);
            return true;
        } catch (InputException e) {
            dialogs.error("The design was not saved", String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** The dialog has only asked about overwriting the name as it was typed, without the extension. */
    private Optional<Path> choose(String title, String extension) {
        String stem = session.file()
                .get()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse(session.design()
                        .name()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]+", "-")
                        .replaceAll("^-|-$", ""));
        return prompts.toSave(title, near(), (stem.isEmpty() ? "design" : stem) + "." + extension)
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

    private void export(Format format, Picture.View view) {
        choose("Export", Words.lowerCase(format)).ifPresent(file -> {
            Picture.Subject subject = session.subject();
            Supplier<Circuit> circuit = circuit(false);
            session.notice.set("Exporting " + file + "…");
            exporter.queue(
                    window -> {
                        TextFiles.write(file, format.render(circuit, () -> Picture.of(view, subject)));
                        window.execute(() -> session.notice.set("Exported " + file));
                    },
                    message -> {
                        session.notice.set("");
                        dialogs.error("Nothing was exported", Words.capitalized(message));
                    });
        });
    }

    /** The circuit on show, to be made in the background. */
    private Supplier<Circuit> circuit(boolean noiseless) {
        Design design = session.design();
        Optional<Import> imported = session.imported.get();
        Noise none = Noise.DEFAULT.withModel(NoiseModel.NONE);
        return () -> imported.map(text -> (noiseless ? text.with(Optional.of(none), text.deriveChecks()) : text)
                        .load()
                        .circuit())
                .orElseGet(() -> Compiled.require(
                                design, noiseless ? none : design.settings().noise())
                        .circuit());
    }

    private void copy(String what, Supplier<Circuit> circuit, Function<Circuit, String> text) {
        exporter.queue(
                window -> {
                    String copied = text.apply(circuit.get());
                    window.execute(() -> {
                        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copied));
                        session.notice.set("Copied " + what);
                    });
                },
                message -> dialogs.error("Nothing was copied", Words.capitalized(message)));
    }
}
