package hookline.ui.tools;

import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.figure.CodeDrawing;
import java.util.ArrayList;
import java.util.List;

/**
 * A press and the drag that followed it. A mouse that only hovers is treated as the click that it could become.
 *
 * @param alternative made with the right button, or with Shift held
 */
public record Gesture(List<Spot> path, boolean alternative) {
    private static final double STEP = 0.2;

    public static Gesture at(Spot spot, boolean alternative) {
        return new Gesture(List.of(spot), alternative);
    }

    /** Fills in the spots that a fast mouse skipped. */
    public Gesture extendedTo(Spot spot) {
        List<Spot> longer = new ArrayList<>(path);
        Spot from = end();
        int steps = (int) Math.ceil(from.distanceTo(spot.x(), spot.y()) / STEP);
        for (int step = 1; step <= steps; step++) {
            double along = (double) step / steps;
            longer.add(new Spot(from.x() + along * (spot.x() - from.x()), from.y() + along * (spot.y() - from.y())));
        }
        return new Gesture(longer, alternative);
    }

    public Spot start() {
        return path.get(0);
    }

    public Spot end() {
        return path.get(path.size() - 1);
    }

    public boolean isClick() {
        return path.stream().allMatch(spot -> spot.distanceTo(start().x(), start().y()) < 0.3);
    }

    /** The data lattice points from its start to its end. */
    public Box box() {
        return Box.spanning(start().point(), end().point());
    }

    /** Whether a place lies in the rectangle between its start and its end. */
    boolean encloses(double x, double y) {
        return (x - start().x()) * (x - end().x()) <= 0 && (y - start().y()) * (y - end().y()) <= 0;
    }

    /** That rectangle, once it is a drag. */
    void drawFrame(CodeDrawing drawing) {
        if (!isClick()) {
            drawing.frame(start().x(), start().y(), end().x(), end().y(), "");
        }
    }

    public List<Site> sites() {
        return path.stream().map(Spot::site).distinct().toList();
    }

    public List<Point> points() {
        return path.stream().map(Spot::point).distinct().toList();
    }
}
