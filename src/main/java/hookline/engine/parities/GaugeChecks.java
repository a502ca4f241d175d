package hookline.engine.parities;

import static java.util.stream.Collectors.toSet;

import hookline.base.algebra.Bits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Two checks of neighbouring rounds are gauge checks if they anticommute and all their qubits live through both rounds. Those
 * around a dead qubit are. The new checks of a merge are not, since the seam's qubits begin and end with them.
 */
public final class GaugeChecks {
    private final Measurements measurements;
    private final BitSet gauge = new BitSet();

    /** By stage index, the gauge checks of the rounds just before and after the stage. */
    private final Map<Integer, Set<Integer>> partners = new HashMap<>();

    GaugeChecks(Measurements measurements, DetectingRegions regions) {
        this.measurements = measurements;
        for (int check = 0; check < measurements.count(); check++) {
            gauge.set(check, measurements.isStatedGauge(check));
        }
        List<Layer> rounds = measurements.rounds();
        for (int i = 1; i < rounds.size(); i++) {
            if (!measurements.repeats(rounds.get(i))) {
                findBetween(rounds.get(i - 1), measurements.readIn(rounds.get(i)), regions);
            }
        }
        rounds.stream()
                .filter(round -> !gauge.isEmpty() && measurements.isLeftByGates(round))
                .forEach(this::pairUp);
    }

    /** What gates read and leave with the same outcomes is one check, so it is a gauge check on both sides or on neither. */
    private void pairUp(Layer left) {
        int[] checks = IntStream.concat(measurements.readIn(left).measurements(), left.measurements())
                .toArray();
        Set<Bits> ofGauge = Arrays.stream(checks)
                .filter(gauge::get)
                .mapToObj(check -> measurements.get(check).records())
                .filter(records -> !records.isZero())
                .collect(toSet());
        Arrays.stream(checks)
                .filter(check -> ofGauge.contains(measurements.get(check).records()))
                .forEach(gauge::set);
    }

    private void findBetween(Layer earlier, Layer later, DetectingRegions regions) {
        BitSet endingOrStarting = new BitSet();
        IntStream.range(earlier.end(), later.first())
                .forEach(single ->
                        endingOrStarting.set(measurements.pauli(single).get(0) / 2));
        IntPredicate livesThrough =
                check -> measurements.pauli(check).stream().noneMatch(bit -> endingOrStarting.get(bit / 2));
        Set<Bits> before = earlier.measurements().mapToObj(measurements::pauli).collect(toSet());
        for (int check : later.measurements()
                .filter(each -> !before.contains(measurements.pauli(each)))
                .filter(livesThrough)
                .toArray()) {
            Bits clashing = Bits.of(measurements.pauli(check).stream()
                    .flatMap(bit -> regions.holding(bit ^ 1, earlier.first(), earlier.end())));
            clashing.stream().filter(livesThrough).forEach(other -> {
                note(check, earlier);
                note(other, later);
            });
        }
    }

    private void note(int check, Layer neighbour) {
        gauge.set(check);
        partners.computeIfAbsent(neighbour.stageIndex(), key -> new TreeSet<>()).add(check);
    }

    boolean holds(int check) {
        return gauge.get(check);
    }

    /** Those of other stages that anticommute with a check of this one. */
    public Set<Integer> around(int stageIndex) {
        return partners.getOrDefault(stageIndex, Set.of());
    }
}
