package hookline.base.lattice;

import hookline.base.algebra.Basis;

/** Which sites are X and which are Z. Two patches can join only if they lie on the same one. */
public enum Checkerboard {
    /** That of the templates. */
    EVEN_Z,
    EVEN_X;

    /** The one that gives a site this type. */
    public static Checkerboard with(Site site, Basis basis) {
        return site.checkerboard() == basis ? EVEN_Z : EVEN_X;
    }

    public Basis at(Site site) {
        return this == EVEN_Z ? site.checkerboard() : site.checkerboard().other();
    }

    public Checkerboard other() {
        return this == EVEN_Z ? EVEN_X : EVEN_Z;
    }
}
