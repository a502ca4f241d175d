package hookline.ui.tools;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.edit.Boundaries;
import hookline.design.edit.Edit;
import hookline.design.edit.Reshaping;
import hookline.figure.CodeDrawing;
import hookline.figure.Pen;
import hookline.ui.state.Editor;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Changes the type of a piece of boundary, which also moves the corners at its ends. */
record BoundaryTool(Editor editor) implements Tool {
    @Override
    public String name() {
        return "Boundary";
    }

    @Override
    public String shortcut() {
        return "B";
    }

    @Override
    public String hint() {
        return "Click beside a side to switch it between X and Z. Drag along the boundary to paint part of it, or drag a ringed corner.";
    }

    @Override
    public Optional<Edit> editFor(Gesture gesture) {
        List<Site> sites = painted(gesture);
        if (sites.isEmpty()) {
            return Optional.empty();
        }
        Basis type = Boundaries.typeAt(editor.code(), sites.get(0)).other();
        return Optional.of(
                editor.codeEdit("Paint " + type + " Boundary", code -> Reshaping.paint(code, Set.copyOf(sites), type)));
    }

    private List<Site> painted(Gesture gesture) {
        Code code = editor.code();
        // The first spots of a drag from a corner are as near to the side that it leaves as to the one that it follows.
        List<Site> touched = gesture.path().stream()
                .filter(spot -> gesture.isClick()
                        || (spot.distanceTo(gesture.start().x(), gesture.start().y()) > 0.3
                                && !overshoots(gesture, spot)))
                .flatMap(spot -> nearestBoundary(code, spot).stream())
                .distinct()
                .toList();
        if (touched.isEmpty() || !gesture.isClick()) {
            return touched;
        }
        Basis type = Boundaries.typeAt(code, touched.get(0));
        return List.copyOf(Boundaries.sideThrough(code, touched.get(0), site -> Boundaries.typeAt(code, site) == type));
    }

    /** A drag that ends at a qubit stops there, even if it went a little past. */
    private static boolean overshoots(Gesture gesture, Spot spot) {
        Point end = gesture.end().point();
        return spot.point().equals(end) && Math.min(Math.abs(spot.x() - end.x()), Math.abs(spot.y() - end.y())) < 0.25;
    }

    private static Optional<Site> nearestBoundary(Code code, Spot spot) {
        return spot.point().sites().stream()
                .filter(site -> Boundaries.facing(code, site).isPresent() && spot.distanceTo(site.x(), site.y()) < 0.8)
                .min(Comparator.comparingDouble(site -> spot.distanceTo(site.x(), site.y())));
    }

    @Override
    public void drawGuides(Gesture gesture, CodeDrawing drawing) {
        drawing.band(painted(gesture));
        Boundaries.corners(editor.code())
                .forEach(corner ->
                        drawing.ring(corner, 0.2, Pen.solid(drawing.palette().accent(), 2.5)));
    }
}
