package hookline.figure;

import hookline.base.lattice.Place;
import hookline.engine.faults.Story;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Draws and finds single edges, for any view that can say where a segment lies in pixels. */
record EdgeMarks(GraphLayout layout, IntFunction<double[]> pixelsOfSegment, Palette palette) {
    private static final double REACH = 9;
    private static final double POINT_RADIUS = 9;

    /** An edge that is seen end-on becomes a ring. {@code trim} keeps edges that continue each other apart. */
    void draw(Surface surface, int edge, Pen pen, double trim) {
        for (int segment = layout.firstSegment(edge); segment < layout.endSegment(edge); segment++) {
            double[] at = pixelsOfSegment.apply(segment);
            double length = Math.hypot(at[2] - at[0], at[3] - at[1]);
            if (length < 1) {
                surface.ring(at[0], at[1], POINT_RADIUS + 3, pen);
            } else {
                double start = Math.min(0.25, trim / length);
                double end = layout.analysis().edges().size(edge) > 2 ? 1 : 1 - start;
                surface.line(along(at, 0, start), along(at, 1, start), along(at, 0, end), along(at, 1, end), pen);
            }
        }
    }

    private static double along(double[] segment, int axis, double fraction) {
        return segment[axis] + fraction * (segment[axis + 2] - segment[axis]);
    }

    /**
     * The selected edges on a halo, and each fault's number on the qubit that it strikes.
     *
     * @param opacity dims some of them
     * @param pixelsOf gives the pixel of a place at a time
     */
    void drawHighlight(
            Surface surface,
            Highlight highlight,
            double width,
            IntToDoubleFunction opacity,
            BiFunction<Place, Double, double[]> pixelsOf) {
        Set<Integer> edges = new LinkedHashSet<>(highlight.configuration());
        highlight.focus().ifPresent(edges::add);
        edges.forEach(edge ->
                draw(surface, edge, Pen.solid(palette.paper(), 1.4 * width + 4).faded(0.85), 0));
        for (int edge : edges) {
            draw(
                    surface,
                    edge,
                    highlight.pen(layout.analysis(), edge, palette, width).faded(opacity.applyAsDouble(edge)),
                    0);
        }
        Map<Integer, Story> stories = highlight.stories(layout.analysis());
        for (int i = 0; i < highlight.configuration().size(); i++) {
            int edge = highlight.configuration().get(i);
            double[] at = pixelsOfSegment.apply(layout.firstSegment(edge));
            double length = Math.hypot(at[2] - at[0], at[3] - at[1]);
            double middle = layout.analysis().edges().size(edge) > 2 ? 1 : 0.5;
            int colour = highlight
                    .pen(layout.analysis(), edge, palette, width)
                    .faded(Math.sqrt(opacity.applyAsDouble(edge)))
                    .colour();
            if (length > 2.6 * POINT_RADIUS
                    || length < 1
                    || highlight.configuration().size() <= 5) {
                int segment = layout.firstSegment(edge);
                double time = layout.coordinate(segment, 2)
                        + middle * (layout.coordinate(segment, 5) - layout.coordinate(segment, 2));
                double[] onEdge = {along(at, 0, middle), along(at, 1, middle)};
                double[] badge = Objects.requireNonNull(stories.get(edge))
                        .namedQubit()
                        .map(place -> pixelsOf.apply(place, time))
                        .orElse(onEdge);
                surface.line(onEdge[0], onEdge[1], badge[0], badge[1], Pen.dotted(colour, 1.5));
                surface.badge(badge[0], badge[1], POINT_RADIUS - 1, Integer.toString(i + 1), colour, palette.paper());
            }
        }
    }

    /** The candidate nearest to a pixel, if one is within reach. */
    OptionalInt nearest(IntStream candidates, double x, double y) {
        int best = -1;
        double least = REACH;
        for (int edge : candidates.toArray()) {
            for (int segment = layout.firstSegment(edge); segment < layout.endSegment(edge); segment++) {
                double distance = distance(pixelsOfSegment.apply(segment), x, y);
                if (distance < least) {
                    least = distance;
                    best = edge;
                }
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    private static double distance(double[] at, double x, double y) {
        double dx = at[2] - at[0];
        double dy = at[3] - at[1];
        double fraction = ((x - at[0]) * dx + (y - at[1]) * dy) / Math.max(1e-9, dx * dx + dy * dy);
        double clamped = Math.max(0, Math.min(1, fraction));
        double offX = along(at, 0, clamped) - x;
        double offY = along(at, 1, clamped) - y;
        return Math.sqrt(offX * offX + offY * offY);
    }

    /** The middle of an edge, in pixels. */
    double[] middle(int edge) {
        double[] at = pixelsOfSegment.apply(layout.firstSegment(edge));
        return new double[] {along(at, 0, 0.5), along(at, 1, 0.5)};
    }
}
