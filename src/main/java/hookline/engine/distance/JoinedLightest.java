package hookline.engine.distance;

import hookline.base.algebra.Bits;
import hookline.engine.faults.Effect;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/** Two collections of configurations of one weight, which have none in common. */
public record JoinedLightest(Lightest most, Lightest rest) implements Lightest {
    private record Joined(Configurations most, Configurations rest) implements Configurations {
        @Override
        public BigInteger count() {
            return most.count().add(rest.count());
        }

        @Override
        public Bits get(BigInteger index) {
            return index.compareTo(most.count()) < 0 ? most.get(index) : rest.get(index.subtract(most.count()));
        }
    }

    @Override
    public BigInteger count() {
        return new Joined(most, rest).count();
    }

    @Override
    public Bits get(BigInteger index) {
        return new Joined(most, rest).get(index);
    }

    @Override
    public boolean uses(int edge) {
        return most.uses(edge) || rest.uses(edge);
    }

    @Override
    public Configurations through(int edge) {
        return new Joined(most.through(edge), rest.through(edge));
    }

    @Override
    public Optional<Replacement> withPartEquivalentTo(Effect effect) {
        return most.withPartEquivalentTo(effect).or(() -> rest.withPartEquivalentTo(effect));
    }

    @Override
    public void countByEdge(ObjIntConsumer<BigInteger> countAndEdge) {
        most.countByEdge(countAndEdge);
        rest.countByEdge(countAndEdge);
    }
}
