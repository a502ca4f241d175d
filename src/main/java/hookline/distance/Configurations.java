package hookline.distance;

import hookline.algebra.Bits;
import java.math.BigInteger;
import java.util.List;

/** Distinct logical configurations of one weight, as sets of edges. They are numbered, not listed: there can be many. */
public interface Configurations {
    BigInteger count();

    /** The configuration with this number, from zero up to {@link #count()}. */
    Bits get(BigInteger index);

    /** Some configuration, which may be quicker to find than a numbered one. */
    default Bits first() {
        return get(BigInteger.ZERO);
    }

    default boolean isEmpty() {
        return count().signum() == 0;
    }

    static Configurations listed(List<Bits> configurations) {
        return new ListedConfigurations(configurations);
    }
}
