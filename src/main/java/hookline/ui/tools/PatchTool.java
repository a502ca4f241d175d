package hookline.ui.tools;

import hookline.base.lattice.Box;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.edit.Boundaries;
import hookline.design.edit.Edit;
import hookline.design.edit.PatchEdits;
import hookline.figure.CodeDrawing;
import hookline.figure.Pen;
import hookline.synthesis.orders.LocalFixes;
import hookline.ui.state.Editor;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws, grows, shrinks, merges and splits patches. */
record PatchTool(Editor editor) implements Tool {
    /** A side can be gripped up to this far from the middle of a site beside it. */
    private static final double GRIP = 0.4;

    @Override
    public String name() {
        return "Patch";
    }

    @Override
    public String shortcut() {
        return "P";
    }

    @Override
    public String hint() {
        return "Drag out a patch, or click one to select it. Drag across a gap to merge, or from just outside a side to move it. Right-drag erases; in a new stage (A), it splits.";
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        Box box = gesture.box();
        if ((long) box.width() * box.height() > Regions.MOST_POINTS / 4) {
            return Optional.empty();
        }
        int card = editor.card();
        boolean linked = editor.linked().get();
        if (gesture.alternative()) {
            return Optional.of(
                    new Edit("Erase", design -> PatchEdits.erase(design, card, linked, box, LocalFixes::fitted)));
        }
        Optional<Side> side = grippedSide(gesture);
        if (side.isPresent()) {
            double outwards = (gesture.end().x() - gesture.start().x())
                            * side.get().dx()
                    + (gesture.end().y() - gesture.start().y()) * side.get().dy();
            Site site = gesture.start().site();
            return Optional.of(new Edit(
                    "Move Side",
                    design -> PatchEdits.grow(
                            design,
                            card,
                            linked,
                            code -> Boundaries.moveSide(code, site, (int) Math.round(outwards)),
                            LocalFixes::fitted)));
        }
        if (gesture.isClick()) {
            return Optional.empty();
        }
        return Optional.of(new Edit(
                "Draw Patch",
                design -> PatchEdits.fill(
                        design,
                        card,
                        linked,
                        gesture.start().point(),
                        gesture.end().point(),
                        LocalFixes::fitted)));
    }

    /** A click selects a patch, and so does drawing a new one. */
    @Override
    public void finish(Gesture gesture, int clicks) {
        boolean isNew = Collections.disjoint(
                editor.code().qubits(), gesture.box().grown(1).points());
        Tool.super.finish(gesture, clicks);
        if (!gesture.alternative() && (isNew || gesture.isClick())) {
            editor.selection().clear();
            Stream.of(gesture.start().point())
                    .filter(editor.code().qubits()::contains)
                    .forEach(editor.selection()::selectPatch);
        }
    }

    private Optional<Side> grippedSide(Gesture gesture) {
        Spot spot = gesture.start();
        Site site = spot.site();
        return Boundaries.facing(editor.code(), site)
                .filter(side -> !gesture.alternative()
                        && Math.abs((spot.x() - site.x()) * side.dx() + (spot.y() - site.y()) * side.dy()) < GRIP);
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        Box box = gesture.box();
        if (grippedSide(gesture).isPresent()) {
            if (gesture.isClick()) {
                drawing.band(
                        Boundaries.sideThrough(editor.code(), gesture.start().site(), site -> true));
            }
        } else if (gesture.isClick()) {
            drawing.ring(
                    gesture.start().point(), 0.16, Pen.solid(drawing.palette().accent(), 2));
        } else {
            drawing.frame(box);
        }
    }
}
