package hookline.engine.distance.exact;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Deadline;
import hookline.base.Workers;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Buckets;
import hookline.engine.distance.ClusterFilter;
import hookline.engine.distance.Incidence;
import hookline.engine.distance.KeySums;
import hookline.engine.faults.Edges;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Lists the logical configurations of one weight, given that none is lighter. If one is, it finds some that are.
 *
 * <p><b>Idea.</b> No proper part of such a configuration is undetected. So the search starts from one of the {@link Seeds}
 * and keeps choosing a flipped detector and an edge that clears it. The last few edges are not tried but looked up, in
 * a {@link ClusterFilter}.
 *
 * <p><b>Invariant.</b> An edge that has been tried is barred from the later branches beside it, so each configuration is
 * met once.
 *
 * <p><b>Example.</b> The seed flips D0 and D1. If the edges a and b flip D0, then one branch goes on with a, and the other
 * with b and without a.
 *
 * <p><b>Source.</b> The irreducible-cluster method of Dumer, Kovalev and Pryadko, arXiv:1611.07164.
 */
public final class ClusterSearch {
    /** The most configurations worth keeping in memory. */
    public static final int MOST = 200_000;

    /** Few seeds are each cut into parts, so that the cores share them and an interruption wastes little. */
    private static final int ENOUGH_TASKS = 400;

    private static final int MOST_PARTS = 32;

    private final Incidence index;
    private final Edges edges;
    private final int weight;
    private final int wanted;
    private final Seeds seeds;
    private final Predicate<Bits> allowed;
    private final int parts;

    /** Each is a seed's index times {@code parts}, plus the part. */
    private final Queue<Integer> unfinished;

    private final Set<Bits> found = ConcurrentHashMap.newKeySet();

    public ClusterSearch(Incidence index, Seeds seeds, int weight, int wanted) {
        this(index, seeds, weight, wanted, configuration -> true);
    }

    /** Only configurations that are allowed. A part of an allowed one must be allowed too. */
    public ClusterSearch(Incidence index, Seeds seeds, int weight, int wanted, Predicate<Bits> allowed) {
        this.allowed = allowed;
        this.index = index;
        this.seeds = seeds;
        this.weight = weight;
        this.wanted = wanted;
        edges = index.edges;
        parts = Math.min(MOST_PARTS, 1 + ENOUGH_TASKS / (seeds.edges().length + 1));
        unfinished = new PriorityBlockingQueue<>(
                IntStream.range(0, seeds.edges().length * parts).boxed().toList());
    }

    /** Searches until the deadline or until enough are found. A later call goes on from there. */
    public void advance(Deadline deadline) {
        advance(filterOf(index.sumsByCheck(), 0, deadline), deadline);
    }

    /** The same, where more is known about the configurations than the sums of keys tell. */
    public void advance(ClusterFilter filter, Deadline deadline) {
        ClusterFilter fine = filterOf(index.sumsByDetector(), 1, deadline);
        Workers.onAllCores(worker -> new Cluster(filter, fine, deadline).takeTasks());
    }

    /**
     * Looks up as many edges as cost less to tabulate than to try. About two branches in three are barred or pruned.
     *
     * @param levelsSaved by a filter that comes before this one
     */
    private ClusterFilter filterOf(KeySums sums, int levelsSaved, Deadline deadline) {
        double branches = index.degrees().average().orElse(0) / 3;
        int radius = 1;
        while (radius + 1 < weight
                && sums.isReadyWithin(radius + 1, deadline)
                && sums.cost(radius + 1)
                        < seeds.edges().length * Math.pow(branches, weight - radius - 1 - levelsSaved)) {
            radius++;
        }
        return sums.filter(radius);
    }

    public boolean isExhausted() {
        return unfinished.isEmpty();
    }

    /** In an order that does not depend on which core found them. */
    public List<Bits> found() {
        return found.stream()
                .sorted((first, second) -> Arrays.compare(first.toArray(), second.toArray()))
                .toList();
    }

    private final class Cluster {
        private final ClusterFilter coarse;
        private final ClusterFilter fine;
        private final Deadline deadline;

        /** By edge: it is barred while this is below the index of the seed in hand. */
        private final int[] turn = seeds.turn().clone();

        private final IntArrayList barredInOrder = new IntArrayList();
        private final IntArrayList members = new IntArrayList();
        private final boolean[] isFlipped = new boolean[edges.detectorCount()];
        private final IntArrayList flipped = new IntArrayList();
        private final int[] apart = new int[weight + 1];

        /** By budget, the edges to try. */
        private final int[][] candidates =
                new int[weight + 1][index.degrees().max().orElse(0)];

        private int seed;
        private int part;
        private long hash;

        private long coarseKey;
        private long fineKey;

        private boolean stopped;
        private int steps;

        Cluster(ClusterFilter coarse, ClusterFilter fine, Deadline deadline) {
            this.coarse = coarse;
            this.fine = fine;
            coarseKey = coarse.start();
            fineKey = fine.start();
            this.deadline = deadline;
        }

        void takeTasks() {
            for (Integer task = unfinished.poll(); task != null; task = unfinished.poll()) {
                seed = task / parts;
                part = task % parts;
                bar(seeds.edges()[seed]);
                branch(seeds.edges()[seed], weight);
                unbarDownTo(0);
                if (stopped) {
                    unfinished.add(task);
                }
                // A seed is seen through, so that a tiny problem is finished even with no time.
                if (stopped || (part == parts - 1 && deadline.passed())) {
                    return;
                }
            }
        }

        private void bar(int edge) {
            turn[edge] = -1;
            barredInOrder.add(edge);
        }

        private void unbarDownTo(int size) {
            while (barredInOrder.size() > size) {
                int edge = barredInOrder.removeLast();
                turn[edge] = seeds.turn()[edge];
            }
        }

        private void branch(int edge, int budget) {
            members.add(edge);
            toggle(edge);
            grow(budget - 1);
            toggle(edge);
            members.removeLast();
        }

        private void grow(int budget) {
            stopped |= (++steps & 0x3FF) == 0 && (deadline.passed() || found.size() >= wanted);
            if (flipped.isEmpty()) {
                keepIfLogical();
            } else if (budget == 1) {
                finish();
            } else if (budget > 1 && canBeCleared(budget)) {
                int barredBefore = barredInOrder.size();
                barDetoursWith(members.get(members.size() - 1));
                clearOneDetector(budget);
                unbarDownTo(barredBefore);
            }
        }

        private void barDetoursWith(int edge) {
            Buckets detours = seeds.detours();
            for (int i = detours.start(edge); i < detours.end(edge); i++) {
                if (turn[detours.value(i)] >= seed) {
                    bar(detours.value(i));
                }
            }
        }

        private void keepIfLogical() {
            if (index.flipAnObservable(members) && allowed.test(Bits.of(members.toArray()))) {
                found.add(Bits.of(members.toArray()));
                stopped |= found.size() >= wanted;
            }
        }

        /** The last edge must flip just what is flipped, so it is looked up. */
        private void finish() {
            IntArrayList matching = index.byHash.get(hash);
            for (int i = 0; matching != null && i < matching.size(); i++) {
                if (turn[matching.get(i)] >= seed) {
                    branch(matching.get(i), 1);
                }
            }
        }

        private void clearOneDetector(int budget) {
            Buckets edgesAt = index.edgesAt;
            // Every flipped detector must be cleared, so any will do. The one with fewest edges gives fewest branches.
            int detector = flipped.get(0);
            for (int i = 1; i < flipped.size(); i++) {
                // Ties go by number, as the list's order depends on earlier tasks and every part must choose alike.
                int other = flipped.get(i);
                int more = edgesAt.size(other) - edgesAt.size(detector);
                detector = more < 0 || (more == 0 && other < detector) ? other : detector;
            }

            // The edges are filtered first, with no jumps, so that the processor overlaps the waits for memory.
            // One that is ruled out as the next edge is ruled out as a later one too, so it needs no bar.
            int[] next = candidates[budget];
            int count = 0;
            for (int i = edgesAt.start(detector); i < edgesAt.end(detector); i++) {
                next[count] = edgesAt.value(i);
                count += (seed - 1 - turn[next[count]]) >>> 31; // 1 unless it is barred
            }
            count = coarse.keep(coarseKey, budget - 1, next, fine.keep(fineKey, budget - 1, next, count));
            for (int i = 0; i < count && !stopped; i++) {
                bar(next[i]);
                // A seed's tasks share out its first branches, but each bars them all, so none repeats another's work.
                if (members.size() > 1 || next[i] % parts == part) {
                    branch(next[i], budget);
                }
            }
        }

        /** Flipped detectors of which no two share an edge need an edge each. */
        private boolean canBeCleared(int budget) {
            if (flipped.size() <= budget) {
                return true;
            }
            int count = 0;
            for (int i = 0; i < flipped.size() && count <= budget; i++) {
                int other = 0;
                while (other < count && !index.mayShareAnEdge(apart[other], flipped.get(i))) {
                    other++;
                }
                if (other == count) {
                    apart[count++] = flipped.get(i);
                }
            }
            return count <= budget && flipped.size() <= budget * index.widest;
        }

        private void toggle(int edge) {
            hash ^= index.hashes[edge];
            coarseKey ^= coarse.keys()[edge];
            fineKey ^= fine.keys()[edge];
            for (int i = 0; i < edges.size(edge); i++) {
                int detector = edges.detector(edge, i);
                isFlipped[detector] = !isFlipped[detector];
                if (isFlipped[detector]) {
                    flipped.add(detector);
                } else {
                    flipped.set(flipped.lastIndexOf(detector), flipped.get(flipped.size() - 1));
                    flipped.removeLast();
                }
            }
        }
    }
}
