package hookline.ui.state;

import hookline.imported.Import;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;

/** Reads an imported file again when it changes on disk, so that the window can sit beside the script that writes it. */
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
        session.file().get().filter(file -> session.imported.get().isPresent()).ifPresent(file -> {
            List<Long> now = List.of(file.toFile().lastModified(), file.toFile().length());
            if (!now.equals(seen)) {
                seen = now;
                reader.start(
                        window -> Import.ofFile(file).ifPresent(text -> window.execute(() -> replace(text))),
                        session.notice::set);
            }
        });
    }

    private void replace(Import text) {
        session.imported
                .get()
                .filter(old -> !old.text().equals(text.text()))
                .ifPresent(old -> session.imported.set(Optional.of(text.with(old.noise(), old.deriveChecks()))));
    }
}
