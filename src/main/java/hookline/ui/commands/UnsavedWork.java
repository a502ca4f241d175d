package hookline.ui.commands;

import hookline.design.Design;
import hookline.design.edit.Edit;
import hookline.support.Words;
import hookline.ui.state.Background;
import hookline.ui.state.Recovery;
import hookline.ui.state.Session;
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

    private final Session session;
    private final Dialogs dialogs;
    private final Recovery recovery;
    private final Background writer = new Background("recovery");
    private final AtomicLong latest = new AtomicLong();

    public UnsavedWork(Session session, Dialogs dialogs, Recovery recovery) {
        this.session = session;
        this.dialogs = dialogs;
        this.recovery = recovery;
        Stream.of(session.history(), session.unsaved).forEach(value -> value.subscribe((before, now) -> copy()));
        dialogs.owner().addEventHandler(javafx.stage.WindowEvent.WINDOW_HIDING, event -> recovery.close());
    }

    /** Writes are never interrupted, but one that a later edit has overtaken is skipped. */
    private void copy() {
        long number = latest.incrementAndGet();
        Design design = session.design();
        Optional<Path> file = session.file().get();
        Design saved = session.saved();
        boolean unsaved = session.unsaved.get() && session.imported.get().isEmpty();
        writer.queue(
                window -> {
                    if (number == latest.get() && unsaved) {
                        recovery.keep(design, file, saved);
                    } else if (number == latest.get()) {
                        recovery.clear();
                    }
                },
                message -> session.notice.set(Words.capitalized(message)));
    }

    /** The old copy goes only once this window has its own. */
    public void offerLost() {
        for (Recovery.Lost lost : recovery.lost()) {
            ButtonType answer = dialogs.ask(
                    "Recover the unsaved changes to "
                            + Words.quoted(lost.file()
                                    .map(file -> String.valueOf(file.getFileName()))
                                    .orElse(lost.design().name()))
                            + "?",
                    "Hookline stopped before they were saved.",
                    RECOVER,
                    DISCARD,
                    LATER);
            if (answer.equals(DISCARD)) {
                Recovery.discard(lost.folder());
            } else if (answer.equals(RECOVER)) {
                session.open(lost.saved(), lost.file());
                session.apply(new Edit("Recover", design -> lost.design()));
                session.opened.set(session.opened.get() + 1);
                writer.queue(
                        window -> {
                            recovery.keep(lost.design(), lost.file(), lost.saved());
                            Recovery.discard(lost.folder());
                        },
                        session.notice::set);
                copy();
                return;
            }
        }
    }
}
