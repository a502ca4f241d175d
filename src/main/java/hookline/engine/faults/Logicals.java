package hookline.engine.faults;

import com.carrotsearch.hppc.LongIntHashMap;
import hookline.base.algebra.Bits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers each distinct set of observables, so that searches carry one int however many there are. 0 is none. */
public final class Logicals {
    private final List<Bits> sets = new ArrayList<>(List.of(Bits.ZERO));
    private final Map<Bits, Integer> numbers = new HashMap<>(Map.of(Bits.ZERO, 0));
    private final LongIntHashMap sums = new LongIntHashMap();

    public synchronized int numberOf(Bits observables) {
        return numbers.computeIfAbsent(observables, added -> {
            sets.add(added);
            return sets.size() - 1;
        });
    }

    public synchronized Bits observables(int logical) {
        return sets.get(logical);
    }

    public int sum(int a, int b) {
        return a == 0 || b == 0 || a == b ? a ^ b : sumOfDistinct(a, b);
    }

    private synchronized int sumOfDistinct(int a, int b) {
        long pair = ((long) a << 32) | b;
        int sum = sums.get(pair);
        if (sum == 0) {
            sum = numberOf(sets.get(a).plus(sets.get(b)));
            sums.put(pair, sum);
        }
        return sum;
    }
}
