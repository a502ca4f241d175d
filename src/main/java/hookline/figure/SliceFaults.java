package hookline.figure;

import hookline.base.lattice.Place;
import hookline.circuit.annotated.Timeline;
import hookline.engine.faults.Story;
import hookline.engine.hooks.Hook;
import hookline.figure.Surface.Font;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The faults of one round on the lattice: its edges, its harmful hooks, and the selected configuration. */
public final class SliceFaults {
    /** Beyond this count in a round, the wide hooks that are not brazen are hairlines, so that the checks can still be read. */
    private static final int MOST_WIDE_HOOKS = 8;

    private final GraphLayout layout;
    private final int round;
    private final EdgeFilter filter;
    private final Viewport view;
    private final Palette palette;
    private final EdgeMarks marks;

    public SliceFaults(GraphLayout layout, Slice slice, EdgeFilter filter, Viewport view, Palette palette) {
        this.layout = layout;
        // The layout may be that of an earlier edit, which lacks this stage.
        Timeline timeline = layout.analysis().timeline();
        this.round = slice.stageIndex() <= timeline.outputIndex() && slice.showsFaults(timeline) ? slice.round() : -1;
        this.filter = filter;
        this.view = view;
        this.palette = palette;
        marks = new EdgeMarks(layout, this::pixels, palette);
    }

    private double[] pixels(int segment) {
        return view.pixels(
                layout.coordinate(segment, 0),
                layout.coordinate(segment, 1),
                layout.coordinate(segment, 3),
                layout.coordinate(segment, 4));
    }

    private IntStream plainEdges() {
        return IntStream.range(0, layout.edgeCount())
                .filter(edge -> layout.round(edge) == round
                        && !layout.classOf(edge).isHarmful()
                        && filter.showsInSlice(layout, edge));
    }

    private List<Hook> hooks() {
        return layout.harmfulHooksIn(round).stream()
                .filter(hook -> filter.showsInSlice(layout, hook.edge()))
                .toList();
    }

    public void draw(Surface surface, Set<Overlay> overlays, Highlight highlight) {
        if (overlays.contains(Overlay.GRAPH)) {
            int[] edges = plainEdges().filter(edge -> !isTimeLike(edge)).toArray();
            // Very wide edges, in their thousands, would blacken the slice.
            int segments = Arrays.stream(edges)
                    .map(edge -> layout.endSegment(edge) - layout.firstSegment(edge))
                    .sum();
            Pen pen = Pen.solid(palette.ink(), 1).faded(Math.max(0.03, 0.4 * edges.length / Math.max(1, segments)));
            Arrays.stream(edges).forEach(edge -> marks.draw(surface, edge, pen, trim()));
        }
        double width = view.size(0.045, 1.5, 3.5);
        List<Hook> hooks = hooks();
        boolean crowded = hooks.stream()
                        .filter(hook -> layout.isWideAndNotBrazen(hook.edge()))
                        .count()
                > MOST_WIDE_HOOKS;
        for (Hook hook : hooks) {
            double[] middle = marks.middle(hook.edge());
            if (crowded && layout.isWideAndNotBrazen(hook.edge())) {
                marks.draw(
                        surface,
                        hook.edge(),
                        Pen.solid(palette.hazardous(), 0.8).faded(highlight.isEmpty() ? 0.2 : 0.08),
                        trim());
            } else if (view.shows(view.latticeX(middle[0]), view.latticeY(middle[1]))) {
                Pen pen = palette.pen(hook, width).faded(highlight.isEmpty() ? 1 : 0.3);
                drawTies(surface, hook.edge(), middle, pen);
                marks.draw(surface, hook.edge(), pen, trim());
            }
        }
        IntToDoubleFunction opacity = edge -> layout.round(edge) == round ? 1 : 0.4;
        Stream.concat(
                        highlight.configuration().stream(),
                        highlight.focus().stream().boxed())
                .distinct()
                .forEach(edge -> drawSpread(
                        surface,
                        edge,
                        highlight
                                .pen(layout.analysis(), edge, palette, 1)
                                .faded(opacity.applyAsDouble(edge))
                                .colour()));
        marks.drawHighlight(
                surface,
                highlight,
                view.size(0.06, 2.5, 5),
                opacity,
                (place, time) -> view.pixels(place.x(), place.y()));
        highlight.paulis().stream()
                .filter(placed -> highlight.trace().isEmpty() || placed.round() <= round + 1)
                .forEach(placed -> new CodeDrawing(surface, view, palette).letters(placed.pauli(), palette.replaced()));
    }

    Legend legend(Set<Overlay> overlays, Highlight highlight) {
        return new Legend()
                .withFaults(
                        hooks().stream().map(hook -> layout.classOf(hook.edge())),
                        highlight,
                        layout.analysis(),
                        palette)
                .with(
                        overlays.contains(Overlay.GRAPH)
                                && plainEdges().findAny().isPresent(),
                        "edge",
                        Pen.solid(palette.ink(), 1).faded(0.4));
    }

    private double trim() {
        return 0.17 * view.scale();
    }

    private boolean isTimeLike(int edge) {
        double[] at = pixels(layout.firstSegment(edge));
        return at[0] == at[2] && at[1] == at[3];
    }

    /** Thin lines from a hook's edge to the data qubits that it spreads to. */
    private void drawTies(Surface surface, int edge, double[] middle, Pen pen) {
        for (Place qubit : view.scale() < 20
                ? List.<Place>of()
                : layout.analysis().story(edge).spreadPlaces()) {
            double[] at = view.pixels(qubit.x(), qubit.y());
            Pen thin = Pen.solid(pen.colour(), 1.2).faded(0.55);
            surface.ring(at[0], at[1], view.size(0.12, 3, 11), thin);
            double length = Math.hypot(at[0] - middle[0], at[1] - middle[1]);
            if (length > 0.4 * view.scale()) {
                double stop = view.size(0.12, 3, 11) / length;
                surface.line(
                        middle[0],
                        middle[1],
                        at[0] + stop * (middle[0] - at[0]),
                        at[1] + stop * (middle[1] - at[1]),
                        Pen.dotted(thin.colour(), 1.2));
            }
        }
    }

    /** A band over the data qubits that a selected fault ends up on, each with its Pauli. */
    private void drawSpread(Surface surface, int edge, int colour) {
        Story story = layout.analysis().story(edge);
        List<Place> qubits = story.spreadPlaces();
        if (qubits.size() < 2) {
            return;
        }
        double[] at = view.pixels(qubits);
        surface.stroke(at, false, Pen.solid(colour, view.size(0.36, 6, 34)).faded(0.22));
        for (int i = 0; i < qubits.size() && view.scale() >= 20; i++) {
            String letter = String.valueOf(story.spread().letter(story.spread().qubits()[i]));
            surface.disc(at[2 * i], at[2 * i + 1], view.size(0.12, 5, 10), palette.paper());
            surface.ring(at[2 * i], at[2 * i + 1], view.size(0.12, 5, 10), Pen.solid(colour, 1.8));
            surface.text(
                    at[2 * i],
                    at[2 * i + 1],
                    letter,
                    Font.centred(view.size(0.15, 7, 13)).inBold(),
                    colour);
        }
    }

    public void drawHover(Surface surface, int edge) {
        marks.draw(surface, edge, Pen.solid(palette.accent(), 11).faded(0.3), 0);
    }

    /** The edge at a pixel: a hook if there is one, and with the overlay on any other. An outcome flip lies at its ancilla. */
    public OptionalInt edgeAt(double x, double y, Set<Overlay> overlays) {
        OptionalInt hook = marks.nearest(hooks().stream().mapToInt(Hook::edge), x, y);
        return hook.isEmpty() && overlays.contains(Overlay.GRAPH) ? plainEdgeAt(x, y) : hook;
    }

    private OptionalInt plainEdgeAt(double x, double y) {
        OptionalInt flip = marks.nearest(plainEdges().filter(this::isTimeLike), x, y);
        return flip.isPresent() ? flip : marks.nearest(plainEdges(), x, y);
    }

    public double[] middleOf(int edge) {
        return marks.middle(edge);
    }
}
