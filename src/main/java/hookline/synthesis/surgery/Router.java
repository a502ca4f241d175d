package hookline.synthesis.surgery;

import hookline.base.Cancellation;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the way for a rectangular brush over the lattice, by Dijkstra's search. A turn costs as much as the brush is wide,
 * so routes are a few straight legs. A place is that of the brush's top left qubit.
 */
final class Router {
    private record Step(
            Point at,
            @Nullable Side heading,
            int cost,
            @Nullable Step previous) {}

    private record State(Point at, @Nullable Side heading) {}

    private final int width;
    private final int height;
    private final Box area;

    /** It may go anywhere around the box. */
    Router(int width, int height, Box around) {
        this.width = width;
        this.height = height;
        area = around.grown(Math.max(width, height) + 2);
    }

    Box brushAt(Point at) {
        return new Box(at.x(), at.y(), at.x() + width - 1, at.y() + height - 1);
    }

    Stream<Point> places() {
        return area.points().stream();
    }

    /** From one of the starts to the nearest goal, both included. */
    Optional<List<Point>> path(Collection<Point> starts, Predicate<Point> isGoal, Predicate<Point> isOpen) {
        return search(starts, isGoal, isOpen, new HashMap<>());
    }

    /** What it costs to reach each place. */
    Map<Point, Integer> costs(Collection<Point> starts, Predicate<Point> isOpen) {
        Map<Point, Integer> costs = new HashMap<>();
        search(starts, at -> false, isOpen, costs);
        return costs;
    }

    private Optional<List<Point>> search(
            Collection<Point> starts, Predicate<Point> isGoal, Predicate<Point> isOpen, Map<Point, Integer> costs) {
        PriorityQueue<Step> queue =
                new PriorityQueue<>(Comparator.comparingInt(Step::cost).thenComparing(Step::at));
        starts.forEach(start -> queue.add(new Step(start, null, 0, null)));
        Set<State> done = new HashSet<>();
        Map<Point, Boolean> open = new HashMap<>();
        while (!queue.isEmpty()) {
            Cancellation.check();
            Step step = queue.remove();
            if (done.add(new State(step.at(), step.heading()))) {
                costs.putIfAbsent(step.at(), step.cost());
                if (isGoal.test(step.at())) {
                    Deque<Point> path = new ArrayDeque<>();
                    for (Step back = step; back != null; back = back.previous()) {
                        path.addFirst(back.at());
                    }
                    return Optional.of(List.copyOf(path));
                }
                for (Side side : Side.values()) {
                    Point next = step.at().plus(side.dx(), side.dy());
                    if (area.contains(next.x(), next.y()) && open.computeIfAbsent(next, isOpen::test)) {
                        queue.add(new Step(
                                next,
                                side,
                                step.cost() + (step.heading() == null || step.heading() == side ? 1 : 1 + width),
                                step));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
