package hookline.design.hardware;

import hookline.base.lattice.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A quick guide to how well one type of check protects a code. It only ranks choices; the engine proves the distance. */
final class ShortStrings {
    private record State(int check, long flips) {}

    private static final int BOUNDARY = -1;

    private ShortStrings() {}

    /** For each logical effect, the number of its shortest strings between boundaries, times {@code rarity} for each of their qubits. */
    static double weight(Set<Point> qubits, List<List<Point>> checks, List<Set<Point>> logicals, double rarity) {
        Map<Point, List<Integer>> ends = new HashMap<>();
        IntStream.range(0, checks.size())
                .forEach(check -> checks.get(check)
                        .forEach(qubit -> ends.computeIfAbsent(qubit, key -> new ArrayList<>())
                                .add(check)));
        Map<Integer, List<State>> steps = new HashMap<>();
        for (Point qubit : qubits) {
            List<Integer> own = Stream.concat(
                            ends.getOrDefault(qubit, List.of()).stream(), Stream.of(BOUNDARY, BOUNDARY))
                    .toList();
            long flips = IntStream.range(0, logicals.size())
                    .filter(i -> logicals.get(i).contains(qubit))
                    .mapToLong(i -> 1L << i)
                    .reduce(0, (a, b) -> a ^ b);
            IntStream.of(0, 1)
                    .forEach(end -> steps.computeIfAbsent(own.get(end), key -> new ArrayList<>())
                            .add(new State(own.get(1 - end), flips)));
        }
        Map<State, Double> frontier = Map.of(new State(BOUNDARY, 0), 1.0);
        Set<State> seen = new HashSet<>(frontier.keySet());
        double total = 0;
        while (!frontier.isEmpty() && seen.size() < 16 * qubits.size()) {
            Map<State, Double> next = new LinkedHashMap<>();
            frontier.forEach((from, weight) -> steps.getOrDefault(from.check(), List.of()).stream()
                    .map(step -> new State(step.check(), from.flips() ^ step.flips()))
                    .filter(to -> !seen.contains(to))
                    .forEach(to -> next.merge(to, weight * rarity, Double::sum)));
            seen.addAll(next.keySet());
            total += next.entrySet().stream()
                    .filter(each -> each.getKey().check() == BOUNDARY)
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
            next.keySet().removeIf(state -> state.check() == BOUNDARY);
            frontier = next;
        }
        return total;
    }
}
