package hookline.synthesis.surgery;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.design.Code;
import hookline.design.Patch;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The bridge for measuring a product on several patches: a corridor as wide as their distance, that meets one whole side of
 * each and keeps clear of everything else.
 *
 * <p>The corridor is what a square brush sweeps. It may come near a patch only head on, at a side of the right type, and it
 * has arrived once it lies inside. Three or more patches meet at the free place that is nearest to them all.
 */
final class Route {
    private final List<Patch> patches;
    private final Basis measured;
    private final Obstacles obstacles;
    private final int width;
    private final Router router;

    /** By patch, the sides that the corridor may still use. */
    private final Map<Patch, List<Side>> sides = new HashMap<>();

    private final Set<Point> swept = new LinkedHashSet<>();

    private Route(List<Patch> patches, Basis measured, List<Point> via, Code others) {
        this.patches = patches;
        this.measured = measured;
        obstacles = new Obstacles(others);
        width = patches.stream().mapToInt(Patch::distance).min().orElseThrow();
        router = new Router(
                width,
                width,
                obstacles.extentWith(Stream.concat(
                        patches.stream().map(Patch::box), via.stream().map(each -> Box.spanning(each, each)))));
        patches.forEach(patch -> sides.put(
                patch,
                patch.sidesOf(measured.other()).stream()
                        .filter(side -> obstacles.areClearOf(patch.box().beyond(side)))
                        .toList()));
    }

    static Set<Point> bridge(List<Patch> patches, Basis measured, List<Point> via, Code others) {
        Route route = new Route(patches, measured, via, others);
        route.connect(via);
        Set<Point> bridge = route.swept.stream()
                .flatMap(at -> route.router.brushAt(at).points().stream())
                .collect(Collectors.toCollection(HashSet::new));
        patches.forEach(patch -> route.sidesOf(patch)
                .forEach(side -> bridge.addAll(patch.box().beyond(side).points())));
        patches.forEach(patch -> bridge.removeAll(patch.box().points()));
        return bridge;
    }

    private List<Side> sidesOf(Patch patch) {
        return sides.getOrDefault(patch, List.of());
    }

    private void connect(List<Point> via) {
        if (via.isEmpty() && patches.size() == 2) {
            sweep(router.path(inside(patches.get(0)), inside(patches.get(1))::contains, this::isOpen)
                    .orElseThrow(() -> noWayTo(mostShutIn())));
            return;
        }
        List<Point> stops = via.isEmpty()
                ? List.of(hub())
                : via.stream().map(this::freePlaceNear).toList();
        for (int i = 1; i < stops.size(); i++) {
            Point stop = stops.get(i);
            sweep(router.path(List.of(stops.get(i - 1)), stop::equals, this::isFree)
                    .orElseThrow(() -> new Refusal("The route cannot get here.", router.brushAt(stop))));
        }
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = patches.get(i);
            // The first two come to the ends, so that the route does pass where it was asked to.
            List<Point> starts = i < 2
                    ? List.of(stops.get(i * (stops.size() - 1)))
                    : swept.stream().filter(this::isFree).toList();
            sweep(router.path(
                            starts,
                            inside(patch)::contains,
                            at -> isOpen(at)
                                    && patches.stream().allMatch(other -> other.equals(patch) || isClearOf(at, other)))
                    .orElseThrow(() -> noWayTo(patch)));
        }
    }

    /** A patch that the path has reached keeps to that side from now on. */
    private void sweep(List<Point> path) {
        swept.addAll(path);
        for (Patch patch : patches) {
            sidesOf(patch).stream()
                    .filter(side -> path.stream()
                            .anyMatch(at ->
                                    router.brushAt(at).overlaps(patch.box().beyond(side))))
                    .findFirst()
                    .ifPresent(side -> sides.put(patch, List.of(side)));
        }
    }

    private Map<Point, Integer> costsFrom(Patch patch) {
        return router.costs(
                inside(patch),
                at -> isOpen(at) && patches.stream().allMatch(other -> other.equals(patch) || isClearOf(at, other)));
    }

    private Patch mostShutIn() {
        return Collections.min(
                patches, Comparator.comparingInt(patch -> costsFrom(patch).size()));
    }

    private Point hub() {
        List<Map<Point, Integer>> costs = patches.stream().map(this::costsFrom).toList();
        return router.places()
                .filter(at -> costs.stream().allMatch(each -> each.containsKey(at)) && isFree(at))
                .min(Comparator.comparingInt(at -> costs.stream()
                        .mapToInt(each -> each.getOrDefault(at, 0))
                        .sum()))
                .orElseThrow(() -> noWayTo(mostShutIn()));
    }

    private Point freePlaceNear(Point middle) {
        return router.places()
                .filter(this::isFree)
                .min(Comparator.comparingDouble(
                        at -> Math.hypot(at.x() + width / 2 - middle.x(), at.y() + width / 2 - middle.y())))
                .orElseThrow();
    }

    private Refusal noWayTo(Patch patch) {
        List<Side> usable = patch.sidesOf(measured.other());
        return new Refusal(
                "To measure " + measured + ", a route " + width + " qubits wide must reach this patch's "
                        + Words.lowerCase(usable.get(0)) + " or " + Words.lowerCase(usable.get(1))
                        + " side, and there is no room. Its other sides are "
                        + measured + ": turn the patch, or move what is in the way.",
                usable.stream().map(side -> patch.box().beyond(side).middle()).toList());
    }

    /** The places that lie in a patch, against a side that may be used. */
    private Set<Point> inside(Patch patch) {
        Box box = patch.box();
        return sidesOf(patch).stream()
                .flatMap(side -> new Box(box.left(), box.top(), box.right() - width + 1, box.bottom() - width + 1)
                        .points().stream().filter(at -> depth(at, box, side) == width))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** How many rows of the brush have passed a side, on its way in. */
    private int depth(Point at, Box box, Side side) {
        return switch (side) {
            case LEFT -> at.x() + width - box.left();
            case RIGHT -> box.right() + 1 - at.x();
            case TOP -> at.y() + width - box.top();
            case BOTTOM -> box.bottom() + 1 - at.y();
        };
    }

    private boolean isClearOf(Point at, Patch patch) {
        return !router.brushAt(at).overlaps(patch.box().grown(1));
    }

    private boolean isFree(Point at) {
        return obstacles.areClearOf(router.brushAt(at)) && patches.stream().allMatch(patch -> isClearOf(at, patch));
    }

    private boolean isOpen(Point at) {
        Box brush = router.brushAt(at);
        return obstacles.areClearOf(brush)
                && patches.stream()
                        .allMatch(patch -> isClearOf(at, patch)
                                || sidesOf(patch).stream().anyMatch(side -> {
                                    Box box = patch.box();
                                    boolean headOn = side.dx() != 0
                                            ? box.top() <= brush.top() && brush.bottom() <= box.bottom()
                                            : box.left() <= brush.left() && brush.right() <= box.right();
                                    return headOn && depth(at, box, side) <= width;
                                }));
    }
}
