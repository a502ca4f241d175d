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

/** What is open: a design with its history, or Stim text; and the file that it came from. Only the user and that file change it. */
public final class Document {
    /** One or the other. */
    public sealed interface Content {}

    /** A design, which can be edited. */
    public record Drawn(History history) implements Content {}

    /** A circuit or an error model, which can only be replaced. */
    public record Text(Import source) implements Content {}

    private final ReadOnlyObjectWrapper<Content> content =
            new ReadOnlyObjectWrapper<>(new Drawn(History.of(Design.empty())));
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper opened = new ReadOnlyIntegerWrapper();
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private Optional<Design> saved = design();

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

    public Optional<History> history() {
        return content.get() instanceof Drawn drawn ? Optional.of(drawn.history()) : Optional.empty();
    }

    public Optional<Design> design() {
        return history().map(History::design);
    }

    public Optional<Import> text() {
        return content.get() instanceof Text text ? Optional.of(text.source()) : Optional.empty();
    }

    public Source source() {
        return content.get() instanceof Text text ? text.source() : new DesignSource(design().orElseThrow());
    }

    public String name() {
        return source().name();
    }

    public boolean isBlank() {
        return design().filter(design -> design.extent().isEmpty()).isPresent();
    }

    /** The design as it was last read from its file or written to it. */
    public Optional<Design> saved() {
        return saved;
    }

    public void open(Design design, Optional<Path> from) {
        open(new DesignSource(design), from);
    }

    public void open(Source source, Optional<Path> from) {
        saved = source.drawn();
        // A diagram's file cannot hold the design, so saving asks for another.
        file.set(from.filter(path -> !BlockFile.isOne(path)));
        set(source instanceof Import text ? new Text(text) : new Drawn(History.of(saved.orElseThrow())));
        opened.set(opened.get() + 1);
    }

    private void set(Content changed) {
        content.set(changed);
        unsaved.set(!design().equals(saved));
    }

    /** For a design that was made here, and that no file holds yet. */
    public void markUnsaved() {
        saved = Optional.of(Design.empty());
        set(content.get());
    }

    public void markSaved(Path to) {
        saved = design();
        file.set(Optional.of(to));
        set(content.get());
    }

    void changeHistory(UnaryOperator<History> change) {
        history().map(change).map(Drawn::new).ifPresent(this::set);
    }

    public void undo() {
        changeHistory(History::undone);
    }

    public void redo() {
        changeHistory(History::redone);
    }

    public void changeText(UnaryOperator<Import> change) {
        text().map(change).map(Text::new).ifPresent(this::set);
    }
}
