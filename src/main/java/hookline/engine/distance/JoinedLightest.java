package hookline.engine.distance;

import hookline.base.algebra.Bits;
import hookline.engine.faults.Effect;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/** Two collections of configurations of one weight, which have none in common. */
public record JoinedLightest(Lightest most, Lightest rest) implements Lightest {

    @Override
    public BigInteger count() {
        return most.followedBy(rest).count();
    }

    @Override
    public Bits get(BigInteger index) {
        return most.followedBy(rest).get(index);
    }

    @Override
    public boolean uses(int edge) {
        return most.uses(edge) || rest.uses(edge);
    }

    @Override
    public Configurations through(int edge) {
        return most.through(edge).followedBy(rest.through(edge));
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
