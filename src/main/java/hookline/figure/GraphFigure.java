package hookline.figure;

import hookline.base.lattice.Box;
import hookline.engine.hooks.Hook;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The channel in space and time: its whole decoding graph, or its volume with the graph near the selection. It is projected here, so it needs no GPU. */
public final class GraphFigure {
    /** Beyond these counts, hooks are hairlines and detectors are left out, so that a frame stays quick. */
    private static final int MOST_HEAVY_HOOKS = 700;

    private static final int MOST_DETECTORS = 900;
    private static final int MOST_FREE_HOOKS = 60;

    /** In lattice units and rounds. */
    private static final double NEAR = 1.8;

    /** How to draw it.
     * @param asVolume whether surfaces take the place of the plain edges */
    public record Style(EdgeFilter filter, Palette palette, Optional<HeatMap> heat, boolean asVolume) {}

    private final Style style;
    private final GraphLayout layout;
    private final EdgeFilter filter;
    private final Palette palette;
    private final int[] plain;
    private final int[] harmful;
    private final boolean swarming;
    private final int[] detectors;
    private final Box box;
    private final Optional<Volume> volume;
    private final int firstRound;
    private final int lastRound;
    private final float[] lines;
    private final int[] colours;
    private final Optional<HeatMap> heat;
    private final int[] hot;

    /** The plain edges near the selection that was last drawn. */
    private Highlight nearTo = Highlight.NONE;

    private int[] near = new int[0];

    public GraphFigure(GraphLayout layout, Optional<Volume> volume, Style style) {
        this.style = style;
        this.volume = volume;
        filter = style.filter();
        palette = style.palette();
        heat = style.heat().filter(each -> each.isOf(layout));
        EdgeFilter anyClass = filter.withClasses(Set.of(EdgeClass.values()));
        hot = this.heat.stream()
                .flatMapToInt(each -> Arrays.stream(each.edges()))
                .filter(edge -> anyClass.showsInGraph(layout, edge))
                .toArray();
        this.layout = layout;

        int[] shown = IntStream.range(0, layout.edgeCount())
                .filter(edge -> filter.showsInGraph(layout, edge))
                .toArray();
        plain = Arrays.stream(shown)
                .filter(edge -> !layout.classOf(edge).isHarmful())
                .toArray();
        swarming = Arrays.stream(shown).filter(layout::isWideAndNotBrazen).count() > MOST_FREE_HOOKS;
        // In their hundreds, or along the twists of a Y transition, hazardous hooks would hide what the volume is to
        // show.
        boolean brazenOnly = style.asVolume()
                && (swarming
                        || volume.stream()
                                .flatMap(each -> each.faces().stream())
                                .anyMatch(Volume.Face::triangle));
        harmful = Arrays.stream(shown)
                .filter(edge -> layout.classOf(edge).isHarmful())
                .filter(edge -> !brazenOnly || layout.classOf(edge) == EdgeClass.BRAZEN)
                .toArray();
        box = layout.analysis().circuit().layout().extent();
        lastRound = Math.min(filter.lastRound(), layout.analysis().timeline().totalRounds()) + 1;
        firstRound = Math.min(Math.max(1, filter.firstRound()), lastRound);

        detectors = IntStream.range(0, layout.analysis().edges().detectorCount())
                .filter(detector -> filter.errorTypes().size() == 2
                        || layout.analysis()
                                .detectorBasis(detector)
                                .map(basis -> filter.errorTypes().contains(basis.other()))
                                .orElse(true))
                .filter(detector -> firstRound <= layout.detectorCoordinate(detector, 2)
                        && layout.detectorCoordinate(detector, 2) <= lastRound)
                .toArray();
        colours = new int
                [IntStream.concat(Arrays.stream(shown), Arrays.stream(hot))
                        .map(edge -> layout.endSegment(edge) - layout.firstSegment(edge))
                        .sum()];
        lines = new float[4 * colours.length];
    }

    /** Whether it was made from these, so that a view can keep it between frames. */
    public boolean isOf(GraphLayout otherLayout, Style otherStyle) {
        return layout.equals(otherLayout) && style.equals(otherStyle);
    }

    private int[] plainOnShow(Highlight highlight) {
        if (style.asVolume() && !highlight.equals(nearTo)) {
            nearTo = highlight;
            int[] selected = IntStream.concat(
                            highlight.configuration().stream().mapToInt(edge -> edge), highlight.focus().stream())
                    .toArray();
            near = Arrays.stream(plain)
                    .filter(edge -> Arrays.stream(selected).anyMatch(other -> areNear(edge, other)))
                    .toArray();
        }
        return style.asVolume() ? near : plain;
    }

    private boolean areNear(int edge, int other) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            squared += Math.pow(layout.middle(edge, axis) - layout.middle(other, axis), 2);
        }
        return squared < NEAR * NEAR;
    }

    public Legend legend(Highlight highlight) {
        Legend legend = new Legend();
        volume.filter(each -> style.asVolume()).ifPresent(each -> {
            each.faces().stream()
                    .map(Volume.Face::kind)
                    .distinct()
                    .sorted()
                    .forEach(kind -> legend.with(
                            true,
                            kind == Volume.Kind.DOMAIN_WALL ? "domain wall" : kind + " boundary",
                            Pen.solid(VolumeFigure.colourOf(kind, palette), 10).faded(0.7)));
            legend.with(!each.corners().isEmpty(), "twist", Pen.solid(palette.ink(), 2));
        });
        boolean outlined = volume.isPresent() && !style.asVolume();
        return legend.with(outlined, "X side", Pen.solid(palette.accent(), 1.6))
                .with(outlined, "Z side", Pen.dashed(palette.ink(), 1.6))
                .with(plainOnShow(highlight).length > 0, "edge", Pen.solid(palette.faint(), 1))
                .withFaults(Arrays.stream(harmful).mapToObj(layout::classOf), highlight, layout.analysis(), palette);
    }

    public Seen seenBy(Camera camera, double width, double height) {
        return new Seen(new Projection(
                camera, box, firstRound, lastRound, width - (style.asVolume() ? VolumeFigure.AXIS_WIDTH : 0), height));
    }

    /** The graph through one camera. */
    public final class Seen {
        private final Projection projection;
        private final EdgeMarks marks;

        private Seen(Projection projection) {
            this.projection = projection;
            marks = new EdgeMarks(layout, this::pixels, palette);
        }

        private double[] pixels(int segment) {
            return new double[] {x(segment, 0), y(segment, 0), x(segment, 3), y(segment, 3)};
        }

        private double x(int segment, int end) {
            return projection.x(layout.coordinate(segment, end), layout.coordinate(segment, end + 1));
        }

        private double y(int segment, int end) {
            return projection.y(
                    layout.coordinate(segment, end),
                    layout.coordinate(segment, end + 1),
                    layout.coordinate(segment, end + 2));
        }

        private double nearness(int segment) {
            return projection.nearness(
                    layout.coordinate(segment, 0), layout.coordinate(segment, 1), layout.coordinate(segment, 2));
        }

        public void draw(Surface surface, Optional<Slice> current, Highlight highlight) {

            int[] edges = plainOnShow(highlight);
            boolean heavy = harmful.length
                    <= ((style.asVolume() || swarming)
                                    && layout.analysis().hooks().count(Hook::isBrazen) == 0
                            ? MOST_FREE_HOOKS
                            : MOST_HEAVY_HOOKS);
            double emphasis = highlight.isEmpty() && heat.isEmpty() ? 1 : 0.5;
            // The more lines cross each pixel, the fainter each must be.
            double crowding = style.asVolume()
                    ? 1
                    : Math.min(1, Math.sqrt(projection.scale() / 40) * Math.pow(1200.0 / (1 + plain.length), 0.22));
            int count =
                    addLines(edges, 0, edge -> Palette.faded(plainColour(edge), crowding * (0.35 + 0.25 * emphasis)));
            if (!heavy) {
                count = addLines(
                        harmful,
                        count,
                        edge -> Palette.faded(
                                hookColour(edge),
                                emphasis
                                        * Math.min(
                                                1,
                                                style.asVolume() || swarming
                                                        ? Math.sqrt(150.0 / harmful.length)
                                                        : 2.5 * crowding)));
            }
            count = addLines(hot, count, edge -> heat.orElseThrow().colour(edge, palette));
            surface.hairlines(lines, colours, count);
            volume.map(each -> new VolumeFigure(each, projection, palette, firstRound, lastRound))
                    .ifPresent(figure -> {
                        if (style.asVolume()) {
                            figure.drawSurfaces(surface);
                            figure.drawAxis(surface, box);
                        } else {
                            figure.drawOutlines(surface);
                        }
                    });
            current.ifPresent(slice -> drawFloor(surface, slice));
            drawDetectors(surface);
            double width = Math.max(1.8, Math.min(2.6, projection.scale() / 20));
            for (int i = 0; heavy && i < harmful.length; i++) {
                int edge = harmful[i];
                Pen pen = layout.classOf(edge) == EdgeClass.BRAZEN
                        ? Pen.solid(hookColour(edge), width)
                        : new Pen(hookColour(edge), width, 1.5 * width, 1.5 * width);
                marks.draw(surface, edge, pen.faded(emphasis * (0.65 + 0.35 * nearness(layout.firstSegment(edge)))), 1);
            }
            marks.drawHighlight(
                    surface, highlight, 4, edge -> 1, (place, time) -> projection.pixels(place.x(), place.y(), time));
            TraceFigure.drawInSpace(surface, projection, palette, highlight.trace(), firstRound, lastRound);
            for (Highlight.Placed placed : highlight.paulis()) {
                placed.pauli()
                        .letters()
                        .forEach((qubit, letter) -> surface.badge(
                                projection.x(qubit.x(), qubit.y()),
                                projection.y(qubit.x(), qubit.y(), placed.round()),
                                Math.max(3, Math.min(8, projection.scale() / 4)),
                                projection.scale() > 24 ? letter.toString() : "",
                                palette.replaced(),
                                palette.paper()));
            }
        }

        private int hookColour(int edge) {
            return layout.classOf(edge) == EdgeClass.BRAZEN ? palette.brazen() : palette.hazardous();
        }

        /** Edges to the boundary are tinted, which shows where logical strings can end. */
        private int plainColour(int edge) {
            return layout.analysis().edges().size(edge) < 2 ? palette.accent() : palette.faint();
        }

        private int addLines(int[] edges, int from, IntUnaryOperator colour) {
            int count = from;
            for (int edge : edges) {
                for (int segment = layout.firstSegment(edge); segment < layout.endSegment(edge); segment++) {
                    lines[4 * count] = (float) x(segment, 0);
                    lines[4 * count + 1] = (float) y(segment, 0);
                    lines[4 * count + 2] = (float) x(segment, 3);
                    lines[4 * count + 3] = (float) y(segment, 3);
                    colours[count++] = Palette.faded(colour.applyAsInt(edge), 0.25 + 0.75 * nearness(segment));
                }
            }
            return count;
        }

        private void drawFloor(Surface surface, Slice current) {
            double[] corners = projection.floor(
                    box.left() - 0.6,
                    box.top() - 0.6,
                    box.right() + 0.6,
                    box.bottom() + 0.6,
                    Math.max(1, current.round()));
            surface.fill(corners, Palette.faded(palette.accent(), style.asVolume() ? 0.03 : 0.08));
            surface.stroke(corners, true, Pen.solid(palette.accent(), 1).faded(0.4));
        }

        private void drawDetectors(Surface surface) {
            for (int i = 0; !style.asVolume() && detectors.length <= MOST_DETECTORS && i < detectors.length; i++) {
                double x = layout.detectorCoordinate(detectors[i], 0);
                double y = layout.detectorCoordinate(detectors[i], 1);
                double time = layout.detectorCoordinate(detectors[i], 2);
                double near = projection.nearness(x, y, time);
                surface.disc(
                        projection.x(x, y),
                        projection.y(x, y, time),
                        1.1 + near,
                        Palette.faded(palette.faint(), 0.3 + 0.6 * near));
            }
        }

        public void drawHover(Surface surface, int edge) {
            marks.draw(surface, edge, Pen.solid(palette.accent(), 9).faded(0.4), 0);
        }

        /** The edge at a pixel. Harmful hooks win over the rest. */
        public OptionalInt edgeAt(double x, double y) {
            OptionalInt hook = marks.nearest(Arrays.stream(harmful), x, y);
            return hook.isPresent() ? hook : marks.nearest(Arrays.stream(style.asVolume() ? near : plain), x, y);
        }

        public double[] middleOf(int edge) {
            return marks.middle(edge);
        }
    }
}
