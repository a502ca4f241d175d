package hookline.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.decoding.Conditions;
import hookline.decoding.Rate;
import hookline.design.Fit;
import hookline.synthesis.placing.Position;
import hookline.synthesis.placing.Ranking;
import hookline.synthesis.placing.Tried;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The places that were tried for a design, as text and JSON. */
public final class PlaceReport {
    private static final int MOST_ROWS = 20;

    private PlaceReport() {}

    /** The first places, and the one where the design lay. */
    public static String text(Ranking placement, Position own) {
        List<Tried> all = placement.places();
        List<Tried> shown = IntStream.range(0, all.size())
                .filter(i -> i < MOST_ROWS || all.get(i).position().equals(own))
                .mapToObj(all::get)
                .toList();
        int width = shown.stream()
                .mapToInt(place -> nameOf(place, own).length())
                .max()
                .orElse(0);
        String row = "%-" + Math.max(width, "Top left qubit".length()) + "s  %-8s  %-9s  %-8s  %s\n";
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT, row, "Top left qubit", "Tried", "Style", "Distance", "Rate, with its 95% interval"));
        shown.forEach(place -> text.append(String.format(
                Locale.ROOT,
                row,
                nameOf(place, own),
                place.fitted() ? "fitted" : "screened",
                styleOf(place),
                place.distance(),
                place.rate().map(Rate::toString).orElse("not sampled"))));
        if (shown.size() < all.size()) {
            text.append("Screened, and not listed here: ")
                    .append(Words.count(all.size() - shown.size(), "place"))
                    .append(".\n");
        }
        if (placement.unfit() > 0) {
            text.append("The design does not fit at ")
                    .append(Words.count(placement.unfit(), "position"))
                    .append(".\n");
        }
        placement
                .conditions()
                .ifPresent(under ->
                        text.append("Rates are under ").append(under.describe()).append(".\n"));
        return text.toString();
    }

    private static String nameOf(Tried place, Position own) {
        return place.position()
                + (place.position().equals(own) ? ", as given" : "")
                + (place.alike() > 1 ? " (+" + (place.alike() - 1) + " alike)" : "");
    }

    private static String styleOf(Tried place) {
        return place.design()
                        .settings()
                        .fit()
                        .filter(Fit.MidCycle.class::isInstance)
                        .isPresent()
                ? "mid-cycle"
                : "ancillas";
    }

    public static ObjectNode tree(Ranking placement) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        ArrayNode places = root.putArray("places");
        for (Tried place : placement.places()) {
            Box box = place.position().box();
            ObjectNode node = places.addObject()
                    .put("x", box.left())
                    .put("y", box.top())
                    .put("orientation", Words.lowerCase(place.position().orientation()))
                    .put("exchanged", place.position().exchanged())
                    .put("positions", place.alike())
                    .put("fitted", place.fitted())
                    .put("style", styleOf(place))
                    .put(
                            "distance",
                            place.distance().isExact()
                                    ? Integer.valueOf(place.distance().lower())
                                    : null);
            node.set("rate", place.rate().map(RateReport::tree).orElse(null));
        }
        return root.put("unfitPositions", placement.unfit())
                .put("untriedPositions", placement.untried())
                .put(
                        "conditions",
                        placement.conditions().map(Conditions::describe).orElse(null));
    }
}
