package hookline.engine.distance.exact;

import hookline.base.algebra.Bits;
import hookline.engine.distance.Configurations;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The cycles that use any of some arcs, no two of which lie on one cycle. */
final class CyclesThroughArcs implements Configurations {
    record Arc(CycleFamily family, int arc) {
        BigInteger count() {
            return family.cyclesThrough(arc);
        }
    }

    private final List<Arc> arcs;
    /** By arc, the cycles of all the arcs before it; and then their total. */
    private final BigInteger[] before;

    CyclesThroughArcs(List<Arc> arcs) {
        this.arcs = List.copyOf(arcs);
        before = new BigInteger[arcs.size() + 1];
        before[0] = BigInteger.ZERO;
        for (int i = 0; i < arcs.size(); i++) {
            before[i + 1] = before[i].add(arcs.get(i).count());
        }
    }

    @Override
    public BigInteger count() {
        return before[arcs.size()];
    }

    /** Every arc lies on some cycle, so the totals rise strictly. */
    @Override
    public Bits get(BigInteger index) {
        int found = Arrays.binarySearch(before, index);
        int place = found < 0 ? -found - 2 : found;
        Arc arc = arcs.get(place);
        return arc.family().cycleThrough(arc.arc(), index.subtract(before[place]));
    }
}
