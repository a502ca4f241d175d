package hookline.ui;

import static java.util.stream.Collectors.joining;

import hookline.app.sources.DesignSource;
import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.design.file.Sample;
import hookline.ui.state.Remembered;
import hookline.ui.state.Session;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;

/** Starts the window, or says what the machine lacks for one. */
public final class Desktop {
    private static final String STILL_WORKS = " The commands new, analyze and export need no display.";

    private static final int LONGEST_REHEARSAL_SECONDS = 30;

    /** Held so that its level is not collected. JavaFX warns whenever it is loaded from the class path. */
    private static final java.util.logging.Logger JAVAFX_LOG = java.util.logging.Logger.getLogger("javafx");

    private Desktop() {}

    /** Returns when the window has been closed. */
    public static void openEditor(Optional<Path> file) {
        Source source = file.map(Source::openToEdit).orElseGet(() -> new DesignSource(Sample.FIRST.design()));
        boolean linux = System.getProperty("os.name", "").startsWith("Linux");
        if (linux && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            throw new InputException("the editor needs a display, and DISPLAY is not set. Start it from a desktop"
                    + " (with XWayland under Wayland), or connect with \"ssh -X\"." + STILL_WORKS);
        }

        run(Remembered.ofUser(), (session, stage) -> session.document().open(source, file))
                .join();
    }

    /** Opens the editor on no display, and closes it a moment after its first answer. */
    public static void rehearse(Path settings) {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("headless.geometry", "1600x1000-32");
        System.setProperty("prism.order", "sw");
        run(new Remembered(settings), (session, stage) -> {
                    PauseTransition moment = new PauseTransition(javafx.util.Duration.seconds(0.5));
                    moment.setOnFinished(event -> stage.hide());
                    session.live()
                            .findings()
                            .subscribe(found -> found.analyzed().ifPresent(any -> moment.play()));
                    session.document().open(Sample.FIRST.design(), Optional.empty());
                })
                .completeOnTimeout(false, LONGEST_REHEARSAL_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** The result is complete once the window has been closed. */
    private static CompletableFuture<Boolean> run(
            Remembered remembered, BiConsumer<Session, javafx.stage.Stage> opening) {
        JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    javafx.stage.Stage stage = new javafx.stage.Stage();
                    stage.setOnHidden(event -> closed.complete(true));
                    Session session = MainWindow.show(
                                    stage,
                                    new NativeFilePrompts(stage),
                                    remembered,
                                    fresh -> opening.accept(fresh, stage))
                            .session();
                    Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
                        java.util.logging.Logger.getLogger("hookline")
                                .log(java.util.logging.Level.SEVERE, "internal error", failure);
                        session.tell("Internal error: " + failure + ". The design can still be saved.");
                    });
                } catch (RuntimeException | LinkageError e) {
                    closed.completeExceptionally(e);
                }
            });
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(explain(e) + STILL_WORKS, e);
        }
        return closed;
    }

    static String explain(Throwable failure) {
        String causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(cause -> String.valueOf(cause.getMessage()))
                .distinct()
                .collect(joining("; "));
        if (causes.contains("DISPLAY")) {
            return "the editor cannot open the display that DISPLAY names. Check that its X server is running.";
        }
        return "the editor could not start (" + Words.oneLine(causes)
                + "). On Linux it needs GTK 3 and libXtst: \"apt install"
                + " libgtk-3-0 libxtst6\" on Debian and Ubuntu, \"dnf install gtk3 libXtst\" on Fedora.";
    }
}
