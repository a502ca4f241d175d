package hookline.engine.distance.exact;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.procedures.IntIntProcedure;
import hookline.base.Cancellation;
import hookline.base.algebra.Buckets;
import hookline.base.algebra.Partition;
import hookline.engine.distance.Incidence;
import hookline.engine.faults.Effect;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Pairs of edges that a search need not put together, because something cheaper has the same effect.
 *
 * <p><b>Idea.</b> If two edges add up to a third, no minimal configuration holds both. If they add up to another pair, a
 * search for just one minimal configuration may insist on either pair. So give the edges costs that differ very slightly,
 * and seek a cheapest configuration: it holds no pair that costs more than another with its effect.
 *
 * <p><b>Example.</b> A step in space and then one in time has the effect of the diagonal edge. Where there is no diagonal,
 * it has that of the step in time and then the one in space, and only one of those two ways is kept.
 */
public final class Detours {
    /** Beyond this, listing the pairs costs more than it is likely to save. */
    private static final int MOST_PAIRS = 4_000_000;

    private static final long EDGE_COST = 1L << 40;

    private final Incidence index;
    private final Effect[] effects;
    private final long[] costs;

    /** By the hash of an effect, the cheapest edge or pair with it, as two ints. A lone edge is written twice. */
    private final LongLongHashMap cheapest = new LongLongHashMap();

    private Detours(Incidence index, IntToLongFunction extraCost) {
        this.index = index;
        effects = new Effect[index.edges.count()];
        costs = new long[effects.length];
        for (int edge : index.chosen) {
            effects[edge] = index.edges.effect(edge);
            costs[edge] = EDGE_COST + extraCost.applyAsLong(edge);
        }
    }

    public static Buckets none(Incidence index) {
        return new Buckets(index.edges.count(), new IntArrayList(), new IntArrayList());
    }

    /** By edge, those that no minimal configuration holds with it. */
    public static Buckets keepingAll(Incidence index) {
        return new Detours(index, edge -> 0).partners();
    }

    /** The same for one of the minimal configurations, and for its images under the symmetries that grouped the orbits. */
    public static Buckets keepingOne(Incidence index, Partition orbits) {
        return new Detours(index, edge -> BitMixer.mix64(orbits.find(edge) + 1L) >>> 32).partners();
    }

    private Buckets partners() {
        long pairs = index.degrees()
                .asLongStream()
                .map(degree -> degree * degree / 2)
                .sum();
        if (pairs > MOST_PAIRS) {
            return none(index);
        }
        Arrays.stream(index.chosen).forEach(edge -> offer(index.effectHash(edge), edge, edge));
        forEachPair((edge, other) -> offer(index.effectHash(edge) ^ index.effectHash(other), edge, other));
        IntArrayList keys = new IntArrayList();
        IntArrayList partners = new IntArrayList();
        forEachPair((edge, other) -> {
            long best = cheapest.get(index.effectHash(edge) ^ index.effectHash(other));
            int first = (int) (best >> 32);
            // Equal hashes prove nothing, so the effects are compared.
            if (cost(first, (int) best) < cost(edge, other)
                    && effect(first, (int) best).equals(effect(edge, other))) {
                keys.add(edge, other);
                partners.add(other, edge);
            }
        });
        return new Buckets(effects.length, keys, partners);
    }

    /** Of edges that share a detector, once each. */
    private void forEachPair(IntIntProcedure action) {
        int[] lastPairedWith = new int[effects.length];
        Arrays.fill(lastPairedWith, -1);
        for (int edge : index.chosen) {
            Cancellation.check();
            for (int detector : effects[edge].detectors().toArray()) {
                for (int i = index.edgesAt.start(detector); i < index.edgesAt.end(detector); i++) {
                    int other = index.edgesAt.value(i);
                    if (other > edge && lastPairedWith[other] != edge) {
                        lastPairedWith[other] = edge;
                        action.apply(edge, other);
                    }
                }
            }
        }
    }

    private void offer(long hash, int edge, int other) {
        long known = cheapest.getOrDefault(hash, -1);
        if (known < 0 || cost(edge, other) < cost((int) (known >> 32), (int) known)) {
            cheapest.put(hash, (long) edge << 32 | other);
        }
    }

    private long cost(int edge, int other) {
        return edge == other ? costs[edge] : costs[edge] + costs[other];
    }

    private Effect effect(int edge, int other) {
        return edge == other ? effects[edge] : effects[edge].plus(effects[other]);
    }
}
