package hookline.engine.parities;

import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one derivation, for designs and files alike. It follows the {@link StabilizerGroup} through the {@link Measurements} to find
 * the deterministic parities, and the {@link DetectorRule} then says which of them are detectors.
 */
public final class Parities {
    /** In rounds. Spelling out a longer comparison locally is slow, and it is nearly always a logical parity. */
    private static final int LONGEST_LOCAL = 8;

    private final Measurements measurements;
    private final StabilizerGroup group = new StabilizerGroup();
    private final List<Relation> relations = new ArrayList<>();
    private final DetectingRegions regions;
    private final GaugeChecks gauge;
    private final Lazy<ShortestParities> shortest;

    /** {@code watcher} is told what is known before each layer. */
    public Parities(Measurements measurements, BiConsumer<Layer, List<Stabilizer>> watcher) {
        this.measurements = measurements;
        for (Layer layer : measurements.layers()) {
            watcher.accept(layer, group.generators());
            follow(layer);
        }
        regions = new DetectingRegions(measurements);
        gauge = new GaugeChecks(measurements, regions);
        shortest = new Lazy<>(() -> new ShortestParities(measurements, spanning()));
    }

    private void follow(Layer layer) {
        if (measurements.repeats(layer)) {
            int count = layer.end() - layer.first();
            group.advanceChecks(count);
            layer.measurements().forEach(check -> relations.add(new Relation(Bits.of(check - count, check), true)));
        } else if (measurements.isLeftByGates(layer)) {
            List<Stabilizer> left = stabilizers(layer, Stabilizer.Origin.CHECK);
            relations.addAll(Relations.between(List.of(), left));
            tidy(layer, left);
            group.add(left);
        } else {
            switch (layer.kind()) {
                case BELL_PAIRS -> group.add(stabilizers(layer, Stabilizer.Origin.OTHER));
                case READOUT -> relations.addAll(group.measureOut(stabilizers(layer, Stabilizer.Origin.QUBIT)));
                case PREPARATION -> group.add(stabilizers(layer, Stabilizer.Origin.QUBIT));
                case CHECKS, READ_BY_GATES ->
                    relations.addAll(group.measureChecks(stabilizers(layer, Stabilizer.Origin.CHECK)));
                case GATES -> pass(layer);
            }
        }
    }

    private void pass(Layer gates) {
        BitSet ended = measurements.wiresEndedBy(gates);
        IntPredicate ends = bit -> ended.get(bit / 2);
        Map<Boolean, List<Stabilizer>> byEnding = stabilizers(gates, Stabilizer.Origin.OTHER).stream()
                .collect(Collectors.groupingBy(
                        flow -> flow.pauli().bits().stream().allMatch(ends)));
        List<Stabilizer> read = byEnding.getOrDefault(true, List.of());
        if (!read.isEmpty()) {
            relations.addAll(group.measureChecks(read));
        }
        group.pass(byEnding.getOrDefault(false, List.of()), ends);
    }

    /**
     * Elimination carries a logical operator through gates as any representative. Multiplying it by the checks whose outcomes it has
     * picked up gives the one that needs none, as a round of checks would.
     */
    private void tidy(Layer layer, List<Stabilizer> left) {
        Map<Bits, Stabilizer> byOutcome = new HashMap<>();
        left.forEach(check -> byOutcome.put(measurements.outcomes(check.outcomes()), check));
        Layer gates = measurements.layers().get(layer.index() - 1);
        int first = measurements.readIn(layer).first();
        int firstWire = left.stream()
                .mapToInt(check -> check.pauli().bits().get(0) / 2)
                .min()
                .orElse(Integer.MAX_VALUE);
        group.replaceAll(known -> known.pauli().bits().last() / 2 < firstWire
                        || !gates.holds(known.outcomes().last())
                ? known
                : measurements.outcomes(known.outcomes().filter(number -> number >= first)).stream()
                        .mapToObj(Bits::of)
                        .filter(byOutcome::containsKey)
                        .map(byOutcome::get)
                        .reduce(known, Stabilizer::times));
    }

    private List<Stabilizer> stabilizers(Layer layer, Stabilizer.Origin origin) {
        return layer.measurements()
                .mapToObj(number -> new Stabilizer(
                        measurements.get(number).pauli(), Bits.of(number), origin, origin != Stabilizer.Origin.OTHER))
                .toList();
    }

    /** They span every deterministic parity. */
    public List<Relation> relations() {
        return relations;
    }

    /** The rule's detectors. The most local come first, and later ones may be sums of earlier ones. */
    public List<Comparison> comparisons() {
        return comparisons(Integer.MAX_VALUE);
    }

    private List<Comparison> comparisons(int mostRounds) {
        return DetectorRule.apply(measurements, regions, gauge, spanning(), shortest, mostRounds);
    }

    private List<Bits> spanning() {
        return relations.stream().map(Relation::outcomes).toList();
    }

    /** Parities that span all there are, those within the fewest rounds first. The rule's own detectors are preferred, and
     * logical parities that last through the circuit come last.
     */
    public List<Bits> briefestFirst() {
        return Stream.concat(
                        comparisons(LONGEST_LOCAL).stream().map(Comparison::parity),
                        shortest.get().basis())
                .sorted(Comparator.comparingInt(
                        parity -> measurements.layerOf(parity.last()).round()
                                - measurements.layerOf(parity.get(0)).round()))
                .toList();
    }

    public DetectingRegions regions() {
        return regions;
    }

    public GaugeChecks gauge() {
        return gauge;
    }
}
