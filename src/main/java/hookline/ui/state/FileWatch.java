package hookline.ui.state;

import hookline.design.Design;
import hookline.design.edit.Edit;
import hookline.design.file.DesignFile;
import hookline.imported.Import;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;

/** Reads the open file again when it changes on disk, so that the window can sit beside the script that writes it. */
public final class FileWatch {
    private static final double SECONDS = 0.5;

    private final Session session;
    private final Background reader = new Background("reload");
    private List<Long> seen = List.of();

    public FileWatch(Session session) {
        this.session = session;
        session.opened.subscribe(count -> {
            reader.cancel();
            seen = List.of();
        });
    }

    public void runWhileShowing(javafx.stage.Window window) {
        javafx.animation.Timeline timer =
                new javafx.animation.Timeline(new KeyFrame(javafx.util.Duration.seconds(SECONDS), event -> look()));
        timer.setCycleCount(Animation.INDEFINITE);
        window.showingProperty().subscribe(showing -> {
            if (showing) {
                timer.play();
            } else {
                timer.stop();
            }
        });
    }

    /** Time and size are polled, which also works on network drives and for files that are replaced by a rename. */
    private void look() {
        session.file().get().ifPresent(file -> {
            List<Long> now = List.of(file.toFile().lastModified(), file.toFile().length());
            if (!now.equals(seen)) {
                seen = now;
                Design saved = session.saved();
                reader.start(
                        window -> window.execute(Import.ofFile(file)
                                .<Runnable>map(text -> () -> replace(text))
                                .orElseGet(() -> {
                                    Design design = DesignFile.read(file);
                                    return () -> replace(saved, design, file);
                                })),
                        message -> session.notice.set("The file changed on disk: " + message));
            }
        });
    }

    private void replace(Import text) {
        session.imported
                .get()
                .filter(old -> !old.text().equals(text.text()))
                .ifPresent(old -> session.imported.set(Optional.of(text.with(old.noise(), old.deriveChecks()))));
    }

    /** Unsaved edits are never replaced. Otherwise the new design comes in as an edit, which can be undone. */
    private void replace(Design savedBefore, Design onDisk, Path file) {
        if (onDisk.equals(savedBefore) || !savedBefore.equals(session.saved())) {
            return;
        }
        if (session.unsaved.get()) {
            session.notice.set(
                    "The file on disk differs from the one that you are editing. Saving will ask before it is replaced.");
            return;
        }
        session.apply(new Edit("Reload", design -> onDisk));
        session.markSaved(file);
        session.notice.set("The file changed on disk, and was read again.");
    }
}
