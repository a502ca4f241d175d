package hookline.ui.commands;

import hookline.app.sources.Source;
import hookline.base.Words;
import hookline.ui.state.Background;
import hookline.ui.state.Document;
import hookline.ui.state.Recovery;
import hookline.ui.state.Session;
import hookline.ui.state.Viewpoint;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;

/** Copies each unsaved edit to safety, and offers what an earlier run left behind. */
public final class UnsavedWork {
    private static final ButtonType RECOVER = new ButtonType("Recover", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.NO);
    private static final ButtonType LATER = new ButtonType("Ask Next Time", ButtonBar.ButtonData.CANCEL_CLOSE);

    private final Document document;
    private final Viewpoint viewpoint;

    private final Dialogs dialogs;
    private final Recovery recovery;
    private final Background writer = new Background("recovery");
    private final AtomicLong latest = new AtomicLong();

    public UnsavedWork(Session session, Dialogs dialogs, Recovery recovery) {
        document = session.document();
        viewpoint = session.viewpoint();

        this.dialogs = dialogs;
        this.recovery = recovery;
        Stream.of(document.content(), document.unsaved()).forEach(value -> value.subscribe((before, now) -> copy()));
        dialogs.owner().addEventHandler(javafx.stage.WindowEvent.WINDOW_HIDING, event -> recovery.close());
    }

    /** Writes are never interrupted, but one that a later edit has overtaken is skipped. */
    private void copy() {
        long number = latest.incrementAndGet();
        Source source = document.source();
        Optional<Path> file = document.file().get();
        Source saved = document.saved();
        writer.queue(
                window -> {
                    if (number == latest.get() && !source.hasTextOf(saved)) {
                        recovery.keep(source, file, saved);
                    } else if (number == latest.get()) {
                        recovery.clear();
                    }
                },
                message -> viewpoint.notice().set(Words.capitalized(message)));
    }

    /** The old copy goes only once this window has its own. */
    public void offerLost() {
        for (Recovery.Lost lost : recovery.lost()) {
            ButtonType answer = dialogs.ask(
                    "Recover the unsaved changes to "
                            + Words.quoted(lost.file()
                                    .map(file -> String.valueOf(file.getFileName()))
                                    .orElse(lost.source().name()))
                            + "?",
                    "Hookline stopped before they were saved.",
                    RECOVER,
                    DISCARD,
                    LATER);
            if (answer.equals(DISCARD)) {
                Recovery.discard(lost.folder());
            } else if (answer.equals(RECOVER)) {
                if (lost.saved().extension().equals(lost.source().extension())) {
                    document.open(lost.saved(), lost.file());
                    document.replace("Recover", lost.source());
                } else {
                    document.open(lost.source(), lost.file());
                    document.markUnsaved();
                }
                viewpoint.startAfresh();
                writer.queue(
                        window -> {
                            recovery.keep(lost.source(), lost.file(), lost.saved());
                            Recovery.discard(lost.folder());
                        },
                        viewpoint.notice()::set);
                copy();
                return;
            }
        }
    }
}
