package hookline.figure;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.design.Chip;
import hookline.design.Subsystem;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chip's dead parts, and the superstabilizers around them. */
record ChipFigure(CodeDrawing drawing) {
    /** One outline through all the qubits of each: X solid and Z dashed. */
    void drawSuperstabilizers(List<Subsystem.Product> products) {
        for (Subsystem.Product product : products) {
            Place middle =
                    Place.middleOf(product.qubits().stream().map(Place::of).toList());
            List<Place> around = product.qubits().stream()
                    .map(Place::of)
                    .sorted(Comparator.comparingDouble(at -> Math.atan2(at.y() - middle.y(), at.x() - middle.x())))
                    .toList();
            double[] outline = drawing.view().pixels(around);
            double width = drawing.view().size(0.04, 1.5, 3);

            drawing.surface()
                    .stroke(
                            outline,
                            true,
                            product.basis() == Basis.X
                                    ? Pen.solid(drawing.palette().accent(), width)
                                    : Pen.dashed(drawing.palette().hazardous(), width));
        }
    }

    /** A dead qubit or ancilla is a crossed black disc, and a dead coupler a black bar with a smaller one. */
    void drawDead(Chip chip) {
        Viewport view = drawing.view();
        chip.deadCouplers().forEach(coupler -> {
            List<Place> ends = List.of(Place.of(coupler.site()), Place.of(coupler.qubit()));
            Pen bar = Pen.solid(drawing.palette().ink(), view.size(0.05, 2, 5));
            drawing.surface().stroke(view.pixels(ends), false, bar);
            cross(Place.middleOf(ends), view.size(0.12, 4, 11));
        });
        Stream.concat(
                        chip.deadQubits().stream().map(Place::of),
                        chip.deadAncillas().stream().map(Place::of))
                .forEach(place -> cross(place, view.size(0.2, 5, 18)));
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
