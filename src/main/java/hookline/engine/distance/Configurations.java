package hookline.engine.distance;

import hookline.base.algebra.Bits;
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

    /** The same, with one of them in the first place, and the first in its place. */
    default Configurations startingWith(Bits lead) {
        Configurations all = this;
        return new Configurations() {
            @Override
            public BigInteger count() {
                return all.count().max(BigInteger.ONE);
            }

            @Override
            public Bits get(BigInteger index) {
                Bits own = index.signum() == 0 ? lead : all.get(index);
                return index.signum() > 0 && own.equals(lead) ? all.get(BigInteger.ZERO) : own;
            }
        };
    }

    default boolean isEmpty() {
        return count().signum() == 0;
    }

    static Configurations listed(List<Bits> configurations) {
        return new ListedConfigurations(configurations);
    }
}
