package hookline.figure;

import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.design.Transition;

/** A Y transition on the lattice, as the volume has it: the half that H acts on, and the twist's way along the diagonal. */
public record TransitionFigure(Transition transition, CodeDrawing drawing) {
    public void drawTwist() {
        Point apex = transition.apex();
        Point from = transition.farEnd();
        Point to = transition.meeting();
        int colour = drawing.palette().replaced();
        drawing.surface()
                .fill(
                        drawing.view().pixels(apex.x(), apex.y(), from.x(), from.y(), to.x(), to.y()),
                        Palette.faded(colour, 0.13));
        drawing.path(Pen.solid(colour, drawing.view().size(0.05, 1.5, 4)), from.x(), from.y(), to.x(), to.y());
    }

    /** On the qubit that is measured or prepared in Y. */
    public void drawLetter() {
        drawing.badge(
                Place.of(transition.meeting()),
                drawing.view().size(0.15, 6, 12),
                "Y",
                drawing.palette().replaced());
    }
}
