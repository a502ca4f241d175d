package hookline.engine.distance;

import hookline.base.algebra.Bits;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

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
        return numbered(() -> count().max(BigInteger.ONE), index -> {
            Bits own = index.signum() == 0 ? lead : get(index);
            return index.signum() > 0 && own.equals(lead) ? get(BigInteger.ZERO) : own;
        });
    }

    default boolean isEmpty() {
        return count().signum() == 0;
    }

    static Configurations listed(List<Bits> configurations) {
        List<Bits> copy = List.copyOf(configurations);
        return numbered(() -> BigInteger.valueOf(copy.size()), index -> copy.get(index.intValueExact()));
    }

    /** These, and after them some that are not among them. */
    default Configurations followedBy(Configurations rest) {
        return numbered(
                () -> count().add(rest.count()),
                index -> index.compareTo(count()) < 0 ? get(index) : rest.get(index.subtract(count())));
    }

    /** Counting can take long, so it waits until it is asked for. */
    static Configurations numbered(Supplier<BigInteger> count, Function<BigInteger, Bits> byNumber) {
        return new Configurations() {
            @Override
            public BigInteger count() {
                return count.get();
            }

            @Override
            public Bits get(BigInteger index) {
                return byNumber.apply(index);
            }
        };
    }
}
