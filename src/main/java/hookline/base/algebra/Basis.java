package hookline.base.algebra;

/** The type of a check, a preparation or a measurement. */
public enum Basis {
    X,
    Z;

    /** That of a place in a symplectic vector. */
    public static Basis ofBit(int bit) {
        return bit % 2 == 0 ? X : Z;
    }

    public Basis other() {
        return this == X ? Z : X;
    }

    /** This basis's place in a symplectic vector, where each qubit has an X bit and then a Z bit. */
    public int bit(int qubit) {
        return 2 * qubit + (this == X ? 0 : 1);
    }
}
