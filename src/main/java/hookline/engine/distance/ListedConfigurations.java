package hookline.engine.distance;

import hookline.base.algebra.Bits;
import java.math.BigInteger;
import java.util.List;

/** Configurations that were met one by one. */
class ListedConfigurations implements Configurations {
    final List<Bits> configurations;

    ListedConfigurations(List<Bits> configurations) {
        this.configurations = List.copyOf(configurations);
    }

    @Override
    public BigInteger count() {
        return BigInteger.valueOf(configurations.size());
    }

    @Override
    public Bits get(BigInteger index) {
        return configurations.get(index.intValueExact());
    }
}
