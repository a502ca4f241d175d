package hookline.engine.faults;

import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The narrow effects that faults really have, and the likeliest way to write a wide effect as a sum of them. */
final class KnownEdges {
    private static final int MOST_STEPS = 20_000;

    /** A new edge can be a shortcut for the decoder, and one beside a known edge is hardly ever used. */
    private static final double COST_OF_A_NEW_EDGE = 1e4;

    private static final double COST_OF_A_PARALLEL_EDGE = 1e5;

    private record Cover(List<Effect> pieces, double weight) {
        Cover with(Effect piece, double more) {
            return new Cover(Stream.concat(pieces.stream(), Stream.of(piece)).toList(), weight + more);
        }
    }

    /** By detectors and then by observables, the probability. */
    private final Map<Bits, Map<Bits, Double>> chances = new HashMap<>();

    private @Nullable Cover best;
    private int steps;
    private boolean oneMayBeNew;

    void add(Effect edge, double probability) {
        if (edge.isNarrow()) {
            chances.computeIfAbsent(edge.detectors(), key -> new LinkedHashMap<>())
                    .merge(edge.observables(), probability, Double::sum);
        }
    }

    boolean has(Effect edge) {
        return at(edge.detectors()).containsKey(edge.observables());
    }

    /** Whether these detectors are known together, but only with other observables. */
    boolean contradicts(Effect edge) {
        return !at(edge.detectors()).isEmpty() && !has(edge);
    }

    private Map<Bits, Double> at(Bits detectors) {
        return chances.getOrDefault(detectors, Map.of());
    }

    /** Pieces that share out the effect's detectors. If allowed, one may be new, and that may be observables alone. */
    Optional<List<Effect>> cover(Effect effect, boolean allowingNew) {
        oneMayBeNew = allowingNew;
        Cancellation.check();
        best = null;
        steps = 0;
        extend(new Cover(List.of(), 0), effect.detectors(), effect, oneMayBeNew ? 2 : 0);
        return Optional.ofNullable(best).map(Cover::pieces);
    }

    /** {@code left} is what the pieces lack, and {@code open} those of its detectors that are not yet set aside for a new one. */
    private void extend(Cover cover, Bits open, Effect left, int spare) {
        if (steps++ > MOST_STEPS || (best != null && cover.weight() >= best.weight())) {
            return;
        }
        if (open.isZero()) {
            Cover whole = left.equals(Effect.NONE)
                    ? cover
                    : cover.with(
                            left,
                            left.detectors().isZero()
                                    ? 0
                                    : contradicts(left) ? COST_OF_A_PARALLEL_EDGE : COST_OF_A_NEW_EDGE);
            if ((oneMayBeNew || left.equals(Effect.NONE)) && (best == null || whole.weight() < best.weight())) {
                best = whole;
            }
            return;
        }
        for (int other = 1; other <= open.size(); other++) {
            Bits ends = other < open.size() ? Bits.of(open.get(0), open.get(other)) : Bits.of(open.get(0));
            at(ends).forEach((observables, chance) -> {
                Effect piece = new Effect(ends, observables);
                extend(cover.with(piece, -Math.log(Math.min(1, chance))), open.plus(ends), left.plus(piece), spare);
            });
        }
        if (spare > 0) {
            extend(cover, open.plus(Bits.of(open.get(0))), left, spare - 1);
        }
    }
}
