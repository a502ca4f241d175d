package hookline.ui.tools;

import static java.util.stream.Collectors.toSet;

import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Symmetry;
import hookline.design.edit.Clippings;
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
        Code clipping = placed(gesture);
        return Optional.of(editor.codeEdit("Paste", code -> Clippings.paste(code, clipping)));
    }

    private Code placed(Gesture gesture) {
        Point to = gesture.end().point();
        Code copied = editor.copied().get();
        return Box.around(copied.qubits())
                .map(box ->
                        Symmetry.shift(to.x() - box.left(), to.y() - box.top()).apply(copied))
                .orElse(copied);
    }

    @Override
    public void finish(Gesture gesture, int clicks) {
        Tool.super.finish(gesture, clicks);
        editor.selection()
                .sites
                .set(placed(gesture).checks().stream().map(Check::site).collect(toSet()));
        done.run();
    }
}
