package hookline.ui.state;

import hookline.app.sources.Source;
import java.nio.file.Path;
import java.util.List;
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
                Source saved = document.saved();
                reader.start(
                        window -> {
                            Source onDisk = Source.open(file);
                            window.execute(() -> replace(saved, onDisk, file));
                        },
                        message -> viewpoint.notice().set("The file changed on disk: " + message));
            }
        });
    }

    /** Unsaved edits are never replaced. Otherwise the new version comes in as an edit, which can be undone. */
    private void replace(Source savedBefore, Source onDisk, Path file) {
        if (savedBefore.hasTextOf(onDisk) || !savedBefore.equals(document.saved())) {
            return;
        }
        if (document.unsaved().get()) {
            viewpoint
                    .notice()
                    .set(
                            "The file on disk differs from the one that you are editing. Saving will ask before it is replaced.");
            return;
        }
        document.replace("Reload", onDisk);
        document.markSaved(file);
        viewpoint.notice().set("The file changed on disk, and was read again.");
    }
}
