package hookline.figure;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.Subsystem;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chip: its outline, its qubits and couplers, its dead parts and the superstabilizers around them. */
public record ChipFigure(CodeDrawing drawing) {
    private static final double DETAILED_SCALE = 13;
    private static final double LINE_HEIGHT = 16;

    /** What lies under a design's checks. A chip with no outline has nothing to show. */
    public void drawBoard(Chip chip) {
        chip.outline().ifPresent(qubits -> {
            drawing.region(qubits, 0.07, Pen.solid(drawing.palette().faint(), 1.5));
            if (drawing.view().scale() >= DETAILED_SCALE) {
                drawCouplers(chip, qubits, 0.3);
                Viewport view = drawing.view();
                double radius = view.size(0.05, 1, 5);
                sitesAround(qubits).forEach(site -> {
                    drawing.surface()
                            .disc(
                                    view.pixelX(site.x()),
                                    view.pixelY(site.y()),
                                    radius,
                                    drawing.palette().paper());
                    drawing.surface()
                            .ring(
                                    view.pixelX(site.x()),
                                    view.pixelY(site.y()),
                                    radius,
                                    Pen.solid(drawing.palette().faint(), 1).faded(0.7));
                });
                drawing.qubits(qubits, Palette.faded(drawing.palette().faint(), 0.5));
            }
        });
    }

    /** What lies on a design's checks, under their labels: the error rates, and which couplers a hexagonal chip has. */
    void drawOverChecks(Design design, int stageIndex, Set<Overlay> overlays) {
        Chip chip = design.settings().chip();
        if (chip.isHexagonal() && drawing.view().scale() >= DETAILED_SCALE) {
            drawCouplers(chip, design.codeAt(stageIndex).qubits(), 0.8);
        }
        if (overlays.contains(Overlay.CHIP)) {
            new ErrorShading(drawing, chip).draw();
        }
    }

    Legend legend(Chip chip, Set<Overlay> overlays) {
        return new Legend()
                .with(
                        chip.outline().isPresent(),
                        "chip's outline",
                        Pen.solid(drawing.palette().faint(), 1.5))
                .with(overlays.contains(Overlay.CHIP) ? new ErrorShading(drawing, chip).legend() : new Legend());
    }

    private Stream<Site> sitesAround(Set<Point> qubits) {
        return qubits.stream()
                .filter(qubit -> drawing.view().shows(qubit.x(), qubit.y()))
                .flatMap(qubit -> qubit.sites().stream())
                .distinct();
    }

    private void drawCouplers(Chip chip, Set<Point> qubits, double opacity) {
        Pen pen = Pen.solid(drawing.palette().faint(), drawing.view().size(0.02, 1, 2))
                .faded(opacity);
        sitesAround(qubits)
                .flatMap(site -> Corner.ALL.stream().map(corner -> new Coupler(site, corner)))
                .filter(coupler ->
                        qubits.contains(coupler.qubit()) && chip.grid().has(coupler))
                .forEach(coupler -> drawing.path(
                        pen,
                        coupler.site().x(),
                        coupler.site().y(),
                        coupler.qubit().x(),
                        coupler.qubit().y()));
    }

    /** What the map says of a part, in a box beside it. */
    public void drawTag(Chip chip, ChipPart part) {
        List<String> lines = part.describe(chip);
        if (lines.isEmpty()) {
            return;
        }
        Viewport view = drawing.view();
        Palette palette = drawing.palette();
        double width = 16 + 7.0 * lines.stream().mapToInt(String::length).max().orElseThrow();
        double height = 8 + LINE_HEIGHT * lines.size();
        double[] at = view.pixels(List.of(part.middle()));
        double left = at[0] + 18 + width < view.width() ? at[0] + 18 : at[0] - 18 - width;
        double top = Math.max(2, at[1] - 14 - height);
        drawing.surface().ring(at[0], at[1], view.size(0.14, 5, 14), Pen.solid(palette.accent(), 2));
        drawing.surface().rectangle(left - 1, top - 1, width + 2, height + 2, palette.faint());
        drawing.surface().rectangle(left, top, width, height, palette.paper());
        for (int i = 0; i < lines.size(); i++) {
            Surface.Font font = i == 0 ? Surface.Font.leftAligned(11.5).inBold() : Surface.Font.leftAligned(12);
            drawing.surface().text(left + 8, top + 4 + LINE_HEIGHT * (i + 0.5), lines.get(i), font, palette.ink());
        }
    }
    /** One outline through all the qubits of each: X solid and Z dashed. */
    void drawSuperstabilizers(List<Subsystem.Product> products) {
        products.forEach(product -> drawSuperstabilizer(
                product.basis(), product.qubits().stream().map(Place::of).toList()));
    }

    void drawSuperstabilizer(Basis basis, Collection<Place> qubits) {
        drawing.surface().stroke(drawing.view().pixels(around(qubits)), true, superstabilizerPen(basis));
    }

    Pen superstabilizerPen(Basis basis) {
        double width = drawing.view().size(0.04, 1.5, 3);
        return basis == Basis.X
                ? Pen.solid(drawing.palette().accent(), width)
                : Pen.dashed(drawing.palette().hazardous(), width);
    }

    /** In the order in which an outline passes them. */
    static List<Place> around(Collection<Place> places) {
        Place middle = Place.middleOf(places);
        return places.stream()
                .sorted(Comparator.comparingDouble(at -> Math.atan2(at.y() - middle.y(), at.x() - middle.x())))
                .toList();
    }

    /** A dead qubit or ancilla is a crossed black disc, and a dead coupler a black bar with a smaller one. */
    void drawDead(Design design, int stageIndex) {
        Chip chip = design.settings().chip();
        Viewport view = drawing.view();
        chip.deadCouplers().forEach(coupler -> {
            List<Place> ends = List.of(Place.of(coupler.site()), Place.of(coupler.qubit()));
            Pen bar = Pen.solid(drawing.palette().ink(), view.size(0.05, 2, 5));
            // It stops short of its qubits, whose marks it would hide.
            Place middle = Place.middleOf(ends);
            List<Place> shortened = ends.stream()
                    .map(end -> new Place((3 * end.x() + 2 * middle.x()) / 5, (3 * end.y() + 2 * middle.y()) / 5))
                    .toList();
            drawing.surface().stroke(view.pixels(shortened), false, bar);
            cross(middle, view.size(0.1, 4, 10));
        });
        Stream.concat(
                        chip.deadQubits().stream().map(Place::of),
                        chip.deadAncillas().stream().map(Place::of))
                .forEach(place -> cross(place, view.size(0.2, 5, 18)));
        design.codeAt(stageIndex).qubits().stream()
                .filter(qubit -> !chip.grid().has(qubit) && view.shows(qubit.x(), qubit.y()))
                .forEach(qubit -> cross(Place.of(qubit), view.size(0.12, 3, 11)));
    }

    private void cross(Place place, double radius) {
        double x = drawing.view().pixelX(place.x());
        double y = drawing.view().pixelY(place.y());
        double arm = 0.42 * radius;
        drawing.surface().disc(x, y, radius + 2, drawing.palette().brazen());
        drawing.surface().disc(x, y, radius, drawing.palette().ink());
        IntStream.of(-1, 1)
                .forEach(slant -> drawing.surface()
                        .line(
                                x - arm,
                                y - slant * arm,
                                x + arm,
                                y + slant * arm,
                                Pen.solid(drawing.palette().paper(), radius / 4)));
    }
}
