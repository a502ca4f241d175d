package hookline.engine.parities;

import static java.util.stream.Collectors.toSet;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Everything that is known about the data and reference qubits between two layers, as sparse generators. Generators
 * stay as they were measured for as long as they can, which keeps the derived detectors local. They may be dependent.
 */
public final class StabilizerGroup {
    /** Earlier generators are multiplied into later ones, so this keeps a logical operator's long history out of the checks. */
    private static final Comparator<Stabilizer> YOUNGEST_FIRST = Comparator.comparingInt(
            each -> each.outcomes().isZero() ? 0 : -each.outcomes().get(0));

    private List<Stabilizer> generators = new ArrayList<>();

    public List<Stabilizer> generators() {
        return Collections.unmodifiableList(generators);
    }

    /** Adds Paulis that are independent of the group and commute with it, such as those of prepared qubits. */
    public void add(List<Stabilizer> added) {
        generators.addAll(added);
        generators.sort(Stabilizer.PREFERRED_FIRST);
    }

    /** The change must keep the group. */
    void replaceAll(UnaryOperator<Stabilizer> change) {
        generators.replaceAll(change);
    }

    public void apply(UnaryOperator<Pauli> clifford) {
        generators.replaceAll(each -> each.with(clifford.apply(each.pauli()), each.outcomes()));
    }

    /** Measures one round of commuting checks, and returns the parities that this fixes. */
    public List<Relation> measureChecks(List<Stabilizer> checks) {
        List<Relation> relations = Relations.between(generators, checks);
        Set<Bits> repeated = checks.stream().map(check -> check.pauli().bits()).collect(toSet());
        generators.removeIf(each -> repeated.contains(each.pauli().bits()));
        List<Stabilizer> unmeasured = outside(checks, commutingWith(checks));
        generators = new ArrayList<>(checks);
        add(unmeasured.stream().map(Stabilizer::aged).toList());
        return relations;
    }

    /**
     * Carries what is known through a round of gates, whose measurements have been taken in already.
     *
     * @param flows each with its Pauli before the gates conjugated, on the bits that {@code ends} holds
     */
    void pass(List<Stabilizer> flows, IntPredicate ends) {
        generators.sort(YOUNGEST_FIRST);
        int known = generators.size();
        List<Stabilizer> all =
                Stream.concat(generators.stream(), flows.stream()).toList();
        generators = new ArrayList<>();
        for (Bits factors : Span.kernel(all, each -> each.pauli().bits().filter(ends))) {
            Stabilizer passed = Stream.of(factors.filter(i -> i < known), factors.filter(i -> i >= known))
                    .filter(part -> !part.isZero())
                    .map(part ->
                            Stabilizer.product(part.stream().mapToObj(all::get).toList()))
                    .reduce(Stabilizer::through)
                    .orElseThrow();
            if (!passed.pauli().isIdentity()) {
                generators.add(passed);
            }
        }
        generators.sort(YOUNGEST_FIRST);
    }

    /** The latest round has been repeated, so its checks are now known from outcomes that lie further on. */
    void advanceChecks(int outcomes) {
        generators.replaceAll(each ->
                each.fresh() ? each.with(each.pauli(), each.outcomes().map(m -> m + outcomes)) : each);
    }

    /** Measures data qubits, one Pauli each, and takes them out of the group. */
    public List<Relation> measureOut(List<Stabilizer> singles) {
        List<Relation> relations = Relations.between(generators, singles);
        Map<Integer, Stabilizer> byBit = new HashMap<>();
        singles.forEach(single -> byBit.put(single.pauli().bits().get(0), single));
        List<Stabilizer> survivors = outside(singles, commutingWith(singles));
        generators = new ArrayList<>();
        add(survivors.stream()
                .map(survivor -> {
                    Stabilizer trimmed = survivor;
                    for (int bit : survivor.pauli().bits().toArray()) {
                        Stabilizer single = byBit.get(bit);
                        if (single != null) {
                            trimmed = trimmed.with(
                                    trimmed.pauli().times(single.pauli()),
                                    trimmed.outcomes().plus(single.outcomes()));
                        }
                    }
                    return trimmed;
                })
                .toList());
        return relations;
    }

    /** Generators of the subgroup that survives the layer. Preferred generators are multiplied into the others. */
    private List<Stabilizer> commutingWith(List<Stabilizer> layer) {
        Commutation against =
                new Commutation(layer.stream().map(Stabilizer::pauli).toList());
        return Span.kernel(generators, each -> against.syndrome(each.pauli())).stream()
                .map(factors -> Stabilizer.product(
                        factors.stream().mapToObj(generators::get).toList()))
                .toList();
    }

    /** Those that say something beyond the layer. Products must also say something beyond the other survivors. */
    private static List<Stabilizer> outside(List<Stabilizer> layer, List<Stabilizer> survivors) {
        Span span = new Span();
        layer.forEach(each -> span.grow(each.pauli().bits()));
        List<Stabilizer> kept = new ArrayList<>(survivors.stream()
                .filter(each -> !span.contains(each.pauli().bits()))
                .toList());
        kept.sort(Comparator.comparing(Stabilizer::origin)
                .thenComparingInt(each -> each.pauli().bits().size()));
        kept.removeIf(each -> !span.grow(each.pauli().bits()) && each.origin() != Stabilizer.Origin.CHECK);
        return kept;
    }
}
