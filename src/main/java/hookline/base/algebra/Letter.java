package hookline.base.algebra;

import java.util.Optional;

/** A Pauli on one qubit, physical or logical. */
public enum Letter {
    X,
    Y,
    Z;

    public static Letter of(Basis basis) {
        return basis == Basis.X ? X : Z;
    }

    /** The one that is neither of two different letters. */
    public static Letter third(Letter first, Letter second) {
        return first != X && second != X ? X : first != Y && second != Y ? Y : Z;
    }

    /** Empty for Y. */
    public Optional<Basis> basis() {
        return this == Y ? Optional.empty() : Optional.of(this == X ? Basis.X : Basis.Z);
    }

    /** With X and Z exchanged, as H does. */
    public Letter exchanged() {
        return this == X ? Z : this == Z ? X : Y;
    }
}
