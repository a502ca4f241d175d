package hookline.base.lattice;

import hookline.base.Words;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A point of the plane, in units of the lattice. Data qubits lie at whole numbers and ancillas at halves. */
public record Place(double x, double y) implements Comparable<Place> {
    public Place {
        // A mirror image makes minus zero, which must be the same place as zero.
        x += 0.0;
        y += 0.0;
    }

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

    public boolean isPoint() {
        return x == Math.rint(x) && y == Math.rint(y);
    }

    public boolean isSite() {
        return x - Math.floor(x) == 0.5 && y - Math.floor(y) == 0.5;
    }

    /** In reading order. */
    @Override
    public int compareTo(Place other) {
        return y != other.y ? Double.compare(y, other.y) : Double.compare(x, other.x);
    }

    @Override
    public int hashCode() {
        return 40_503 * (int) (4 * y) + (int) (4 * x);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place && compareTo(place) == 0;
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
