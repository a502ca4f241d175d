package hookline.ui.state;

import hookline.app.sources.DesignSource;
import hookline.app.sources.Import;
import hookline.app.sources.Source;
import hookline.design.Design;
import hookline.design.blocks.file.BlockFile;
import hookline.design.edit.History;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** What is open, a design or Stim text, with its history; and the file that it came from. Only the user and that file change it. */
public final class Document {
    /** One or the other. */
    public sealed interface Content {
        History<?> history();
    }

    /** A design. */
    public record Drawn(History<Design> history) implements Content {}

    /** A circuit or an error model. */
    public record Text(History<Import> history) implements Content {}

    private final ReadOnlyObjectWrapper<Content> content =
            new ReadOnlyObjectWrapper<>(new Drawn(History.of(Design.empty())));
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper opened = new ReadOnlyIntegerWrapper();
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private Source saved = source();

    public ReadOnlyObjectProperty<Content> content() {
        return content.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file.getReadOnlyProperty();
    }

    /** Counts the times that something was opened, which may be the same thing again. */
    ReadOnlyIntegerProperty opened() {
        return opened.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    public Optional<History<Design>> history() {
        return content.get() instanceof Drawn drawn ? Optional.of(drawn.history()) : Optional.empty();
    }

    public Optional<Design> design() {
        return history().map(History::present);
    }

    public Optional<Import> text() {
        return content.get() instanceof Text text ? Optional.of(text.history().present()) : Optional.empty();
    }

    public Source source() {
        return content.get() instanceof Text text ? text.history().present() : new DesignSource(design().orElseThrow());
    }

    public String name() {
        return source().name();
    }

    public boolean isBlank() {
        return design().filter(design -> design.extent().isEmpty()).isPresent();
    }

    /** As it was last read from its file or written to it. */
    public Source saved() {
        return saved;
    }

    public void open(Design design, Optional<Path> from) {
        open(new DesignSource(design), from);
    }

    public void open(Source source, Optional<Path> from) {
        saved = source;
        // A diagram's file cannot hold the design, so saving asks for another.
        file.set(from.filter(path -> !BlockFile.isOne(path)));
        set(
                source instanceof Import text
                        ? new Text(History.of(text))
                        : new Drawn(History.of(source.drawn().orElseThrow())));
        opened.set(opened.get() + 1);
    }

    private void set(Content changed) {
        content.set(changed);
        unsaved.set(!source().hasTextOf(saved));
    }

    /** For what was made here, and what no file holds yet. */
    public void markUnsaved() {
        saved = new DesignSource(Design.empty());
        set(content.get());
    }

    public void markSaved(Path to) {
        saved = source();
        file.set(Optional.of(to));
        set(content.get());
    }

    void changeHistory(UnaryOperator<History<Design>> change) {
        history().map(change).map(Drawn::new).ifPresent(this::set);
    }

    private void changeTextHistory(UnaryOperator<History<Import>> change) {
        if (content.get() instanceof Text text) {
            set(new Text(change.apply(text.history())));
        }
    }

    public void undo() {
        changeHistory(History::undone);
        changeTextHistory(History::undone);
    }

    public void redo() {
        changeHistory(History::redone);
        changeTextHistory(History::redone);
    }

    public void changeText(String name, UnaryOperator<Import> change) {
        changeTextHistory(history -> history.edited(name, change.apply(history.present())));
    }

    /** One edit for all keys that follow each other without a pause. */
    public void type(String text, boolean afterPause) {
        changeTextHistory(history -> afterPause
                ? history.edited("Typing", history.present().withText(text))
                : history.continued("Typing", history.present().withText(text)));
    }

    /** As an edit, which can be undone. Stim text keeps the noise and the mending that were chosen for it. */
    public void replace(String name, Source other) {
        other.drawn().ifPresent(design -> changeHistory(history -> history.edited(name, design)));
        other.stimText()
                .ifPresent(text ->
                        changeText(name, old -> text.withNoise(old.noise()).with(old.detectors())));
    }
}
