package hookline.figure;

import java.util.LinkedHashMap;
import java.util.Map;

/** What the kinds of line mean. */
public final class Legend {
    private static final double FONT_SIZE = 12;

    private Legend() {}

    /** One row, starting at the given pixel. The part that a hook replaces is listed only while it is shown. */
    public static void draw(Surface surface, double left, double y, Palette palette, Highlight highlight) {
        Map<String, Pen> entries = new LinkedHashMap<>();
        entries.put("brazen hook", Pen.solid(palette.brazen(), 3));
        entries.put("hazardous hook", Pen.dotted(palette.hazardous(), 3.4));
        entries.put("configuration", Pen.solid(palette.configuration(), 4));
        if (!highlight.replaced().isZero()) {
            entries.put(highlight.dashedAs(), new Pen(palette.replaced(), 4, 4.8, 7.2));
        }
        double x = left;
        for (Map.Entry<String, Pen> entry : entries.entrySet()) {
            double width = 46 + 0.56 * FONT_SIZE * entry.getKey().length();
            surface.rectangle(x - 8, y - 11, width, 22, Palette.faded(palette.paper(), 0.85));
            surface.line(x, y, x + 20, y, entry.getValue());
            surface.text(
                    x + 28,
                    y,
                    entry.getKey(),
                    new Surface.Font(FONT_SIZE, false, Surface.Anchor.START),
                    palette.faint());
            x += width;
        }
    }
}
