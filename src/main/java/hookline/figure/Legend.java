package hookline.figure;

import hookline.engine.Analysis;
import hookline.engine.hooks.Hook;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the kinds of mark mean. A figure lists those that it draws, and no others. */
public final class Legend {
    private static final double FONT_SIZE = 12;
    private static final double ROW_HEIGHT = 20;
    private static final double MARGIN = 18;

    /** A surface is shown as a broad line. */
    private final Map<String, Pen> entries = new LinkedHashMap<>();

    Legend with(boolean drawn, String meaning, Pen pen) {
        if (drawn) {
            entries.put(meaning, pen);
        }
        return this;
    }

    Legend with(Legend more) {
        entries.putAll(more.entries);
        return this;
    }

    /** The hooks on show, and the selection. */
    Legend withFaults(Stream<EdgeClass> shown, Highlight highlight, Analysis analysis, Palette palette) {
        Set<EdgeClass> classes = shown.collect(Collectors.toSet());
        Optional<Hook> focus = highlight.focus().stream()
                .boxed()
                .flatMap(edge -> analysis.hooks().at(edge).stream())
                .findFirst();
        return with(
                        classes.contains(EdgeClass.BRAZEN)
                                || focus.filter(Hook::isBrazen).isPresent(),
                        "brazen hook",
                        Pen.solid(palette.brazen(), 3))
                .with(classes.contains(EdgeClass.HAZARDOUS), "hazardous hook", Pen.dotted(palette.hazardous(), 3.4))
                .with(!highlight.configuration().isEmpty(), "configuration", Pen.solid(palette.configuration(), 4))
                .with(!highlight.replaced().isZero(), highlight.dashedAs(), new Pen(palette.replaced(), 4, 4.8, 7.2))
                .with(
                        !highlight.trace().isEmpty(),
                        "selected parity",
                        Pen.solid(palette.replaced(), 9).faded(0.5));
    }

    /** In as many rows as the width needs, of which the last has its middle at {@code bottom}. */
    public void draw(Surface surface, double width, double bottom, Palette palette) {
        List<List<String>> rows = rowsIn(width);
        for (int row = 0; row < rows.size(); row++) {
            double y = bottom - ROW_HEIGHT * (rows.size() - 1 - row);
            double x = MARGIN;
            for (String meaning : rows.get(row)) {
                surface.rectangle(
                        x - 8, y - ROW_HEIGHT / 2, widthOf(meaning), ROW_HEIGHT, Palette.faded(palette.paper(), 0.85));
                surface.line(x, y, x + 16, y, Objects.requireNonNull(entries.get(meaning)));
                surface.text(x + 25, y, meaning, Font.leftAligned(FONT_SIZE), palette.faint());
                x += widthOf(meaning);
            }
        }
    }

    /** What its rows before the last one take. */
    int extraHeight(double width) {
        return (int) (ROW_HEIGHT * Math.max(0, rowsIn(width).size() - 1));
    }

    private List<List<String>> rowsIn(double width) {
        List<List<String>> rows = new ArrayList<>();
        double x = Double.POSITIVE_INFINITY;
        for (String meaning : entries.keySet()) {
            if (x + widthOf(meaning) > width) {
                rows.add(new ArrayList<>());
                x = MARGIN;
            }
            rows.get(rows.size() - 1).add(meaning);
            x += widthOf(meaning);
        }
        return rows;
    }

    private static double widthOf(String meaning) {
        return 40 + 0.55 * FONT_SIZE * meaning.length();
    }
}
