package hookline.ui.tools;

import hookline.design.edit.Edit;
import hookline.figure.CodeDrawing;
import hookline.figure.Overlay;
import hookline.ui.state.Editor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;

/** One way of using the mouse on the lattice. */
public interface Tool {
    String name();

    /** The key that chooses it. */
    String shortcut();

    /** How to use it, for the status bar. */
    String hint();

    /** What the gesture would change. This has no effects, since it is also used for the preview. */
    Optional<Edit> editFor(Gesture gesture);

    /** What it does when the button is released. */
    default void finish(Gesture gesture, int clicks) {
        editFor(gesture).ifPresent(editor()::apply);
    }

    Editor editor();

    /** Told of each gesture that is under way, or that there is none. */
    default void consider(Optional<Gesture> gesture) {}

    /** Is offered each key that goes down or up over the lattice, and tells whether it took it. */
    default boolean handle(KeyEvent event) {
        return false;
    }

    /** Guides to draw under the mouse, beside the preview of the edit. */
    default void drawGuides(Gesture gesture, CodeDrawing drawing) {}

    /** What it needs drawn on the lattice. */
    default Set<Overlay> overlays() {
        return Set.of();
    }

    /** Its own settings, shown above the lattice. */
    default List<Node> settings() {
        return List.of();
    }

    /** Whether a click on a hook selects it, rather than editing what lies beneath. */
    default boolean picksEdges() {
        return false;
    }
}
