package hookline.design;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Site;
import java.util.Comparator;

/** The link between an ancilla and the data qubit at one of its corners. */
public record Coupler(Site site, Corner corner) implements Comparable<Coupler> {
    /** "2, 1, NW". */
    public static Coupler parse(String text) {
        int comma = text.lastIndexOf(',');
        if (text.chars().filter(each -> each == ',').count() != 2) {
            throw new InputException(Words.quoted(text) + " is not a coupler like \"2, 1, NW\"");
        }
        return new Coupler(
                Regions.parseSite(text.substring(0, comma)), Words.choice(Corner.class, text.substring(comma + 1)));
    }

    public Point qubit() {
        return site.corner(corner);
    }

    @Override
    public int compareTo(Coupler other) {
        return Comparator.comparing(Coupler::site)
                .thenComparing(Coupler::corner)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return site.i() + ", " + site.j() + ", " + corner;
    }
}
