package hookline.engine.faults;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;

/** Distinct effects, numbered, in flat arrays. An edge may flip any number of detectors. */
public final class Edges {
    /** About so many edges of a surface code start at each detector. */
    static final int USUAL_PER_DETECTOR = 7;

    private final int detectorCount;
    private final Logicals logicals = new Logicals();
    private final IntArrayList starts;
    private final IntArrayList detectors;
    private final IntArrayList logicalOfEdge;

    Edges(int detectorCount) {
        this(
                detectorCount,
                new IntArrayList(USUAL_PER_DETECTOR * detectorCount),
                new IntArrayList(2 * USUAL_PER_DETECTOR * detectorCount));
        starts.add(0);
    }

    private Edges(int detectorCount, IntArrayList starts, IntArrayList detectors) {
        this.detectorCount = detectorCount;
        this.starts = starts;
        this.detectors = detectors;
        logicalOfEdge = new IntArrayList(starts.buffer.length);
    }

    /** One edge for each distinct effect that flips anything, in the order given. */
    public static Edges of(int detectorCount, Collection<Effect> effects) {
        Edges edges = new Edges(detectorCount);
        for (Effect effect : new LinkedHashSet<>(effects)) {
            if (!effect.equals(Effect.NONE)) {
                edges.detectors.add(effect.detectors().toArray());
                edges.finishEdge(effect.observables());
            }
        }
        return edges;
    }

    int add(EffectTable table, int effect) {
        int size = table.detectorCount(effect);
        for (int i = 0; i < size; i++) {
            detectors.add(table.flip(effect, i));
        }
        finishEdge(size == table.flipCount(effect) ? Bits.ZERO : table.observables(effect));
        return count() - 1;
    }

    private void finishEdge(Bits observables) {
        starts.add(detectors.size());
        logicalOfEdge.add(observables.isZero() ? 0 : logicals.numberOf(observables));
    }

    public int count() {
        return logicalOfEdge.size();
    }

    /** Every edge's number. */
    public int[] all() {
        return Bits.range(count());
    }

    /** Whether no edge flips more than two detectors. */
    public boolean areGraphLike() {
        for (int edge = 0; edge < count(); edge++) {
            if (size(edge) > 2) {
                return false;
            }
        }
        return true;
    }

    public int detectorCount() {
        return detectorCount;
    }

    /** How many detectors the edge flips. */
    public int size(int edge) {
        return starts.buffer[edge + 1] - starts.buffer[edge];
    }

    public int detector(int edge, int index) {
        return detectors.buffer[starts.buffer[edge] + index];
    }

    /** The edge's observables, as numbered by {@link #logicals()}. */
    public int logical(int edge) {
        return logicalOfEdge.buffer[edge];
    }

    /** The detectors, grouped by which of them some edges connect. */
    public Partition components(int[] chosen) {
        Partition parts = new Partition(detectorCount);
        for (int edge : chosen) {
            for (int i = 1; i < size(edge); i++) {
                parts.join(detector(edge, 0), detector(edge, i));
            }
        }
        return parts;
    }

    /** The same edges under the same numbers, with every observable but one ignored. Some may then be equal, or empty. */
    public Edges seenBy(int observable) {
        Edges seen = new Edges(detectorCount, starts, detectors);
        int flipping = seen.logicals.numberOf(Bits.of(observable));
        for (int edge = 0; edge < count(); edge++) {
            seen.logicalOfEdge.add(
                    logical(edge) != 0 && logicals.observables(logical(edge)).contains(observable) ? flipping : 0);
        }
        return seen;
    }

    public Logicals logicals() {
        return logicals;
    }

    public Effect effect(int edge) {
        int[] flipped = Arrays.copyOfRange(detectors.buffer, starts.buffer[edge], starts.buffer[edge + 1]);
        return new Effect(Bits.of(flipped), logicals.observables(logical(edge)));
    }

    public Effect effect(Bits configuration) {
        return configuration.stream().mapToObj(this::effect).reduce(Effect.NONE, Effect::plus);
    }
}
