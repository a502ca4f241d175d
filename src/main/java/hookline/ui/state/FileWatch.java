package hookline.ui.state;

import hookline.app.sources.Import;
import hookline.app.sources.Source;
import hookline.design.Design;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;

/** Reads the open file again when it changes on disk, so that the window can sit beside the script that writes it. */
public final class FileWatch {
    private static final double SECONDS = 0.5;

    private final Document document;
    private final Viewpoint viewpoint;
    private final Background reader = new Background("reload");
    private List<Long> seen = List.of();

    public FileWatch(Document document, Viewpoint viewpoint) {
        this.document = document;
        this.viewpoint = viewpoint;
        document.opened().subscribe(count -> {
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
        document.file().get().ifPresent(file -> {
            List<Long> now = List.of(file.toFile().lastModified(), file.toFile().length());
            if (!now.equals(seen)) {
                seen = now;
                Optional<Design> saved = document.saved();
                reader.start(
                        window -> {
                            Source onDisk = Source.open(file);
                            window.execute(() -> {
                                onDisk.stimText().ifPresent(this::replace);
                                onDisk.drawn().ifPresent(design -> replace(saved, design, file));
                            });
                        },
                        message -> viewpoint.notice().set("The file changed on disk: " + message));
            }
        });
    }

    private void replace(Import text) {
        document.changeText(old -> text.withNoise(old.noise()).with(old.detectors()));
    }

    /** Unsaved edits are never replaced. Otherwise the new design comes in as an edit, which can be undone. */
    private void replace(Optional<Design> savedBefore, Design onDisk, Path file) {
        if (savedBefore.filter(before -> !before.equals(onDisk)).isEmpty() || !savedBefore.equals(document.saved())) {
            return;
        }
        if (document.unsaved().get()) {
            viewpoint
                    .notice()
                    .set(
                            "The file on disk differs from the one that you are editing. Saving will ask before it is replaced.");
            return;
        }
        document.changeHistory(history -> history.edited("Reload", onDisk));
        document.markSaved(file);
        viewpoint.notice().set("The file changed on disk, and was read again.");
    }
}
