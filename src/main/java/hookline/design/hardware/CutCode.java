package hookline.design.hardware;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.LogicalQubit;
import hookline.design.Order;
import hookline.design.PauliString;
import hookline.design.Subsystem;
import hookline.design.Validation;
import hookline.design.Ways;
import hookline.design.logical.LogicalBasis;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One code on a chip with dead parts.
 *
 * <p><b>Idea.</b> Checks lose their dead qubits. A check whose ancilla or coupler is dead is measured in two halves, by
 * the ancillas beside it. Some checks then anticommute, or share an ancilla, so X and Z take turns, and their products
 * are the stabilizers. A check that is in no such product, as on a boundary, would only spoil others, and is dropped.
 *
 * <p><b>Example.</b> A dead qubit in the bulk cuts two X and two Z checks. They alternate, and give two superstabilizers
 * of weight six.
 *
 * <p><b>Source.</b> Auger and others, arXiv:1706.04912, for dead qubits; Leroux and Iverson, arXiv:2412.11504, for halves.
 */
final class CutCode {

    final Set<Point> qubits;

    /** Qubits that no working ancilla can reach, and which have to count as dead. */
    final Set<Point> unreachable = new TreeSet<>();

    private final Code intact;
    private final Chip chip;
    private final List<Check> checks = new ArrayList<>();
    private final Set<Check> halves = new HashSet<>();
    private final Subsystem subsystem;

    CutCode(Code intact, Chip chip, Ways ways) {
        this.intact = intact;
        this.chip = chip;
        Code trimmed = new Code(
                intact.qubits().stream()
                        .filter(qubit -> chip.works(qubit) && !ways.givenUp().contains(qubit))
                        .toList(),
                intact.checks());
        qubits = trimmed.qubits();
        trimmed.checks().stream().filter(chip::canMeasure).forEach(checks::add);
        trimmed.checks().stream()
                .filter(check -> !chip.canMeasure(check))
                .forEach(check -> split(check, ways.turned().contains(check.site())));
        dropUseless(check -> check.basis() == Basis.X != ways.keepingX().contains(check.site()));
        dropUseless(check -> check.basis() == Basis.X);
        dropUseless(check -> true);
        subsystem = subsystemOf(checks);
    }

    private Subsystem subsystemOf(List<Check> all) {
        return Subsystem.of(new Code(qubits, List.of()), all);
    }

    Set<Check> checks() {
        return Set.copyOf(checks);
    }

    private void split(Check check, boolean turned) {
        List<List<Side>> ways = List.of(List.of(Side.LEFT, Side.RIGHT), List.of(Side.TOP, Side.BOTTOM));
        for (List<Side> way : List.of(ways.get(turned ? 1 : 0), ways.get(turned ? 0 : 1))) {
            List<Check> found = new ArrayList<>();
            way.forEach(side -> half(check, side, found).ifPresent(found::add));
            if (found.stream().mapToInt(half -> half.order().weight()).sum()
                    == check.order().weight()) {
                checks.addAll(found);
                halves.addAll(found);
                return;
            }
        }
        unreachable.add(check.qubits().stream()
                .filter(qubit -> chip.works(check.site()) && !chip.canMeasure(check.trimmedTo(Set.of(qubit))))
                .findFirst()
                .orElse(check.qubits().get(0)));
    }

    /** On the check's own ancilla if that still reaches it, and else on the neighbour's. */
    private Optional<Check> half(Check check, Side side, List<Check> taken) {
        Site beside = new Site(check.site().i() + side.dx(), check.site().j() + side.dy());
        Set<Point> shared = check.qubits().stream()
                .filter(qubit -> qubit.sites().contains(beside))
                .collect(Collectors.toSet());
        return Stream.of(check.site(), beside)
                .map(site -> new Check(site, check.basis(), Order.UNSCHEDULED).trimmedTo(shared))
                .filter(half -> !shared.isEmpty()
                        && chip.canMeasure(half)
                        && Stream.concat(checks.stream(), taken.stream())
                                .noneMatch(other -> other.site().equals(half.site()) && other.basis() == half.basis()))
                .findFirst();
    }

    /** That fixes gauge qubits, so the logical qubits stay as they are. Checks that anticommute are never dropped together. */
    private void dropUseless(Predicate<Check> chosen) {
        Subsystem all = subsystemOf(checks);
        Set<Check> useful = all.stabilizers().stream()
                .flatMap(product -> product.factors().stream())
                .collect(Collectors.toSet());
        List<Check> dropped = new ArrayList<>();
        checks.stream()
                .filter(check -> !useful.contains(check) && chosen.test(check))
                .forEach(check -> {
                    if (dropped.stream().allMatch(check::commutesWith)) {
                        dropped.add(check);
                    }
                });
        checks.removeAll(dropped);
    }

    List<Subsystem.Product> superstabilizers() {
        return subsystem.stabilizers().stream()
                .filter(product -> product.factors().size() > 1)
                .toList();
    }

    /** The checks of one type that must wait for their turn. */
    List<Check> alternating(Basis basis) {
        Function<PauliString, Bits> syndromes = subsystem.syndromes();
        Map<Site, Long> uses = checks.stream().collect(Collectors.groupingBy(Check::site, Collectors.counting()));
        return checks.stream()
                .filter(check -> check.basis() == basis
                        && (uses.getOrDefault(check.site(), 0L) > 1
                                || !syndromes.apply(check.operator()).isZero()))
                .toList();
    }

    /** What is measured when it is one type's turn. Halves have no steps yet. */
    Code shape(Basis turn) {
        Set<Check> waiting = Set.copyOf(alternating(turn.other()));
        return new Code(
                qubits,
                checks.stream().filter(check -> !waiting.contains(check)).toList());
    }

    /** With each half in the earliest steps that are free. The other checks keep theirs. */
    Code round(Basis turn) {
        Code shape = shape(turn);
        Code round = shape.without(halves::contains);
        for (Check half : shape.checks().stream().filter(halves::contains).toList()) {
            List<Check> around = round.neighbours(half.site());
            List<Corner> corners = half.order().corners();
            Set<Point> near = Stream.concat(around.stream(), Stream.of(half))
                    .flatMap(check -> check.qubits().stream())
                    .collect(Collectors.toSet());
            round = round.with(List.of(IntStream.rangeClosed(1, Order.MOST_STEPS)
                    .boxed()
                    .flatMap(last -> IntStream.rangeClosed(1, last)
                            .boxed()
                            .flatMap(other -> Stream.of(
                                    Order.NONE.with(corners.get(0), other).with(corners.get(corners.size() - 1), last),
                                    Order.NONE
                                            .with(corners.get(0), last)
                                            .with(corners.get(corners.size() - 1), other))))
                    .map(half::withOrder)
                    .filter(timed -> Validation.isValidRound(new Code(near, around).with(List.of(timed))))
                    .findFirst()
                    .orElse(half)));
        }
        return round;
    }

    /** A logical operator of the intact code, led around the dead parts by multiplying it with intact checks. */
    Optional<Set<Point>> rerouted(Basis basis, Set<Point> operator) {
        Function<PauliString, Bits> syndromes = subsystem.syndromes();
        List<Check> own =
                intact.checks().stream().filter(check -> check.basis() == basis).toList();
        Span span = new Span();
        IntStream.range(0, own.size())
                .forEach(i -> span.add(syndromes.apply(own.get(i).operator()), i));
        return span.express(syndromes.apply(new PauliString(basis, operator, Map.of())))
                .map(factors -> Stream.concat(
                                operator.stream(),
                                factors.stream().mapToObj(own::get).flatMap(check -> check.qubits().stream()))
                        .filter(qubits::contains)
                        .collect(Collectors.groupingBy(qubit -> qubit, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .filter(each -> each.getValue() % 2 == 1)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    /** Lower is better: the shortest logical strings of each type, counted by their length. Infinite if the code is broken. */
    double weakness(int logicalQubits, double rarity) {
        List<LogicalQubit> logicals = LogicalBasis.of(subsystem);
        if (!unreachable.isEmpty() || logicals.size() < logicalQubits) {
            return Double.POSITIVE_INFINITY;
        }
        return Stream.of(Basis.values())
                .mapToDouble(basis -> ShortStrings.weight(
                        qubits,
                        subsystem.stabilizers().stream()
                                .filter(each -> each.basis() == basis)
                                .map(Subsystem.Product::qubits)
                                .toList(),
                        logicals.stream().map(each -> each.of(basis)).toList(),
                        rarity))
                .sum();
    }
}
