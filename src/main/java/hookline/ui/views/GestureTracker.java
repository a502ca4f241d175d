package hookline.ui.views;

import hookline.base.Lazy;
import hookline.design.Design;
import hookline.figure.ChangeDrawing;
import hookline.figure.CodeDrawing;
import hookline.ui.state.Session;
import hookline.ui.tools.Gesture;
import hookline.ui.tools.Spot;
import hookline.ui.tools.Toolbox;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows the mouse for the tool in hand: previews the edit while it hovers or drags, and makes it on release. */
final class GestureTracker {
    private final Session session;
    private final Toolbox tools;
    private final Runnable repaint;
    private Optional<Gesture> gesture = Optional.empty();
    private boolean pressed;
    /** Worked out when it is first drawn, so that a fast mouse costs one edit for each frame. */
    private Lazy<Optional<Design>> preview = new Lazy<>(this::findPreview);

    GestureTracker(Session session, Toolbox tools, Runnable repaint) {
        this.session = session;
        this.tools = tools;
        this.repaint = repaint;
        Stream.of(session.document().content(), session.viewpoint().slice(), tools.current)
                .forEach(value -> value.subscribe(now -> preview = new Lazy<>(this::findPreview)));
    }

    Optional<Spot> spot() {
        return gesture.map(Gesture::end);
    }

    boolean isDragging() {
        return pressed;
    }

    void hover(Gesture at) {
        set(Optional.of(at));
    }

    void leave() {
        if (!pressed) {
            set(Optional.empty());
        }
    }

    void press(Gesture at) {
        pressed = true;
        set(Optional.of(at));
    }

    void drag(Spot to) {
        if (pressed) {
            set(gesture.map(sofar -> sofar.extendedTo(to)));
        }
    }

    void release(int clicks) {
        Optional<Gesture> done = gesture;
        if (abandon() && done.isPresent()) {
            tools.current.get().finish(done.get(), clicks);
        }
    }

    /** Tells whether there was a press to abandon. */
    boolean abandon() {
        boolean was = pressed;
        pressed = false;
        set(Optional.empty());
        return was;
    }

    private void set(Optional<Gesture> changed) {
        if (!changed.equals(gesture)) {
            gesture = changed;
            tools.current.get().consider(changed);
            preview = new Lazy<>(this::findPreview);
            repaint.run();
        }
    }

    void draw(CodeDrawing drawing) {
        gesture.ifPresent(current -> {
            preview.get()
                    .ifPresent(after -> ChangeDrawing.draw(
                            drawing,
                            session.editor().design(),
                            after,
                            session.viewpoint().card(),
                            session.settings().shownOverlays.getValue()));
            tools.current.get().drawGuides(current, drawing);
        });
    }

    private Optional<Design> findPreview() {
        return gesture.flatMap(tools.current.get()::editFor).flatMap(session.editor()::preview);
    }
}
