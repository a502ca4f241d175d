package hookline.distance;

import com.carrotsearch.hppc.IntArrayList;
import hookline.algebra.Bits;
import hookline.algebra.Buckets;
import hookline.faults.Edges;
import hookline.support.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lists the logical configurations of one weight, given that none is lighter.
 *
 * <p>Such a configuration holds an edge that flips an observable, and no proper part of it is undetected. So the search
 * starts from such an edge and keeps choosing a flipped detector and an edge that clears it. An edge that has been
 * tried is barred from the later branches beside it, so each configuration is met once.
 */
final class ClusterSearch {
    /** The most configurations worth keeping in memory. */
    static final int MOST = 500_000;

    /** The configurations met, and whether there are no others. */
    record Outcome(List<Bits> found, boolean exhausted) {}

    private final Edges edges;
    private final int[] seeds;
    private final Deadline deadline;
    private final Buckets edgesAt;
    private final int widest;
    private final boolean[] barred;
    private final IntArrayList barredInOrder = new IntArrayList();
    private final IntArrayList cluster = new IntArrayList();
    private final boolean[] isFlipped;
    private final IntArrayList flipped = new IntArrayList();
    private final List<Bits> found = new ArrayList<>();
    private int wanted;
    private boolean stopped;
    private long steps;

    ClusterSearch(Edges edges, int[] chosen, Deadline deadline) {
        this.edges = edges;
        this.deadline = deadline;
        seeds = Arrays.stream(chosen).filter(edge -> edges.logical(edge) != 0).toArray();
        widest = Arrays.stream(chosen).map(edges::size).max().orElse(0);
        IntArrayList detectors = new IntArrayList();
        IntArrayList touching = new IntArrayList();
        for (int edge : chosen) {
            for (int i = 0; i < edges.size(edge); i++) {
                detectors.add(edges.detector(edge, i));
                touching.add(edge);
            }
        }
        edgesAt = new Buckets(edges.detectorCount(), detectors, touching);
        barred = new boolean[edges.count()];
        isFlipped = new boolean[edges.detectorCount()];
    }

    Outcome find(int weight, int most) {
        found.clear();
        wanted = most;
        stopped = false;
        for (int i = 0; i < seeds.length && !stopped; i++) {
            branch(seeds[i], weight, 0);
        }
        unbarDownTo(0);
        return new Outcome(List.copyOf(found), !stopped);
    }

    private void branch(int edge, int budget, int logical) {
        barred[edge] = true;
        barredInOrder.add(edge);
        cluster.add(edge);
        toggle(edge);
        grow(budget - 1, edges.logicals().sum(logical, edges.logical(edge)));
        toggle(edge);
        cluster.removeLast();
    }

    private void grow(int budget, int logical) {
        if (flipped.isEmpty()) {
            if (logical != 0) {
                found.add(Bits.of(cluster.toArray()));
                stopped = found.size() >= wanted;
            }
            return;
        }
        stopped |= (++steps & 0x3FFF) == 0 && deadline.passed();
        if (flipped.size() > budget * widest) {
            return;
        }
        int detector = leastConnectedFlip();
        int barredBefore = barredInOrder.size();
        for (int i = edgesAt.start(detector); i < edgesAt.end(detector) && !stopped; i++) {
            if (!barred[edgesAt.value(i)]) {
                branch(edgesAt.value(i), budget, logical);
            }
        }
        unbarDownTo(barredBefore);
    }

    private int leastConnectedFlip() {
        int best = flipped.get(0);
        for (int i = 1; i < flipped.size(); i++) {
            best = edgesAt.size(flipped.get(i)) < edgesAt.size(best) ? flipped.get(i) : best;
        }
        return best;
    }

    private void unbarDownTo(int size) {
        while (barredInOrder.size() > size) {
            barred[barredInOrder.removeLast()] = false;
        }
    }

    private void toggle(int edge) {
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
