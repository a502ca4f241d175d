package hookline.engine.distance.exact;

import hookline.base.Deadline;
import hookline.base.Workers;
import hookline.base.algebra.Bits;
import hookline.engine.distance.DecodingGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Finds the logical cycles of a graph that few faults pay for, because they hold both edges of some {@link EdgePairs}.
 *
 * <p><b>Idea.</b> Write each fault of a logical configuration as its edges. Their sum holds a simple logical cycle, and the
 * faults pay for all its edges. A fault with just one edge on the cycle can give way to that edge. So the distance is the
 * least that a simple cycle costs, when partners on it cost one together. A {@link CreditWalk} goes round such cycles.
 *
 * <p><b>Example.</b> An X string of four edges runs to a twist, and a Z string of three runs on from there. Two Y errors
 * each give an edge to both. The cycle has seven edges, and costs five faults.
 */
public final class PairedCycles {
    /** Credits are the bits of a long, and twice this is below {@link TwoFloors#FAR}. */
    public static final int HEAVIEST = 60;

    /** The boundary has far more, and is shared out. */
    private static final int SLOTS_IN_A_TASK = 16;

    private final EdgePairs pairs;
    private final DecodingGraph graph;
    private final int[] roots;
    private final List<Start> starts = new ArrayList<>();

    /** One core's task: the cycles that flip one observable, and leave the root of this turn by one of some slots. */
    private record Start(TwoFloors floors, int turn, int firstSlot, int endSlot) {}

    /** Some configurations, and whether they are all that there are. */
    public record Found(List<Bits> configurations, boolean exhausted) {}

    public PairedCycles(EdgePairs pairs) {
        this.pairs = pairs;
        graph = pairs.graph();
        roots = graph.roots();
        IntStream.range(0, graph.endSlot(graph.boundary()))
                .map(slot -> graph.extend(0, slot))
                .distinct()
                .flatMap(logical -> graph.edges().logicals().observables(logical).stream())
                .distinct()
                .mapToObj(observable -> new TwoFloors(pairs, observable))
                .forEach(this::addStarts);
    }

    private void addStarts(TwoFloors floors) {
        for (int turn = 0; turn < roots.length; turn++) {
            int end = graph.endSlot(roots[turn]);
            for (int slot = graph.firstSlot(roots[turn]); slot < end; slot += SLOTS_IN_A_TASK) {
                starts.add(new Start(floors, turn, slot, Math.min(end, slot + SLOTS_IN_A_TASK)));
            }
        }
    }

    /** The cycles that hold a pair and cost no more than a weight, as configurations. It stops when it has enough. */
    public Found within(int weight, int enough, Deadline deadline) {
        Set<Bits> found = ConcurrentHashMap.newKeySet();
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean stopped = new AtomicBoolean(weight > HEAVIEST);
        Workers.onAllCores(worker -> {
            CreditWalk.Limit limit = new CreditWalk.Limit(() -> deadline.passed() || found.size() >= enough);
            for (int i = next.getAndIncrement(); i < starts.size() && !stopped.get(); i = next.getAndIncrement()) {
                Start start = starts.get(i);
                new CreditWalk(pairs, start.floors(), Arrays.copyOf(roots, start.turn() + 1), weight, limit, found::add)
                        .leaveBy(start.firstSlot(), start.endSlot());
                if (limit.isReached()) {
                    stopped.set(true);
                }
            }
        });
        return new Found(
                found.stream()
                        .sorted((first, second) -> Arrays.compare(first.toArray(), second.toArray()))
                        .toList(),
                !stopped.get());
    }
}
