package hookline.engine.distance.exact;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Buckets;
import hookline.engine.distance.DecodingGraph;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Tries every simple cycle through a root that flips one observable, holds one of the {@link EdgePairs} and costs no more
 * than a weight. It starts at the root on floor 1, and is home there on floor 0.
 *
 * <p><b>Idea.</b> An edge is either paid for, which leaves a <i>credit</i> for one of its partners, or takes up a credit.
 * The faults that are left pay for two edges each at best. So the walk turns back unless it can get home in twice that
 * many steps, with those on credit for free. A credit is soon forgotten, since few partners lie on any such way home.
 *
 * <p><b>Example.</b> With one fault left and home three steps away, the walk goes on only if one of those steps is the
 * partner of an edge behind it.
 */
final class CreditWalk {
    /** Asks now and then whether to stop, since the clock is slow to read. */
    static final class Limit {
        private static final int WORK_BETWEEN_LOOKS = 100_000;

        private final BooleanSupplier mustStop;
        private int work;
        private boolean reached;

        Limit(BooleanSupplier mustStop) {
            this.mustStop = mustStop;
        }

        private void spend(int more) {
            work += more;
            if (work > WORK_BETWEEN_LOOKS) {
                work = 0;
                reached |= mustStop.getAsBoolean();
            }
        }

        /** If so, some cycles may not have been tried. */
        boolean isReached() {
            return reached;
        }
    }

    private final EdgePairs pairs;
    private final DecodingGraph graph;
    private final TwoFloors floors;
    private final int root;
    private final int weight;
    private final Limit limit;
    private final Consumer<Bits> found;
    private final boolean[] visited;

    /** By fault paid for: its first edge, and the wide edge that it has become if its credit is taken up. */
    private final int[] paid;

    private final int[] faults;

    /**
     * A stack of lists. Each has the steps on credit that a way home may still take, as three numbers: the node before,
     * the node after, and the fault.
     */
    private int[] offers = new int[0];

    private byte[] toHome = new byte[0];
    private int firstEdge;
    private int pairsHeld;

    /** The last of the roots is home, and the others are avoided. */
    CreditWalk(EdgePairs pairs, TwoFloors floors, int[] roots, int weight, Limit limit, Consumer<Bits> found) {
        this.pairs = pairs;
        this.floors = floors;
        this.weight = weight;
        this.limit = limit;
        this.found = found;
        graph = pairs.graph();
        root = roots[roots.length - 1];
        visited = new boolean[graph.vertexCount()];
        for (int i = 0; i < roots.length - 1; i++) {
            visited[roots[i]] = true;
        }
        paid = new int[weight];
        faults = new int[weight];
    }

    /** A cycle is walked in one direction only: it comes home by a later slot than it left by. */
    void leaveBy(int firstSlot, int endSlot) {
        toHome = floors.lengthsFrom(root, firstSlot + 1, visited, 2 * weight);
        limit.spend(visited.length);
        for (int slot = firstSlot; slot < endSlot && !limit.reached; slot++) {
            firstEdge = graph.edge(slot);
            step(1, slot, 0, 0, 0, 0);
        }
    }

    /** {@code credits} has a bit for each fault with one of the offers between {@code from} and {@code to}. */
    private void step(int floor, int slot, int cost, long credits, int from, int to) {
        int node = floors.ahead[slot] ^ floor;
        if (visited[node >> 1] || toHome[node] >= 2 * (weight - cost) + Long.bitCount(credits)) {
            return;
        }
        int edge = graph.edge(slot);
        for (long rest = credits; rest != 0; rest &= rest - 1) {
            int fault = Long.numberOfTrailingZeros(rest);
            faults[fault] = pairs.sum(paid[fault], edge);
            if (faults[fault] >= 0) {
                pairsHeld++;
                arrive(node, edge, cost, credits & ~(1L << fault), from, to);
                pairsHeld--;
            }
            faults[fault] = paid[fault];
        }
        if (cost < weight) {
            paid[cost] = edge;
            faults[cost] = edge;
            arrive(node, edge, cost + 1, credits | (1L << cost), from, offerPartners(cost, to));
        }
    }

    /** Adds them to the list on top of the stack, and gives its new end. */
    private int offerPartners(int fault, int to) {
        Buckets arcs = floors.partnerArcs;
        makeRoom(to + 3 * arcs.size(paid[fault]));
        int end = to;
        for (int i = arcs.start(paid[fault]); i < arcs.end(paid[fault]); i += 2) {
            for (int floor = 0; floor < 2; floor++) {
                offers[end++] = 2 * arcs.value(i) + floor;
                offers[end++] = arcs.value(i + 1) ^ floor;
                offers[end++] = fault;
            }
        }
        return end;
    }

    private void makeRoom(int size) {
        if (size > offers.length) {
            offers = Arrays.copyOf(offers, 2 * size);
        }
    }

    private void arrive(int node, int edge, int cost, long credits, int from, int to) {
        int vertex = node >> 1;
        if (vertex == root) {
            if (node == 2 * root && edge > firstEdge && pairsHeld > 0) {
                found.accept(Bits.of(Arrays.copyOf(faults, cost)));
            }
            return;
        }
        visited[vertex] = true;
        int stepsLeft = 2 * (weight - cost);
        int end = keepInReach(node, stepsLeft, credits, from, to);
        if (canGetHome(node, stepsLeft, to, end)) {
            long left = creditsIn(to, end);
            for (int slot = graph.firstSlot(vertex); slot < graph.endSlot(vertex) && !limit.reached; slot++) {
                step(node & 1, slot, cost, left, to, end);
            }
        }
        visited[vertex] = false;
    }

    /** Puts on the stack those of the offers at its top that a way home could take, and gives their end. */
    private int keepInReach(int node, int stepsLeft, long credits, int from, int to) {
        limit.spend(to - from);
        makeRoom(2 * to - from);
        byte[] lengths = floors.lengthsFrom(node >> 1);
        int most = stepsLeft + Long.bitCount(credits) - 1;
        int end = to;
        for (int i = from; i < to; i += 3) {
            int toOffer = lengths[offers[i] ^ (node & 1)];
            if (toOffer + toHome[offers[i + 1]] <= most
                    && (credits >> offers[i + 2] & 1) != 0
                    && !visited[offers[i + 1] >> 1]) {
                offers[end++] = offers[i];
                offers[end++] = offers[i + 1];
                offers[end++] = offers[i + 2];
            }
        }
        return end;
    }

    private long creditsIn(int from, int to) {
        long credits = 0;
        for (int i = from; i < to; i += 3) {
            credits |= 1L << offers[i + 2];
        }
        return credits;
    }

    /** Whether so many steps can be enough, together with one offer at most of each fault. */
    private boolean canGetHome(int node, int stepsLeft, int from, int to) {
        if (toHome[node] <= stepsLeft) {
            return true;
        }
        long credits = creditsIn(from, to);
        if (toHome[node] > stepsLeft + Long.bitCount(credits)) {
            return false;
        }
        byte[] lengths = floors.lengthsFrom(node >> 1);
        for (int i = from; i < to && !limit.reached; i += 3) {
            int after = offers[i + 1];
            int toOffer = lengths[offers[i] ^ (node & 1)];
            int left = stepsLeft - toOffer;
            long others = credits & ~(1L << offers[i + 2]);
            // An offer that saves no step can be passed by on the way to another.
            boolean saves = toOffer < lengths[after ^ (node & 1)];
            if (toHome[after] <= left
                    || (saves
                            && left >= 0
                            && toHome[after] <= left + Long.bitCount(others)
                            && canGetHome(after, left, to, keepInReach(after, left, others, from, to)))) {
                return true;
            }
        }
        return false;
    }
}
