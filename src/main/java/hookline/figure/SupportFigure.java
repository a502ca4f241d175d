package hookline.figure;

import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.circuit.annotated.Layout;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws each detector's support as the convex hull of its qubits, lettered with its Pauli. */
public record SupportFigure(CodeDrawing drawing, Layout layout) {
    /** A second support on the same qubits is drawn this much smaller, inside the first. */
    private static final double INSET = 0.55;

    private static final double LETTERED_SCALE = 30;

    public void draw(Set<Pauli> supports) {
        Map<List<Place>, List<Pauli>> byHull = new LinkedHashMap<>();
        supports.forEach(support -> byHull.computeIfAbsent(
                        hull(Arrays.stream(support.qubits())
                                .mapToObj(layout::qubitPlace)
                                .toList()),
                        key -> new ArrayList<>())
                .add(support));
        // Long-range checks overlap many times, and would otherwise hide each other.
        double overlap =
                byHull.keySet().stream().mapToDouble(SupportFigure::area).sum()
                        / (layout.extent().width() * (double) layout.extent().height());
        double[] qubits = drawing.view()
                .pixels(byHull.keySet().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
        byHull.forEach((hull, alike) -> {
            Map<String, List<Pauli>> byLetters = alike.stream()
                    .collect(Collectors.groupingBy(SupportFigure::lettersOf, TreeMap::new, Collectors.toList()));
            double size = 1;
            for (String letters : byLetters.keySet()) {
                draw(hull, size, letters, Math.min(0.85, 1 / overlap));
                size *= INSET;
            }
            Place middle = Place.middleOf(hull);
            if (drawing.view().scale() >= LETTERED_SCALE && overlap < 2 && hull.size() > 2) {
                drawLetters(String.join(" ", byLetters.keySet()), middle, qubits);
            }
        });
    }

    /** Above the middle, where an ancilla may be, or else at it. They are left out where qubits leave no room. */
    private void drawLetters(String letters, Place middle, double[] qubits) {
        Viewport view = drawing.view();
        double x = view.pixelX(middle.x());
        double y = view.pixelY(middle.y());
        DoubleStream.of(y - CircuitFigure.markRadius(view) - 6, y)
                .filter(at -> IntStream.range(0, qubits.length / 2)
                        .noneMatch(i -> CircuitFigure.crowds(view, x - qubits[2 * i], at - qubits[2 * i + 1])))
                .findFirst()
                .ifPresent(at -> drawing.surface()
                        .text(
                                x,
                                at,
                                letters,
                                Font.centred(10),
                                drawing.palette().faint()));
    }

    /** The letter that most of its qubits have, since an ancilla's may differ; both if there is no such letter. */
    private static String lettersOf(Pauli support) {
        Map<Character, Long> counts = Arrays.stream(support.qubits())
                .mapToObj(support::letter)
                .collect(Collectors.groupingBy(letter -> letter, TreeMap::new, Collectors.counting()));
        long most = Collections.max(counts.values());
        return counts.entrySet().stream()
                .filter(each -> each.getValue() == most)
                .map(each -> each.getKey().toString())
                .collect(Collectors.joining());
    }

    private void draw(List<Place> hull, double size, String letters, double opacity) {
        Palette palette = drawing.palette();
        int colour = letters.equals("X")
                ? palette.xCheck()
                : letters.equals("Z") ? palette.zCheck() : Palette.faded(palette.replaced(), 0.25);
        Place middle = Place.middleOf(hull);
        double[] at = drawing.view()
                .pixels(hull.stream()
                        .flatMapToDouble(each -> DoubleStream.of(
                                middle.x() + size * (each.x() - middle.x()),
                                middle.y() + size * (each.y() - middle.y())))
                        .toArray());
        if (hull.size() > 2) {
            drawing.surface().fill(at, Palette.faded(colour, opacity));
            drawing.surface().stroke(at, true, Pen.solid(palette.faint(), 1).faded(0.45 * opacity));
        } else if (hull.size() == 2) {
            drawing.surface()
                    .stroke(
                            at,
                            false,
                            Pen.solid(colour, drawing.view().size(0.3 * size, 3, 30))
                                    .faded(opacity));
        }
    }

    private static double area(List<Place> hull) {
        return IntStream.range(2, hull.size())
                .mapToDouble(i -> Math.abs(turn(hull.get(0), hull.get(i - 1), hull.get(i))) / 2)
                .sum();
    }

    /** Andrew's monotone chain. */
    private static List<Place> hull(List<Place> places) {
        List<Place> sorted = new ArrayList<>(places.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Place::x).thenComparingDouble(Place::y))
                .toList());
        List<Place> hull = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int start = hull.size();
            for (Place place : sorted) {
                while (hull.size() >= start + 2
                        && turn(hull.get(hull.size() - 2), hull.get(hull.size() - 1), place) <= 1e-9) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(place);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(sorted);
        }
        return hull;
    }

    private static double turn(Place from, Place via, Place to) {
        return (via.x() - from.x()) * (to.y() - from.y()) - (via.y() - from.y()) * (to.x() - from.x());
    }
}
