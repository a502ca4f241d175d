package hookline.engine.parities;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the deterministic parities that one layer of measurements completes.
 *
 * <p><b>Idea.</b> A parity is fixed when some Paulis that were known multiply to the same as some that have just been
 * measured. Elimination finds all such relations at once, but may spell them across a whole patch. So the likely short ones
 * are tried first: a check that was measured before, a new check as a product of what was known, and an old check as a
 * product of the layer. Elimination only adds what those leave out.
 *
 * <p><b>Invariant.</b> The relations of all layers so far, with each repeated check against itself, span every
 * deterministic parity so far.
 *
 * <p><b>Example.</b> A patch in |0> measures the check ZZZZ, and is then read out in Z. The first layer gives the check
 * against its four preparations. The readout gives the check against its four qubits, and elimination adds a column of
 * qubits against their preparations, which is the logical Z.
 *
 * <p><b>Source.</b> "Stabilizer channels are code deformations" in Beverland, Huang and Kliuchnikov, arXiv:2401.12017.
 *
 * <p>Saved designs name a parity by its last measurement, so the order of these steps is part of the file format.
 */
final class Relations {
    private final List<Stabilizer> known;
    private final List<Stabilizer> layer;
    private final List<Relation> found = new ArrayList<>();
    private final Span parities = new Span();
    private final BitSet repeatedKnown = new BitSet();
    private final BitSet repeatedInLayer = new BitSet();

    private Relations(List<Stabilizer> known, List<Stabilizer> layer) {
        this.known = known;
        this.layer = layer;
    }

    /** {@code known} must be sorted with the preferred stabilizers first. */
    static List<Relation> between(List<Stabilizer> known, List<Stabilizer> layer) {
        Relations relations = new Relations(known, layer);
        relations.matchRepeatedChecks();
        if (relations.repeatedInLayer.cardinality() < layer.size()) {
            Span before = spanOf(known, i -> !known.get(i).fresh() || relations.repeatedKnown.get(i));
            relations.explainNewChecks(before);
            relations.explainOldChecks();
            relations.eliminate(before);
        }
        return relations.found;
    }

    private void matchRepeatedChecks() {
        Map<Bits, Deque<Integer>> byPauli = new HashMap<>();
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).origin() == Stabilizer.Origin.CHECK) {
                byPauli.computeIfAbsent(known.get(i).pauli().bits(), key -> new ArrayDeque<>(1))
                        .add(i);
            }
        }
        for (int i = 0; i < layer.size(); i++) {
            Deque<Integer> same = byPauli.get(layer.get(i).pauli().bits());
            if (same != null && !same.isEmpty()) {
                int match = same.remove();
                repeatedKnown.set(match);
                repeatedInLayer.set(i);
                add(known.get(match).outcomes().plus(layer.get(i).outcomes()), true);
            }
        }
    }

    /** Some are added last, such as checks that have found their match, so that answers use them only if they must. */
    private static Span spanOf(List<Stabilizer> stabilizers, IntPredicate last) {
        Span span = new Span();
        IntStream.range(0, stabilizers.size())
                .boxed()
                .sorted(Comparator.comparing(last::test))
                .forEach(i -> span.add(stabilizers.get(i).pauli().bits(), i));
        return span;
    }

    private void explainNewChecks(Span before) {
        for (int i = repeatedInLayer.nextClearBit(0); i < layer.size(); i = repeatedInLayer.nextClearBit(i + 1)) {
            Stabilizer check = layer.get(i);
            if (check.isMadeOfChecks()) {
                before.express(check.pauli().bits())
                        .ifPresent(factors -> add(
                                outcomes(known, factors).plus(check.outcomes()),
                                factors.stream().mapToObj(known::get).allMatch(Stabilizer::fresh)));
            }
        }
    }

    private void explainOldChecks() {
        Span after = spanOf(layer, repeatedInLayer::get);
        for (int i = repeatedKnown.nextClearBit(0); i < known.size(); i = repeatedKnown.nextClearBit(i + 1)) {
            Stabilizer old = known.get(i);
            if (old.isMadeOfChecks() || (old.fresh() && old.origin() == Stabilizer.Origin.QUBIT)) {
                after.express(old.pauli().bits())
                        .ifPresent(factors -> add(
                                outcomes(layer, factors).plus(old.outcomes()),
                                old.origin() != Stabilizer.Origin.PRODUCT_OF_CHECKS));
            }
        }
    }

    /** Labels from {@code known.size()} on stand for the layer. */
    private void eliminate(Span span) {
        List<Stabilizer> both = Stream.concat(known.stream(), layer.stream()).toList();
        for (int label = known.size(); label < both.size(); label++) {
            span.add(both.get(label).pauli().bits(), label).ifPresent(factors -> add(outcomes(both, factors), false));
        }
    }

    private static Bits outcomes(List<Stabilizer> stabilizers, Bits chosen) {
        return chosen.sumOf(i -> stabilizers.get(i).outcomes());
    }

    private void add(Bits outcomes, boolean evident) {
        if (parities.grow(outcomes)) {
            found.add(new Relation(outcomes, evident));
        }
    }
}
