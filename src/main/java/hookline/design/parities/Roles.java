package hookline.design.parities;

import static java.util.stream.Collectors.toSet;

import hookline.base.Lazy;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.design.Design;
import hookline.design.ParityRole;
import hookline.engine.parities.Comparison;
import hookline.engine.parities.Measurement;
import hookline.engine.parities.Relation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses a basis of the deterministic parities and gives each a role: the detector rule's, unless a stage's
 * {@code parities} says otherwise.
 *
 * <p>A key there is the last measurement of a {@link Relation}. That is nearly always one of the rule's own comparisons, or an
 * observable. Where it is not, the user's choice still holds: the relation enters the basis first, and takes the place of the
 * least local comparison that it depends on. A member of the basis whose key means something else gets "#2" after it.
 */
final class Roles {
    /** A key of a stage's {@code parities}. */
    record Key(int stageIndex, String text) {}

    /**
     * A member of the basis.
     *
     * @param comparison empty unless it is one of the rule's own
     * @param preference lower for the more local
     */
    record Member(Bits parity, Optional<Comparison> comparison, ParityRole proposed, Key key, int preference) {}

    private final DesignMeasurements measurements;
    private final List<Comparison> fixed = new ArrayList<>();
    private final List<Member> open = new ArrayList<>();

    /** By key, the relations that it names; and how many members of the basis have asked for it. */
    private final Map<Key, List<Bits>> named = new LinkedHashMap<>();

    private final Map<Key, Integer> claims = new HashMap<>();
    private final Lazy<Span> evident;

    /** {@code relations} must span all parities. */
    Roles(DesignMeasurements measurements, List<Comparison> comparisons, List<Relation> relations) {
        this.measurements = measurements;
        evident = new Lazy<>(() -> Span.of(relations.stream()
                .filter(this::hasNoKey)
                .map(Relation::outcomes)
                .toList()));
        relations.stream()
                .filter(each -> !hasNoKey(each) && !evident.get().contains(each.outcomes()))
                .forEach(each -> named.computeIfAbsent(keyOf(each.outcomes()), key -> new ArrayList<>())
                        .add(each.outcomes()));
        // The basis fills in order: fixed detectors, the rule's other comparisons, relations with a key, and the rest.
        Span span = measurements.emptyParities();
        comparisons.stream()
                .filter(each -> each.kind().isFixed() && span.grow(each.parity()))
                .forEach(fixed::add);
        Set<Bits> spoken = addComparisons(comparisons, span);
        List<Member> related = named.entrySet().stream()
                .flatMap(each -> each.getValue().stream()
                        .filter(relation -> !spoken.contains(relation))
                        .map(relation -> member(
                                relation,
                                span.contains(relation) ? ParityRole.CHECK : ParityRole.OBSERVABLE,
                                each.getKey())))
                .toList();
        related.stream().filter(each -> span.grow(each.parity())).forEach(open::add);
        relations.stream()
                .map(Relation::outcomes)
                .filter(span::grow)
                .forEach(each -> open.add(member(each, ParityRole.OBSERVABLE, freeKey(each))));
        if (related.stream().anyMatch(each -> chosen(each.key()).isPresent() && !open.contains(each))) {
            putChosenFirst(related);
        }
        open.sort(Comparator.comparingInt(each -> each.parity().last()));
    }

    private boolean hasNoKey(Relation relation) {
        return relation.evident()
                || measurements.isNoiseless(
                        measurements.layerOf(relation.outcomes().last()));
    }

    private static Member member(Bits relation, ParityRole proposed, Key key) {
        return new Member(relation, Optional.empty(), proposed, key, Integer.MAX_VALUE);
    }

    /** Adds those whose role is open, and returns the relations that differ from one of them by fixed detectors alone. */
    private Set<Bits> addComparisons(List<Comparison> comparisons, Span span) {
        List<Comparison> others =
                comparisons.stream().filter(each -> !each.kind().isFixed()).toList();
        List<Optional<Bits>> same = others.stream()
                .map(each -> named.getOrDefault(keyOf(each.parity()), List.of()).stream()
                        .filter(relation -> span.contains(relation.plus(each.parity())))
                        .findFirst())
                .toList();
        Set<Bits> spoken = new HashSet<>();
        for (int i = 0; i < others.size(); i++) {
            Bits parity = others.get(i).parity();
            if (span.grow(parity)) {
                same.get(i).ifPresent(spoken::add);
                open.add(new Member(
                        parity,
                        Optional.of(others.get(i)),
                        ParityRole.CHECK,
                        same.get(i).isPresent() ? keyOf(parity) : freeKey(parity),
                        i));
            }
        }
        return spoken;
    }

    private Key keyOf(Bits parity) {
        Measurement last = measurements.get(parity.last());
        return new Key(last.layer().stageIndex(), last.key());
    }

    private Key freeKey(Bits parity) {
        Key key = keyOf(parity);
        int number = claims.merge(key, 1, Integer::sum) + (named.containsKey(key) ? 1 : 0);
        return number == 1 ? key : new Key(key.stageIndex(), key.text() + " #" + number);
    }

    /** Chooses the basis again: what is evident, then what the user has chosen with the detectors first, and then the rest. */
    private void putChosenFirst(List<Member> related) {
        List<Member> candidates =
                Stream.concat(open.stream(), related.stream()).distinct().toList();
        List<Comparison> all = List.copyOf(fixed);
        Span span = measurements.emptyParities();
        fixed.removeIf(each -> !(evident.get().contains(each.parity()) && span.grow(each.parity())));
        open.clear();
        candidates.stream()
                .filter(each -> chosen(each.key()).isPresent())
                .sorted(Comparator.comparing(this::roleOf))
                .filter(each -> span.grow(each.parity()))
                .forEach(open::add);
        all.stream().filter(each -> span.grow(each.parity())).forEach(fixed::add);
        candidates.stream().filter(each -> span.grow(each.parity())).forEach(open::add);
    }

    private Optional<ParityRole> chosen(Key key) {
        return measurements
                .design()
                .roundsAt(key.stageIndex())
                .map(stage -> stage.parities().get(key.text()));
    }

    List<Comparison> fixed() {
        return fixed;
    }

    /** The rest of the basis, in the order in which they end. */
    List<Member> open() {
        return open;
    }

    ParityRole roleOf(Member member) {
        return chosen(member.key()).orElse(member.proposed());
    }

    /** The keys that name no parity. */
    List<Key> unknownKeys() {
        Design design = measurements.design();
        Set<Key> own = open.stream().map(Member::key).collect(toSet());
        return IntStream.range(1, design.outputIndex())
                .boxed()
                .flatMap(stageIndex -> design.roundsAt(stageIndex).stream()
                        .flatMap(stage -> stage.parities().keySet().stream())
                        .map(text -> new Key(stageIndex, text)))
                .filter(key -> !named.containsKey(key) && !own.contains(key))
                .toList();
    }
}
