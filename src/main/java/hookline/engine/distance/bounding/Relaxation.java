package hookline.engine.distance.bounding;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Partition;
import hookline.base.algebra.Span;
import hookline.engine.distance.Incidence;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A smaller problem in which every logical configuration has an image that is logical and no heavier, so that its distance
 * is a lower bound.
 *
 * <p><b>Idea.</b> Dropping or adding up detectors can only hide faults. It also makes many edges equal, so that an exhaustive
 * search has far fewer to try.
 *
 * <p><b>Example.</b> Sum each check's detectors over time. A flipped outcome flips two of them and vanishes, and the same
 * data error in every round becomes one edge. What is left is about the size of one round.
 *
 * @param images the edges of the smaller problem that an effect becomes. Detectors keep their numbers.
 */
record Relaxation(String name, Function<Effect, Stream<Effect>> images) {
    private static final List<Integer> PERIODS = List.of(2, 3, 4, 6, 8);

    /** Those that apply, from the coarsest to the finest. */
    static List<Relaxation> all(Incidence index, DetectorSeries series) {
        List<Relaxation> all = new ArrayList<>();
        oneTypeAtATime(index.edges, index.chosen).ifPresent(all::add);
        if (series.longest() > 1) {
            all.add(summing("summing each check over time", series.wrapped(1)));
            all.add(withoutTimeLikeEdges(index, series));
        }
        PERIODS.stream()
                .filter(period -> 2 * period <= series.longest())
                .forEach(period ->
                        all.add(summing("wrapping time round in " + period + " rounds", series.wrapped(period))));
        return all;
    }

    /** A configuration that flips no detector flips no sum of detectors. */
    private static Relaxation summing(String name, int[] sumOf) {
        return new Relaxation(
                name,
                effect -> Stream.of(
                        new Effect(effect.detectors().map(detector -> sumOf[detector]), effect.observables())));
    }

    /**
     * Makes the narrowest edge between two successive detectors of a check free, by taking effects modulo those edges.
     * Unlike a sum over time, this follows the checks through a transversal gate.
     */
    private static Relaxation withoutTimeLikeEdges(Incidence index, DetectorSeries series) {
        Edges edges = index.edges;
        // Observables come first in a vector, so that no pivot is an observable while a detector is left.
        int[] observables = Arrays.stream(index.chosen)
                .flatMap(edge -> edges.effect(edge).observables().stream())
                .distinct()
                .sorted()
                .toArray();
        int offset = observables.length;
        Function<Effect, Bits> vector = effect -> effect.detectors()
                .map(detector -> detector + offset)
                .plus(effect.observables().map(observable -> Arrays.binarySearch(observables, observable)));
        // The free edges have independent syndromes, so no sum of them is logical, and no observable is lost with them.
        Span freeSyndromes = new Span();
        Span free = new Span();
        for (int detector : index.detectors()) {
            index.edgesAt(detector)
                    .mapToObj(edges::effect)
                    .filter(effect -> effect.detectors().contains(series.previous(detector)))
                    .min(Comparator.comparingInt(effect -> effect.detectors().size()))
                    .filter(effect -> freeSyndromes.grow(effect.detectors()))
                    .ifPresent(effect -> free.grow(vector.apply(effect)));
        }
        Bits[] remainders = free.remainders(offset + edges.detectorCount());
        return new Relaxation("making time-like faults free", effect -> {
            Bits rest = vector.apply(effect).stream()
                    .mapToObj(flip -> remainders[flip])
                    .reduce(Bits.ZERO, Bits::plus);
            return Stream.of(new Effect(
                    rest.filter(flip -> flip >= offset).map(flip -> flip - offset),
                    rest.filter(flip -> flip < offset).map(flip -> observables[flip])));
        });
    }

    /**
     * Keeps, for each observable, only the type of check that sees most of the faults that flip it. Types are the groups that
     * edges with two ends connect, leaving out those that only join two boundaries.
     */
    static Optional<Relaxation> oneTypeAtATime(Edges edges, int[] chosen) {
        Set<Integer> atBoundary = Arrays.stream(chosen)
                .filter(edge -> edges.size(edge) == 1)
                .mapToObj(edge -> edges.detector(edge, 0))
                .collect(toSet());
        Partition types = new Partition(edges.detectorCount());
        Arrays.stream(chosen)
                .filter(edge -> edges.size(edge) == 2
                        && !atBoundary.containsAll(
                                edges.effect(edge).detectors().toList()))
                .forEach(edge -> types.join(edges.detector(edge, 0), edges.detector(edge, 1)));
        // By observable and type, how many edges flip both. Any choice of type is sound; this one should be tight.
        Map<Integer, Map<Integer, Integer>> votes = new HashMap<>();
        Arrays.stream(chosen)
                .filter(edge -> edges.logical(edge) != 0)
                .mapToObj(edges::effect)
                .forEach(effect -> effect.observables().stream()
                        .forEach(observable -> effect.detectors().stream()
                                .map(types::find)
                                .distinct()
                                .forEach(type -> votes.computeIfAbsent(observable, key -> new HashMap<>())
                                        .merge(type, 1, Integer::sum))));
        Map<Integer, Integer> typeOf = votes.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        each -> Collections.max(each.getValue().entrySet(), Map.Entry.comparingByValue())
                                .getKey()));
        Set<Integer> kept = Set.copyOf(typeOf.values());
        boolean useful = IntStream.range(0, edges.detectorCount())
                                .map(types::find)
                                .distinct()
                                .count()
                        > 1
                && Arrays.stream(chosen).noneMatch(edge -> edges.size(edge) == 0);
        return !useful
                ? Optional.empty()
                : Optional.of(new Relaxation(
                        "keeping one type of check",
                        effect -> kept.stream()
                                .map(type -> new Effect(
                                        effect.detectors().filter(detector -> types.find(detector) == type),
                                        effect.observables()
                                                .filter(observable -> type.equals(typeOf.get(observable)))))));
    }

    /** By edge, the number of its image among the relaxed edges, or -1. Empty if some edge has several. */
    Optional<int[]> soleImages(Incidence index, Edges relaxed) {
        Map<Effect, Integer> numbers = new HashMap<>();
        Arrays.stream(relaxed.all()).forEach(edge -> numbers.put(relaxed.effect(edge), edge));
        int[] sole = new int[index.edges.count()];
        for (int edge : index.chosen) {
            List<Effect> all = images.apply(index.edges.effect(edge)).toList();
            if (all.size() != 1) {
                return Optional.empty();
            }
            sole[edge] = numbers.getOrDefault(all.get(0), -1);
        }
        return Optional.of(sole);
    }

    Edges apply(Edges edges, int[] chosen) {
        return Edges.of(
                edges.detectorCount(),
                Arrays.stream(chosen).mapToObj(edges::effect).flatMap(images).toList());
    }
}
