package hookline.app.sources;

import static java.util.Objects.requireNonNull;

import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.base.Workers;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.circuit.Program;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays qubits out on the lattice from their gates alone, by backtracking. The qubit with the fewest places left goes next.
 * On a square lattice two placed neighbours leave one place at most, so the search hardly ever has to go back.
 */
final class GridEmbedding {
    private static final int STEPS_FOR_A_QUBIT = 200;

    private final Map<Integer, Set<Integer>> neighbours = new HashMap<>();
    private final Map<Integer, Point> placed = new HashMap<>();
    private final Set<Point> taken = new HashSet<>();
    private long stepsLeft;
    private int stuck;

    private GridEmbedding(List<List<Integer>> pairs) {
        for (List<Integer> pair : pairs) {
            neighbours.computeIfAbsent(pair.get(0), key -> new TreeSet<>()).add(pair.get(1));
            neighbours.computeIfAbsent(pair.get(1), key -> new TreeSet<>()).add(pair.get(0));
        }
        stepsLeft = (long) STEPS_FOR_A_QUBIT * (neighbours.size() + 100);
    }

    /** In halves, as {@link Grid} has them. Parts that no gate joins stand side by side. */
    static Map<Integer, Point> of(Program program, Set<Integer> qubits, List<List<Integer>> pairs, Set<Integer> data) {
        GridEmbedding embedding = new GridEmbedding(pairs);
        Map<Integer, Point> all = new HashMap<>();
        int left = 0;
        for (int seed : Stream.concat(data.stream(), qubits.stream()).toList()) {
            if (!all.containsKey(seed)) {
                embedding.placed.clear();
                embedding.taken.clear();
                if (!Workers.withDeepStack(() -> embedding.place(seed, new Point(0, 0), Set.of()))) {
                    throw new InputException(
                            "its gates do not fit a square lattice, around " + program.qubitName(embedding.stuck));
                }
                Box box = Box.around(embedding.taken).orElseThrow();
                int shift = left - (box.left() & ~1);
                embedding.placed.forEach((qubit, at) -> all.put(qubit, at.plus(shift, -(box.top() & ~1))));
                left = ((box.right() + shift) & ~1) + 6;
            }
        }
        return all;
    }

    static boolean areNeighbours(@Nullable Point first, @Nullable Point second) {
        return first != null
                && second != null
                && Math.abs(first.x() - second.x()) == 1
                && Math.abs(first.y() - second.y()) == 1;
    }

    private Set<Integer> around(int qubit) {
        return neighbours.getOrDefault(qubit, Set.of());
    }

    /** Also places the rest, of which {@code frontier} have a placed neighbour. */
    private boolean place(int qubit, Point at, Set<Integer> frontier) {
        Cancellation.check();
        placed.put(qubit, at);
        taken.add(at);
        Set<Integer> open = new TreeSet<>(frontier);
        open.addAll(around(qubit));
        open.removeIf(placed::containsKey);
        Optional<Integer> next = open.stream()
                .min(Comparator.comparingInt(each -> placesFor(each).size()));
        if (next.isEmpty()) {
            return true;
        }
        stuck = next.get();
        for (Point place : placesFor(next.get())) {
            if (stepsLeft-- > 0 && place(next.get(), place, open)) {
                return true;
            }
        }
        placed.remove(qubit);
        taken.remove(at);
        return false;
    }

    private List<Point> placesFor(int qubit) {
        List<Point> anchors = around(qubit).stream()
                .filter(placed::containsKey)
                .map(each -> requireNonNull(placed.get(each)))
                .toList();
        return Corner.ALL.stream()
                .map(corner -> anchors.get(0).plus(2 * corner.dx() - 1, 2 * corner.dy() - 1))
                .filter(place ->
                        !taken.contains(place) && anchors.stream().allMatch(anchor -> areNeighbours(anchor, place)))
                .toList();
    }
}
