package hookline.channel;

import hookline.algebra.Bits;
import hookline.algebra.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the deterministic parities of one layer of measurements, the most local first. Together with earlier parities
 * they span all that there are. Those that are not simple may be implied by others, which the caller sorts out.
 */
final class Relations {
    private final List<Stabilizer> known;
    private final List<Stabilizer> layer;
    private final List<Relation> found = new ArrayList<>();
    private final Span parities = new Span();
    private final BitSet usedKnown = new BitSet();
    private final BitSet explained = new BitSet();

    private Relations(List<Stabilizer> known, List<Stabilizer> layer) {
        this.known = known;
        this.layer = layer;
    }

    /** {@code known} must be sorted with the preferred stabilizers first. */
    static List<Relation> between(List<Stabilizer> known, List<Stabilizer> layer) {
        Relations relations = new Relations(known, layer);
        relations.matchRepeatedChecks();
        if (relations.explained.cardinality() < layer.size()) {
            Span before = relations.spanOfKnown();
            relations.explainNewChecks(before);
            relations.explainOldChecks();
            relations.findTheRest(before);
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
                usedKnown.set(match);
                explained.set(i);
                add(new Relation(List.of(known.get(match)), List.of(layer.get(i)), true));
            }
        }
    }

    /** Checks that have found their match come after the other fresh stabilizers, so that they are not used twice. */
    private Span spanOfKnown() {
        Span span = new Span();
        IntStream.range(0, known.size())
                .boxed()
                .sorted(Comparator.comparing(i -> !known.get(i).fresh() || usedKnown.get(i)))
                .forEach(i -> span.add(known.get(i).pauli().bits(), i));
        return span;
    }

    private void explainNewChecks(Span before) {
        for (int i = explained.nextClearBit(0); i < layer.size(); i = explained.nextClearBit(i + 1)) {
            Stabilizer check = layer.get(i);
            if (check.isMadeOfChecks()) {
                before.express(check.pauli().bits())
                        .map(this::knownAt)
                        .ifPresent(factors -> add(new Relation(
                                factors, List.of(check), factors.stream().allMatch(Stabilizer::fresh))));
            }
        }
    }

    private void explainOldChecks() {
        Span after = new Span();
        IntStream.range(0, layer.size())
                .boxed()
                .sorted(Comparator.comparing(explained::get))
                .forEach(i -> after.add(layer.get(i).pauli().bits(), i));
        for (int i = usedKnown.nextClearBit(0); i < known.size(); i = usedKnown.nextClearBit(i + 1)) {
            Stabilizer old = known.get(i);
            boolean simple =
                    old.origin() == Stabilizer.Origin.CHECK || (old.fresh() && old.origin() == Stabilizer.Origin.QUBIT);
            if (simple || old.isMadeOfChecks()) {
                after.express(old.pauli().bits())
                        .ifPresent(factors -> add(new Relation(
                                List.of(old),
                                factors.stream().mapToObj(layer::get).toList(),
                                simple)));
            }
        }
    }

    private void findTheRest(Span span) {
        for (int i = 0; i < layer.size(); i++) {
            span.add(layer.get(i).pauli().bits(), known.size() + i)
                    .ifPresent(labels -> add(new Relation(
                            knownAt(labels.filter(label -> label < known.size())),
                            labels.stream()
                                    .filter(label -> label >= known.size())
                                    .mapToObj(label -> layer.get(label - known.size()))
                                    .toList(),
                            false)));
        }
    }

    private List<Stabilizer> knownAt(Bits labels) {
        return labels.stream().mapToObj(known::get).toList();
    }

    private void add(Relation relation) {
        if (parities.grow(relation.outcomes())) {
            found.add(relation);
        }
    }
}
