package hookline.engine.parities;

import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.circuit.annotated.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rule for which deterministic parities are detectors. They are the span of:
 *
 * <ol>
 * <li>each check of a round, against the nearest earlier time at which its value was known, and the nearest later one;
 * <li>the same for each product of one round's {@link GaugeChecks}, which is a superstabilizer;
 * <li>a qubit in no check, prepared and then measured.
 * </ol>
 * <p>A check that takes turns is compared with its own next turn, if the nearer comparison only restates a parity within its round.
 *
 * <p>A round given gate by gate counts as measuring the checks of the code before it, and as preparing those of the code after it.
 * Its single outcomes are not checks. A parity of its own outcomes that is no product of checks, such as a flag, is a detector.
 *
 * <p>A parity of the input checks alone, or of the output checks, can never be flipped, so it is a detector too. All
 * others are observables. The rule asks only what commutes and which qubits are live, so it gives the same answer wherever
 * a patch lies and whatever lies beside it.
 *
 * <p><b>Example.</b> Around a dead qubit, two cut X checks and two cut Z checks take turns. Each is random, but the product of
 * the two X checks commutes with both Z checks, so it is compared with itself two rounds later.
 */
final class DetectorRule {
    private final Measurements measurements;
    private final DetectingRegions regions;
    private final Lazy<ShortestParities> shortest;
    private final int mostRounds;
    private final List<Comparison> found = new ArrayList<>();
    private final List<Comparison> ties = new ArrayList<>();

    /** The checks that the round before, and the round after, measures too. */
    private final BitSet repeatsEarlier = new BitSet();

    private final BitSet repeatedLater = new BitSet();

    private DetectorRule(
            Measurements measurements, DetectingRegions regions, Lazy<ShortestParities> shortest, int mostRounds) {
        this.measurements = measurements;
        this.mostRounds = mostRounds;
        this.regions = regions;
        this.shortest = shortest;
    }

    /** The most local come first, and later ones may be sums of earlier ones. {@code relations} must span all parities. Those that would reach further than {@code mostRounds} are not spelt out. */
    static List<Comparison> apply(
            Measurements measurements,
            DetectingRegions regions,
            GaugeChecks gauge,
            List<Bits> relations,
            Lazy<ShortestParities> shortest,
            int mostRounds) {
        DetectorRule rule = new DetectorRule(measurements, regions, shortest, mostRounds);
        List<Comparison> plain = rule.plainAmong(relations);
        for (Layer round : measurements.rounds()) {
            boolean first = round.stageIndex() == Timeline.INPUT;
            if (!first) {
                rule.compare(measurements.readIn(round), false, gauge);
            }
            if (first || !measurements.isNoiseless(round)) {
                rule.compare(round, true, gauge);
            }
        }
        if (plain.size() < relations.size()) {
            rule.addFlags();
            rule.addNoiseless();
            rule.addSpareQubits();
        }
        // Roles takes a basis greedily from this list, so the order decides which of several dependent ones are kept.
        Map<Bits, Integer> sizes = new HashMap<>();
        rule.found.sort(Comparator.comparing((Comparison each) -> !each.kind().isFixed())
                .thenComparingInt(each -> rule.roundsSpanned(each.parity()))
                .thenComparingInt(each -> sizes.computeIfAbsent(
                        each.parity(), parity -> regions.of(parity).size())));
        return Stream.of(plain, rule.found, rule.ties).flatMap(List::stream).toList();
    }

    /** Nearly every check is compared with the same check of the round before, which needs no search. */
    private List<Comparison> plainAmong(List<Bits> relations) {
        List<Comparison> plain = new ArrayList<>();
        for (Bits relation : relations) {
            Layer earlier = measurements.layerOf(relation.get(0));
            Layer later = measurements.layerOf(relation.last());
            boolean checks = earlier.kind() == Layer.Kind.CHECKS && later.kind().holdsChecks();
            if (checks
                    && relation.size() == 2
                    && earlier.index() != later.index()
                    && (measurements.repeats(later) || roundsSpanned(relation) == 1)) {
                repeatedLater.set(relation.get(0));
                repeatsEarlier.set(relation.last());
                plain.add(new Comparison(
                        relation,
                        Bits.of(relation.last()),
                        measurements.repeats(later) ? Comparison.Kind.REPEATED : Comparison.Kind.NEIGHBOURING_ROUNDS));
            }
        }
        return plain;
    }

    /** One if no whole round lies between its two ends. */
    private int roundsSpanned(Bits parity) {
        Layer earliest = measurements.layerOf(parity.get(0));
        return measurements.layerOf(parity.last()).round()
                - earliest.round()
                + (earliest.kind() == Layer.Kind.CHECKS ? 0 : 1);
    }

    private void compare(Layer round, boolean forwards, GaugeChecks gauge) {
        BitSet repeated = forwards ? repeatedLater : repeatsEarlier;
        int[] changing =
                round.measurements().filter(check -> !repeated.get(check)).toArray();
        if (changing.length == 0) {
            return;
        }
        List<ShortestParities.Known> known = new ArrayList<>(shortest.get().singles(round, forwards, changing));
        if (Arrays.stream(changing).anyMatch(gauge::holds)) {
            shortest.get().products(round, forwards, gauge::holds).stream()
                    .filter(product -> product.factors().size() > 1)
                    .forEach(known::add);
        }
        boolean redundant = !measurements.isNoiseless(round)
                && !shortest.get().within(round).isEmpty();
        for (ShortestParities.Known each : known) {
            if (redundant
                    && (nextTurn(each, true).isPresent()
                            || nextTurn(each, false).isPresent())
                    && restatesItsRound(each)) {
                nextTurn(each, forwards).filter(turn -> !restatesItsRound(turn)).ifPresent(this::add);
            } else {
                add(each);
            }
        }
    }

    /**
     * Whether the value is known only from other checks that its own round measures too. The X checks of a stability experiment
     * multiply to the identity, so one that skips a round is known from all the rest. That is the experiment's observable.
     */
    private boolean restatesItsRound(ShortestParities.Known known) {
        Layer own = measurements.layerOf(known.factors().get(0));
        Bits other = LocalComparison.of(measurements, regions, known).get(0).plus(known.factors());
        Set<Bits> paulis = paulisOf(other.stream());
        return !other.isZero()
                && other.stream().allMatch(each -> measurements.layerOf(each).kind() == Layer.Kind.CHECKS)
                && paulisOf(own.measurements()).containsAll(paulis)
                && !paulis.equals(paulisOf(known.factors().stream()));
    }

    /** The same checks two rounds away, if they skip the round between. */
    private Optional<ShortestParities.Known> nextTurn(ShortestParities.Known known, boolean forwards) {
        Set<Bits> factors = paulisOf(known.factors().stream());
        int own = measurements.layerOf(known.factors().get(0)).round();
        IntFunction<Optional<Layer>> measuring = away -> measurements.rounds().stream()
                .filter(round -> round.round() == own + (forwards ? away : -away)
                        && paulisOf(round.measurements()).containsAll(factors))
                .findFirst();
        return measuring
                .apply(2)
                .filter(round -> measuring.apply(1).isEmpty())
                .map(round -> new ShortestParities.Known(known.factors(), round));
    }

    private Set<Bits> paulisOf(IntStream some) {
        return some.mapToObj(measurements::pauli).collect(Collectors.toSet());
    }

    private void add(ShortestParities.Known known) {
        if (Math.abs(known.reach().round()
                        - measurements.layerOf(known.factors().get(0)).round())
                > mostRounds) {
            return;
        }
        List<Bits> equallySmall = LocalComparison.of(measurements, regions, known);
        Bits parity = equallySmall.get(0);
        Comparison.Kind kind = known.factors().size() > 1
                ? Comparison.Kind.SUPERSTABILIZER
                : roundsSpanned(parity) > 1 ? Comparison.Kind.DISTANT_ROUNDS : Comparison.Kind.NEIGHBOURING_ROUNDS;
        found.add(new Comparison(parity, known.factors(), kind));
        equallySmall.stream().skip(1).forEach(tie -> ties.add(new Comparison(tie, known.factors(), kind)));
    }

    private void addFlags() {
        measurements.layers().stream()
                .filter(layer -> layer.kind() == Layer.Kind.GATES)
                .flatMapToInt(Layer::measurements)
                .filter(flow -> measurements.pauli(flow).isZero())
                .forEach(flow ->
                        found.add(new Comparison(Bits.of(flow), Bits.of(flow), Comparison.Kind.NEIGHBOURING_ROUNDS)));
    }

    private void addNoiseless() {
        measurements.rounds().stream()
                .filter(measurements::isNoiseless)
                .flatMap(layer -> shortest.get().within(layer).stream())
                .forEach(parity ->
                        found.add(new Comparison(parity, Bits.of(parity.last()), Comparison.Kind.NEIGHBOURING_ROUNDS)));
    }

    private void addSpareQubits() {
        for (int bit = 0; bit < 2 * measurements.wireCount(); bit++) {
            Bits parity = regions.isChecked(bit / 2)
                    ? Bits.ZERO
                    : Bits.of(regions.holding(bit, 0, measurements.count()).toArray());
            if (parity.size() == 2
                    && measurements.layerOf(parity.get(0)).kind() == Layer.Kind.PREPARATION
                    && measurements.layerOf(parity.last()).kind() == Layer.Kind.READOUT) {
                found.add(new Comparison(parity, Bits.of(parity.last()), Comparison.Kind.SPARE_QUBIT));
            }
        }
    }
}
