package hookline.base.lattice;

import hookline.base.Words;
import java.util.Collection;

/** A point of the plane, in units of the lattice. Data qubits lie at whole numbers and ancillas at halves. */
public record Place(double x, double y) {
    public static Place of(Point qubit) {
        return new Place(qubit.x(), qubit.y());
    }

    public static Place of(Site site) {
        return new Place(site.x(), site.y());
    }

    /** The origin if there are none. */
    public static Place middleOf(Collection<Place> places) {
        double x = 0;
        double y = 0;
        for (Place place : places) {
            x += place.x;
            y += place.y;
        }
        return places.isEmpty() ? new Place(0, 0) : new Place(x / places.size(), y / places.size());
    }

    /** The qubit here, given that there is one. */
    public Point point() {
        return new Point((int) Math.round(x), (int) Math.round(y));
    }

    /** The site here, given that there is one. */
    public Site site() {
        return new Site((int) Math.floor(x), (int) Math.floor(y));
    }

    /** "(3, 2)" or "(2.5, 1.5)", to two decimals. */
    @Override
    public String toString() {
        return "(" + Words.number(Math.round(100 * x) / 100.0) + ", " + Words.number(Math.round(100 * y) / 100.0) + ")";
    }
}
