package hookline.ui.tools;

import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.edit.Edit;
import hookline.design.edit.Pieces;
import hookline.ui.state.Editor;
import java.util.Optional;

/** Adds and removes single checks and their corners. */
record CheckTool(Editor editor) implements Tool {
    /** Nearer to the ancilla than this, an alternative click is about the whole check. */
    private static final double MIDDLE = 0.2;

    @Override
    public String name() {
        return "Checks";
    }

    @Override
    public String shortcut() {
        return "C";
    }

    @Override
    public String hint() {
        return "Click or drag to add or remove checks. Right-click or Shift-click the middle to switch X and Z, or a corner to add or drop it.";
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        Spot spot = gesture.start();
        Site first = spot.site();
        if (gesture.alternative()) {
            return Optional.of(
                    spot.distanceTo(first.x(), first.y()) < MIDDLE
                            ? editor.codeEdit(
                                    "Switch Type",
                                    code -> Pieces.flipType(
                                            code, check -> check.site().equals(first)))
                            : editor.codeEdit(
                                    "Change Corner", code -> Pieces.toggleCorner(code, first, spot.corner())));
        }
        boolean removes = editor.code().checkAt(first).isPresent();
        return Optional.of(editor.codeEdit(removes ? "Remove Checks" : "Add Checks", before -> {
            Code code = before;
            for (Site site : gesture.sites()) {
                code = code.checkAt(site).isPresent() == removes ? Pieces.toggleCheck(code, site) : code;
            }
            return code;
        }));
    }
}
