package hookline.figure;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.design.Check;
import hookline.design.Code;

/** One CNOT layer of a round of a design, which need not be valid. */
public record LayerFigure(CodeDrawing drawing, Code code, int layer) {
    public void draw() {
        Viewport view = drawing.view();
        for (Check check : code.checks()) {
            for (Corner corner : Corner.ALL) {
                if (check.order().step(corner) == layer
                        && view.shows(check.site().x(), check.site().y())) {
                    Point qubit = check.site().corner(corner);
                    double[] ends = view.pixels(check.site().x(), check.site().y(), qubit.x(), qubit.y());
                    int control = check.basis() == Basis.X ? 0 : 2;
                    drawing.cnot(ends[control], ends[control + 1], ends[2 - control], ends[3 - control]);
                }
            }
        }
    }
}
