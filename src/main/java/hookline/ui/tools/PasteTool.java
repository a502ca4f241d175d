package hookline.ui.tools;

import static java.util.stream.Collectors.toSet;

import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Symmetry;
import hookline.design.edit.Edit;
import hookline.ui.state.Editor;
import java.util.Optional;

/** Carries what was copied until a click puts it down. */
record PasteTool(Editor editor, Runnable done) implements Tool {
    @Override
    public String name() {
        return "Paste";
    }

    @Override
    public String shortcut() {
        return "Shortcut+V";
    }

    @Override
    public String hint() {
        return "Click to put the copied checks down, or press Esc.";
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        return Optional.of(editor.pasteEdit(shift(gesture)));
    }

    private Symmetry shift(Gesture gesture) {
        Point to = gesture.end().point();
        return Box.around(editor.copied().get().qubits())
                .map(box -> Symmetry.shift(to.x() - box.left(), to.y() - box.top()))
                .orElse(Symmetry.shift(0, 0));
    }

    @Override
    public void finish(Gesture gesture, int clicks) {
        Tool.super.finish(gesture, clicks);
        editor.selection()
                .sites
                .set(shift(gesture).apply(editor.copied().get()).checks().stream()
                        .map(Check::site)
                        .collect(toSet()));
        done.run();
    }
}
