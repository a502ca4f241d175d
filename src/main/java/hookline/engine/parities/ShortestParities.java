package hookline.engine.parities;

import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Tells how far away the nearest time lies at which a measurement's value is known.
 *
 * <p><b>Idea.</b> Take a basis of the deterministic parities in which no two start with the same measurement, and no two end
 * with the same one. Nothing can then cancel at either end of a sum, so the parities that lie within some layers are spanned
 * by the members of the basis that do. One such basis answers for every window, forwards and backwards.
 *
 * <p><b>Example.</b> A check is measured as a, b and c. Of the basis {a + b, a + c}, both start with a. Adding the one that
 * ends sooner to the other gives {a + b, b + c}, which shows that c is known from b, with no need to go back to a.
 */
final class ShortestParities {
    /** A product of some measurements of one layer, and the layer that a comparison of it has to reach. */
    record Known(Bits factors, Layer reach) {}

    private final Measurements measurements;
    private final Map<Integer, List<Bits>> byFirstLayer = new HashMap<>();
    private final Map<Integer, List<Bits>> byLastLayer = new HashMap<>();

    /** {@code parities} must span all that there are. */
    ShortestParities(Measurements measurements, List<Bits> parities) {
        this.measurements = measurements;
        Bits[] byLast = new Bits[measurements.count()];
        parities.forEach(parity -> settle(parity, byLast, Bits::last));
        Bits[] byFirst = new Bits[measurements.count()];
        Arrays.stream(byLast).filter(Objects::nonNull).forEach(parity -> settle(parity, byFirst, each -> each.get(0)));
        for (Bits parity : byFirst) {
            if (parity != null) {
                byFirstLayer
                        .computeIfAbsent(measurements.layerOf(parity.get(0)).index(), key -> new ArrayList<>())
                        .add(parity);
                byLastLayer
                        .computeIfAbsent(measurements.layerOf(parity.last()).index(), key -> new ArrayList<>())
                        .add(parity);
            }
        }
    }

    Stream<Bits> basis() {
        return new TreeMap<>(byLastLayer).values().stream().flatMap(List::stream);
    }

    /** Adds parities that are there already until this one has an end of its own. */
    private static void settle(Bits parity, Bits[] byEnd, ToIntFunction<Bits> end) {
        Cancellation.check();
        Bits rest = parity;
        while (!rest.isZero() && byEnd[end.applyAsInt(rest)] != null) {
            rest = rest.plus(byEnd[end.applyAsInt(rest)]);
        }
        if (!rest.isZero()) {
            byEnd[end.applyAsInt(rest)] = rest;
        }
    }

    /** The parities that run from a layer in one direction, each as its part in the layer, the nearest first. */
    private List<Known> from(Layer layer, boolean forwards) {
        return (forwards ? byFirstLayer : byLastLayer)
                .getOrDefault(layer.index(), List.of()).stream()
                        .map(parity -> new Known(
                                parity.filter(layer::holds),
                                measurements.layerOf(forwards ? parity.last() : parity.get(0))))
                        .sorted(Comparator.comparingInt(
                                known -> Math.abs(known.reach().index() - layer.index())))
                        .toList();
    }

    /** The parities of one layer alone. */
    List<Bits> within(Layer layer) {
        return from(layer, true).stream()
                .filter(known -> known.reach().equals(layer))
                .map(Known::factors)
                .toList();
    }

    /** Those of the checks whose values are known on that side of their layer. */
    List<Known> singles(Layer layer, boolean forwards, int[] checks) {
        List<Known> parts = from(layer, forwards);
        // Span prefers earlier vectors, so the last part that an answer uses is as near as any answer's can be.
        Span span = Span.labelled(parts, Known::factors);
        return Arrays.stream(checks)
                .mapToObj(Bits::of)
                .flatMap(check ->
                        span
                                .express(check)
                                .map(used ->
                                        new Known(check, parts.get(used.last()).reach()))
                                .stream())
                .toList();
    }

    /** A basis of the known products of the chosen checks, each with as few factors as the nearer ones allow. */
    List<Known> products(Layer layer, boolean forwards, IntPredicate chosen) {
        List<Known> parts = from(layer, forwards);
        List<Known> found = new ArrayList<>();
        for (Bits used : Span.kernel(parts, part -> part.factors().filter(chosen.negate()))) {
            addReduced(
                    found,
                    used.sumOf(i -> parts.get(i).factors()),
                    parts.get(used.last()).reach());
        }
        return found;
    }

    /** Reduced echelon form, which separates products that share no check. A farther product never changes a nearer one. */
    private static void addReduced(List<Known> found, Bits product, Layer reach) {
        Bits rest = product;
        for (Known earlier : found) {
            rest = rest.contains(earlier.factors().last()) ? rest.plus(earlier.factors()) : rest;
        }
        Bits added = rest;
        found.replaceAll(
                earlier -> earlier.reach().equals(reach) && earlier.factors().contains(added.last())
                        ? new Known(earlier.factors().plus(added), reach)
                        : earlier);
        found.add(new Known(added, reach));
    }
}
