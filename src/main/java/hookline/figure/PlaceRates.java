package hookline.figure;

import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.decoding.Rate;
import hookline.synthesis.placing.Tried;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rate that a design has at each place on its chip, written at that place's middle. */
public final class PlaceRates {
    private static final double READABLE_SCALE = 40;

    private PlaceRates() {}

    /** Of the ways round that share a middle, the first in the list is shown. Where there is no room, only fitted ones are. */
    public static void draw(CodeDrawing drawing, List<Tried> places, Tried chosen) {
        Map<Place, Tried> byMiddle = new LinkedHashMap<>(Map.of(middleOf(chosen), chosen));
        places.stream()
                .filter(place -> place.rate().isPresent()
                        && (place.fitted() || drawing.view().scale() >= READABLE_SCALE))
                .forEach(place -> byMiddle.putIfAbsent(middleOf(place), place));
        List<Tried> shown = new ArrayList<>(byMiddle.values());
        Collections.reverse(shown);
        shown.forEach(place -> place.rate().ifPresent(rate -> drawTag(drawing, place, rate, place.equals(chosen))));
    }

    private static Place middleOf(Tried place) {
        Box box = place.position().box();
        return new Place((box.left() + box.right()) / 2.0, (box.top() + box.bottom()) / 2.0);
    }

    private static void drawTag(CodeDrawing drawing, Tried place, Rate rate, boolean chosen) {
        Palette palette = drawing.palette();
        String number = String.format(Locale.ROOT, "%.1e", rate.value().orElse(rate.high()))
                .replaceFirst("e\\+?(-?)0?", "e$1");
        String text = (rate.value().isEmpty() ? "<" : place.fitted() && rate.reliable() ? "" : "~") + number;
        double size = drawing.view().size(0.2, 9, 13);
        double width = 0.62 * size * text.length() + 4;
        // A little above the middle, where it would hide a dead part.
        double[] at = drawing.view().pixels(middleOf(place).x(), middleOf(place).y() - 0.36);
        drawing.surface()
                .rectangle(at[0] - width / 2 - 1, at[1] - 0.75 * size - 1, width + 2, 1.5 * size + 2, palette.accent());
        if (!chosen) {
            drawing.surface().rectangle(at[0] - width / 2, at[1] - 0.75 * size, width, 1.5 * size, palette.paper());
        }
        drawing.surface()
                .text(at[0], at[1], text, Surface.Font.centred(size), chosen ? palette.paper() : palette.ink());
    }
}
