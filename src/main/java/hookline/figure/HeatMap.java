package hookline.figure;

import hookline.base.Cancellation;
import hookline.base.Words;
import hookline.base.lattice.Place;
import hookline.decoding.Budget;
import hookline.engine.Analysis;
import hookline.engine.faults.Story;
import hookline.figure.Surface.Font;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** How many minimal configurations, or what part of the failures, pass through each edge, and through each qubit in each stage. */
public final class HeatMap {

    private final GraphLayout layout;
    private final double[] byEdge;
    private final Map<Integer, Map<Place, Double>> byStage = new HashMap<>();
    private final double hottestEdge;
    private final double hottestPlace;

    public HeatMap(GraphLayout layout) {
        this(layout, counts(layout));
    }

    /** In percent. */
    public static HeatMap ofFailures(GraphLayout layout, Budget budget) {
        return new HeatMap(
                layout,
                IntStream.range(0, layout.edgeCount())
                        .mapToDouble(edge -> 100 * budget.byEdge().getOrDefault(edge, 0.0))
                        .toArray());
    }

    private static double[] counts(GraphLayout layout) {
        double[] counts = new double[layout.edgeCount()];
        if (layout.analysis().distance().isExact()) {
            layout.analysis().full().lightest().countByEdge((count, edge) -> counts[edge] += count.doubleValue());
        }
        return counts;
    }

    private HeatMap(GraphLayout layout, double[] byEdge) {
        this.layout = layout;
        this.byEdge = byEdge;
        Analysis analysis = layout.analysis();
        for (int edge : edges()) {
            Cancellation.check();
            Story story = analysis.story(edge);
            List<Place> places = story.spreadPlaces().isEmpty() ? List.of(story.place()) : story.spreadPlaces();
            places.forEach(place -> byStage.computeIfAbsent(story.moment().stageIndex(), stageIndex -> new HashMap<>())
                    .merge(place, byEdge[edge], Double::sum));
        }
        hottestEdge = Arrays.stream(byEdge).max().orElse(1);
        hottestPlace = byStage.values().stream()
                .flatMap(places -> places.values().stream())
                .max(Double::compare)
                .orElse(1.0);
    }

    /** The edges that some minimal configuration uses. */
    int[] edges() {
        return IntStream.range(0, byEdge.length)
                .filter(edge -> byEdge[edge] > 0)
                .toArray();
    }

    boolean isOf(GraphLayout other) {
        return layout.equals(other);
    }

    int colour(int edge, Palette palette) {
        return Palette.faded(palette.replaced(), 0.06 + 0.94 * Math.sqrt(byEdge[edge] / hottestEdge));
    }

    /** A disc's area is its count, summed over the stage's rounds. */
    public void draw(CodeDrawing drawing, int stageIndex) {
        Viewport view = drawing.view();
        byStage.getOrDefault(stageIndex, Map.of()).forEach((place, count) -> {
            if (!view.shows(place.x(), place.y())) {
                return;
            }
            double x = view.pixelX(place.x());
            double y = view.pixelY(place.y());
            double radius = view.scale() * Math.max(0.06, 0.36 * Math.sqrt(count / hottestPlace));
            drawing.surface().disc(x, y, radius, Palette.faded(drawing.palette().replaced(), 0.9));
            String text = count < 10_000
                    ? Words.number(Math.rint(count))
                    : String.format(Locale.ROOT, "%.0e", count)
                            .replace("e+0", "e")
                            .replace("e+", "e");
            if (radius > 3.2 * text.length() && radius > 7) {
                drawing.surface()
                        .text(x, y, text, Font.centred(10), drawing.palette().paper());
            }
        });
    }
}
