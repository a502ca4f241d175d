package hookline.ui.tools;

import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.design.Code;
import hookline.figure.CodeDrawing;
import hookline.synthesis.surgery.PatchOperation;
import hookline.ui.state.Editor;
import hookline.ui.state.Operating;
import java.util.Optional;

/** Points out a patch's new place, or its new corner. With no patch selected, the first click chooses one. */
record PlacingTool(Editor editor, Operating operating, boolean resizes) implements OperationTool {
    @Override
    public String name() {
        return resizes ? "Resize" : "Move";
    }

    @Override
    public String hint() {
        return patch().isEmpty()
                ? "Click a patch."
                : resizes
                        ? "Click where the patch's nearest corner is to go. Esc ends."
                        : "Click where the patch is to go. Esc ends.";
    }

    private Optional<Code> patch() {
        return Optional.of(operating.subjects())
                .filter(all -> all.size() == 1)
                .flatMap(all -> operating.patchAt(all.get(0)));
    }

    @Override
    public Optional<Operating.Intent> intentOf(Gesture gesture) {
        Point to = gesture.end().point();
        return patch().map(patch -> {
            Box box = Box.around(patch.qubits()).orElseThrow();
            Point farCorner = new Point(
                    to.x() < box.middle().x() ? box.right() : box.left(),
                    to.y() < box.middle().y() ? box.bottom() : box.top());
            return new Operating.Intent(
                    resizes
                            ? new PatchOperation.Resize(Operating.nameOf(patch), Box.spanning(farCorner, to))
                            : new PatchOperation.Move(
                                    Operating.nameOf(patch), to.plus(-box.width() / 2, -box.height() / 2)),
                    false);
        });
    }

    @Override
    public void finish(Gesture gesture, int clicks) {
        intentOf(gesture)
                .ifPresentOrElse(
                        operating::apply,
                        () -> operating
                                .patchAt(gesture.end().point())
                                .map(Operating::nameOf)
                                .ifPresent(editor.selection()::selectPatch));
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        intentOf(gesture).map(Operating.Intent::operation).ifPresent(operation -> {
            Box old = Box.around(patch().orElseThrow().qubits()).orElseThrow();
            drawing.frame(
                    operation instanceof PatchOperation.Move move
                            ? old.moved(move.to().x() - old.left(), move.to().y() - old.top())
                            : ((PatchOperation.Resize) operation).box());
        });
    }
}
