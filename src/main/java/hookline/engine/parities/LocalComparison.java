package hookline.engine.parities;

import com.carrotsearch.hppc.IntHashSet;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spells out the other side of a comparison, from the measurements nearest to it.
 *
 * <p><b>Idea.</b> Some measurements give the value of a Pauli if they multiply to it, and if what they carry towards it commutes
 * with every layer on the way. Both conditions are linear, so each measurement becomes one vector: its Pauli, and the
 * measurements between it and the comparison that it anticommutes with. Measurements are let in ring by ring, starting on
 * the Pauli's own wires, until elimination succeeds.
 *
 * <p><b>Example.</b> In a merge, a check of weight two grows onto two qubits that were prepared in its basis. The old check and
 * the two preparations all lie on the new check's wires, so the first ring is enough.
 */
final class LocalComparison {
    private final Measurements measurements;
    private final DetectingRegions regions;
    private final Layer own;

    /** The measurements of the other side lie from {@code first} up to {@code end}. */
    private final int first;

    private final int end;

    /** No answer can be had until one of this layer's measurements has been let in. */
    private final Layer reach;

    private boolean reached;
    private final Span span = new Span();
    private final IntHashSet admitted = new IntHashSet();

    /** Parities among the admitted measurements, by which two answers can differ. */
    private final List<Bits> freedom = new ArrayList<>();

    private LocalComparison(Measurements measurements, DetectingRegions regions, Layer own, Layer reach) {
        this.measurements = measurements;
        this.regions = regions;
        this.own = own;
        this.reach = reach;
        first = Math.min(own.end(), reach.first());
        end = Math.max(own.first(), reach.end());
    }

    /** The whole parity with the smallest region found, and then any others that are just as small. */
    static List<Bits> of(Measurements measurements, DetectingRegions regions, ShortestParities.Known known) {
        Layer own = measurements.layerOf(known.factors().get(0));
        if (own.equals(known.reach())) {
            return List.of(known.factors());
        }
        LocalComparison comparison = new LocalComparison(measurements, regions, own, known.reach());
        return comparison.smallest(comparison.otherSide(known.factors()).plus(known.factors()));
    }

    private Bits otherSide(Bits factors) {
        Bits wanted = measurements.product(factors);
        BitSet wires = new BitSet();
        for (int[] ring = factors.toArray(); ; ) {
            int before = wires.cardinality();
            Arrays.stream(ring)
                    .forEach(number -> measurements.pauli(number).stream().forEach(bit -> wires.set(bit / 2)));
            if (wires.cardinality() == before) {
                throw new IllegalStateException("no comparison was found for a value that is known");
            }
            ring = wires.stream()
                    .flatMap(wire -> IntStream.of(2 * wire, 2 * wire + 1))
                    .flatMap(bit -> regions.holding(bit, first, end))
                    .distinct()
                    .toArray();
            Arrays.stream(ring)
                    .filter(number -> !admitted.contains(number)
                            && measurements.pauli(number).stream().allMatch(bit -> wires.get(bit / 2)))
                    .boxed()
                    .sorted(Comparator.comparingInt((Integer number) ->
                                    measurements.pauli(number).size())
                            .thenComparingInt(number -> Math.abs(number - own.first())))
                    .forEach(this::admit);
            Optional<Bits> found = reached ? span.express(wanted) : Optional.empty();
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    private void admit(int number) {
        admitted.add(number);
        reached |= reach.holds(number);
        Layer layer = measurements.layerOf(number);
        int from = Math.min(own.end(), layer.end());
        int to = Math.max(own.first(), layer.first());
        Bits pauli = measurements.pauli(number);
        // Measurements on the way that it anticommutes with are numbered after the Pauli's bits, and must cancel too.
        Bits crossed = Bits.of(pauli.stream()
                .flatMap(bit -> regions.holding(bit ^ 1, from, to))
                .filter(other -> measurements.layerOf(other).kind() != Layer.Kind.GATES)
                .map(other -> 2 * measurements.wireCount() + other));
        span.add(pauli.plus(crossed), number).ifPresent(freedom::add);
    }

    /** Keeping every tie means that the answer does not depend on how the measurements happen to be numbered. */
    private List<Bits> smallest(Bits parity) {
        Bits best = parity;
        while (true) {
            List<Bits> others = freedom.stream().map(best::plus).toList();
            int size = others.isEmpty() ? 0 : regions.of(best).size();
            Optional<Bits> smaller = others.stream()
                    .filter(other -> regions.of(other).size() < size)
                    .findFirst();
            if (smaller.isEmpty()) {
                return Stream.concat(
                                Stream.of(best),
                                others.stream()
                                        .filter(other -> regions.of(other).size() == size))
                        .toList();
            }
            best = smaller.get();
        }
    }
}
