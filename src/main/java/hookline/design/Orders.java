package hookline.design;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Site;
import java.util.List;

/** An order for X checks together with one for Z checks. */
public record Orders(String name, Order x, Order z) {
    public static final Orders STANDARD = of("Standard", "NW,SW,NE,SE", "NW,NE,SW,SE");
    public static final Orders SWAPPED = of("Swapped", "NW,NE,SW,SE", "NW,SW,NE,SE");
    public static final Orders RISING = of("Rising", "SW,NW,SE,NE", "SW,SE,NW,NE");
    public static final Orders RISING_SWAPPED = of("Rising, swapped", "SW,SE,NW,NE", "SW,NW,SE,NE");
    public static final Orders OPPOSITE_CORNERS = of("Opposite corners", "-,-,-,SW,NE,SE,NW", "NW,SE,NE,SW");

    /** X checks and then Z checks, which is valid for any checks that commute. */
    public static final Orders ONE_TYPE_AT_A_TIME = of("One type at a time", "NW,SW,NE,SE", "-,-,-,-,NW,NE,SW,SE");

    public static final List<Orders> PRESETS = List.of(STANDARD, SWAPPED, RISING, RISING_SWAPPED, OPPOSITE_CORNERS);

    private static Orders of(String name, String x, String z) {
        return new Orders(name, Order.parse(x), Order.parse(z));
    }

    /** Numbers the diagonal lines whose checks must share their orders. They cross the diagonal of the first CNOT. */
    public int lineOf(Site site) {
        Corner first = z.corners().get(0);
        return first.dx() == first.dy() ? site.i() + site.j() : site.i() - site.j();
    }

    public Order of(Basis basis) {
        return basis == Basis.X ? x : z;
    }
}
