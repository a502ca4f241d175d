package hookline.ui.tools;

import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Site;

/** A place on the lattice, rounded to an eighth of a unit so that small moves of the mouse compare equal. */
public record Spot(double x, double y) {
    private static final double GRAIN = 8;

    public Spot {
        x = round(x);
        y = round(y);
    }

    private static double round(double value) {
        double limit = Regions.LARGEST_COORDINATE - 1;
        return (Math.floor(GRAIN * Math.max(-limit, Math.min(limit, value))) + 0.5) / GRAIN;
    }

    public Point point() {
        return new Point((int) Math.round(x), (int) Math.round(y));
    }

    public Site site() {
        return new Site((int) Math.floor(x), (int) Math.floor(y));
    }

    /** The quarter of its site that it lies in. */
    public Corner corner() {
        return Corner.at(point().x() - site().i(), point().y() - site().j());
    }

    double distanceTo(double otherX, double otherY) {
        return Math.hypot(x - otherX, y - otherY);
    }
}
