package hookline.engine.distance;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Buckets;
import hookline.base.algebra.Partition;
import hookline.engine.faults.Edges;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Some edges, indexed for the searches that handle wide ones. */
public final class Incidence {
    /** Beyond this, the table of which detectors share an edge would be too large to help. */
    private static final int MOST_IN_TABLE = 10_000;

    public final Edges edges;
    public final int[] chosen;
    public final Buckets edgesAt;
    public final int widest;

    /** Linear hashes of each edge's detectors, and the edges that have each hash. */
    public final long[] hashes;

    public final LongObjectHashMap<IntArrayList> byHash = new LongObjectHashMap<>();
    private final BitSet[] neighbours;

    /** By edge, its observables among the first 64. */
    private final long[] firstObservables;

    private boolean hasLaterObservables;
    private final Lazy<KeySums> sumsByCheck;
    private final Lazy<KeySums> sumsByDetector;

    public Incidence(Edges edges, int[] chosen) {
        this(edges, chosen, detector -> detector);
    }

    /** {@code checkOf} gives the first detector that compares the same check as another. It affects only speed. */
    public Incidence(Edges edges, int[] chosen, IntUnaryOperator checkOf) {
        sumsByCheck = new Lazy<>(() -> new KeySums(edges, chosen, checkOf));
        sumsByDetector = new Lazy<>(() -> new KeySums(edges, chosen, detector -> detector));
        this.edges = edges;
        this.chosen = chosen;
        widest = Arrays.stream(chosen).map(edges::size).max().orElse(0);
        long[] ofDetector = new SplittableRandom(0).longs(edges.detectorCount()).toArray();
        hashes = new long[edges.count()];
        firstObservables = new long[edges.count()];
        neighbours = new BitSet[edges.detectorCount() <= MOST_IN_TABLE ? edges.detectorCount() : 0];
        Arrays.setAll(neighbours, detector -> new BitSet());
        IntArrayList detectors = new IntArrayList();
        IntArrayList touching = new IntArrayList();
        for (int edge : chosen) {
            for (int i = 0; i < edges.size(edge); i++) {
                int detector = edges.detector(edge, i);
                detectors.add(detector);
                touching.add(edge);
                hashes[edge] ^= ofDetector[detector];
                for (int j = 0; j < edges.size(edge) && neighbours.length > 0; j++) {
                    neighbours[detector].set(edges.detector(edge, j));
                }
            }
            for (int observable :
                    edges.logicals().observables(edges.logical(edge)).toArray()) {
                hasLaterObservables |= observable >= Long.SIZE;
                firstObservables[edge] |= observable < Long.SIZE ? 1L << observable : 0;
            }
            byHash.putIfAbsent(hashes[edge], new IntArrayList(1));
            byHash.get(hashes[edge]).add(edge);
        }
        edgesAt = new Buckets(edges.detectorCount(), detectors, touching);
    }

    /** Those that some chosen edge flips. */
    public int[] detectors() {
        return IntStream.range(0, edges.detectorCount())
                .filter(detector -> edgesAt.size(detector) > 0)
                .toArray();
    }

    /** How many edges each of those has. */
    public IntStream degrees() {
        return Arrays.stream(detectors()).map(edgesAt::size);
    }

    public IntStream edgesAt(int detector) {
        return edgesAt.values(detector);
    }

    /** These reach further, as the rounds share their keys. */
    public KeySums sumsByCheck() {
        return sumsByCheck.get();
    }

    /** These rule out more. */
    public KeySums sumsByDetector() {
        return sumsByDetector.get();
    }

    /** Linear, like {@link #hashes}, but of the observables too. */
    public long effectHash(int edge) {
        return hashes[edge] ^ firstObservables[edge];
    }

    public boolean flipAnObservable(IntArrayList some) {
        long flipped = 0;
        for (int i = 0; i < some.size(); i++) {
            flipped ^= firstObservables[some.get(i)];
        }
        return flipped != 0
                || (hasLaterObservables
                        && !edges.effect(Bits.of(some.toArray())).observables().isZero());
    }

    public boolean mayShareAnEdge(int detector, int other) {
        return neighbours.length == 0 || neighbours[detector].get(other);
    }

    /** Those of the chosen edges that are connected to one that flips an observable. No minimal configuration has others. */
    public static int[] nearObservables(Edges edges, int[] chosen) {
        Partition parts = edges.components(chosen);
        BitSet wanted = new BitSet();
        Arrays.stream(chosen)
                .filter(edge -> edges.logical(edge) != 0 && edges.size(edge) > 0)
                .forEach(edge -> wanted.set(parts.find(edges.detector(edge, 0))));
        return Arrays.stream(chosen)
                .filter(edge -> edges.size(edge) == 0 || wanted.get(parts.find(edges.detector(edge, 0))))
                .toArray();
    }
}
