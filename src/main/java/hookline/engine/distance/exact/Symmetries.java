package hookline.engine.distance.exact;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import hookline.base.Cancellation;
import hookline.base.Deadline;
import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import hookline.base.algebra.Span;
import hookline.engine.distance.Incidence;
import hookline.engine.faults.Edges;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds permutations of the detectors that take edges to edges and logical configurations to logical ones.
 *
 * <p><b>Idea.</b> Colour each detector by a hash of its neighbours' colours, until no colour splits. A symmetry keeps
 * colours. To find one that takes u to v, single out u in one copy and v in another and recolour both, until each colour
 * is left with one detector. Matching colours then propose a permutation.
 *
 * <p><b>Invariant.</b> Each proposal is verified, so a symmetry may be missed but is never invented.
 *
 * <p><b>Example.</b> The 144-qubit bicycle code, with time wrapped round in three rounds, has 216 shifts. Its 2,160 edges
 * fall into 10 orbits.
 *
 * <p><b>Source.</b> The method is known as individualization and refinement. This version never backtracks.
 */
final class Symmetries {
    private final Incidence index;
    private final Edges edges;
    private final int[] detectors;
    private final Lazy<Span> parities = new Lazy<>(this::spanOfParities);

    private Symmetries(Incidence index) {
        this.index = index;
        edges = index.edges;
        detectors = index.detectors();
    }

    /** The edges, grouped by the symmetries that were found in time. */
    static Partition orbits(Incidence index, Deadline deadline) {
        Symmetries search = new Symmetries(index);
        Partition orbits = new Partition(index.edges.count());
        long[] colours = search.refined(new long[index.edges.detectorCount()]);
        int[] alike = search.largestClass(colours);
        if (alike.length < 2) {
            return orbits;
        }
        int[] first = search.inOrderOfColour(colours, alike[0], deadline);
        for (int other : alike) {
            // Two detectors whose edges lie in the same orbits are most likely in one orbit already.
            if (!deadline.passed() && search.orbitsAt(other, orbits) != search.orbitsAt(alike[0], orbits)) {
                search.onEdges(first, search.inOrderOfColour(colours, other, deadline))
                        .ifPresent(
                                image -> Arrays.stream(index.chosen).forEach(edge -> orbits.join(edge, image[edge])));
            }
        }
        return orbits;
    }

    private long orbitsAt(int detector, Partition orbits) {
        return index.edgesAt(detector).mapToLong(edge -> mix(orbits.find(edge))).sum();
    }

    private long[] refined(long[] start) {
        long[] colours = start;
        for (long before = 0, count = 1; count > before; ) {
            Cancellation.check();
            long[] next = colours.clone();
            for (int edge : index.chosen) {
                long sum = edges.size(edge);
                for (int i = 0; i < edges.size(edge); i++) {
                    sum += mix(colours[edges.detector(edge, i)]);
                }
                for (int i = 0; i < edges.size(edge); i++) {
                    next[edges.detector(edge, i)] += mix(sum);
                }
            }
            colours = next;
            before = count;
            count = LongHashSet.from(next).size();
        }
        return colours;
    }

    private static long mix(long value) {
        return BitMixer.mix64(value + 0x9E3779B97F4A7C15L);
    }

    /** Ties go by colour, so that two copies choose alike. */
    private int[] largestClass(long[] colours) {
        Map<Long, IntArrayList> classes = new TreeMap<>();
        for (int detector : detectors) {
            classes.computeIfAbsent(colours[detector], colour -> new IntArrayList())
                    .add(detector);
        }
        return classes.values().stream()
                .max(Comparator.comparingInt(IntArrayList::size))
                .map(IntArrayList::toArray)
                .orElse(new int[0]);
    }

    private int[] inOrderOfColour(long[] start, int singledOut, Deadline deadline) {
        long[] colours = start.clone();
        colours[singledOut] = mix(colours[singledOut]);
        long[] split = refined(colours);
        int[] alike = largestClass(split);
        return alike.length > 1 && !deadline.passed()
                ? inOrderOfColour(split, alike[0], deadline)
                : Arrays.stream(detectors)
                        .boxed()
                        .sorted(Comparator.comparingLong(detector -> split[detector]))
                        .mapToInt(detector -> detector)
                        .toArray();
    }

    /** Each edge's image, if taking the one list of detectors to the other is a symmetry. */
    private Optional<int[]> onEdges(int[] from, int[] to) {
        int[] moved = new int[edges.detectorCount()];
        for (int i = 0; i < from.length; i++) {
            moved[from[i]] = to[i];
        }
        Map<Bits, Integer> unused = new HashMap<>();
        Arrays.stream(index.chosen)
                .forEach(edge -> unused.put(edges.effect(edge).detectors(), edge));
        int[] image = new int[edges.count()];
        for (int edge : index.chosen) {
            Integer found = unused.remove(edges.effect(edge).detectors().map(detector -> moved[detector]));
            if (found == null) {
                return Optional.empty();
            }
            image[edge] = found;
        }
        // An observable must become a sum of observables and detectors.
        return Optional.of(image)
                .filter(each -> observables().allMatch(row -> parities.get().contains(row.map(edge -> each[edge]))));
    }

    /** Each as the set of the edges that flip it. */
    private Stream<Bits> observables() {
        Map<Integer, IntArrayList> flipping = new TreeMap<>();
        for (int edge : index.chosen) {
            edges.effect(edge).observables().stream()
                    .forEach(observable -> flipping.computeIfAbsent(observable, key -> new IntArrayList())
                            .add(edge));
        }
        return flipping.values().stream().map(row -> Bits.of(row.toArray()));
    }

    private Span spanOfParities() {
        return Span.of(Stream.concat(
                        Arrays.stream(detectors).mapToObj(detector -> Bits.of(index.edgesAt(detector))), observables())
                .toList());
    }
}
