package hookline.figure;

import com.carrotsearch.hppc.DoubleArrayList;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.DataPauli;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/** Draws a code's checks and qubits. Small details are left out when they could not be read. */
public record CodeDrawing(Surface surface, Viewport view, Palette palette) {
    private static final double READABLE_SCALE = 26;
    private static final double DETAILED_SCALE = 13;
    private static final int ARC_POINTS = 12;

    /** The empty lattice. */
    public void grid() {
        if (view.scale() < READABLE_SCALE / 1.5) {
            return;
        }
        for (int y = (int) Math.ceil(view.latticeY(0)); view.pixelY(y) < view.height(); y++) {
            for (int x = (int) Math.ceil(view.latticeX(0)); view.pixelX(x) < view.width(); x++) {
                surface.rectangle(view.pixelX(x) - 1, view.pixelY(y) - 1, 2, 2, Palette.faded(palette.faint(), 0.45));
            }
        }
    }

    public void checks(Code code, double opacity) {
        List<Check> shown = visible(code);
        shown.forEach(check -> fill(check, opacity));
        if (view.scale() >= DETAILED_SCALE) {
            shown.forEach(check -> surface.stroke(
                    outline(check), true, Pen.solid(palette.faint(), 1).faded(0.45 * opacity)));
        }
    }

    /** A mixed check is shared out among its corners, each in the colour of its letter. */
    private void fill(Check check, double opacity) {
        if (!check.isMixed()) {
            surface.fill(outline(check), Palette.faded(palette.check(check.basis()), opacity));
            return;
        }
        for (Point qubit : check.qubits()) {
            double[] share = outline(check);
            for (Point other : check.qubits()) {
                share = nearer(share, view.pixels(qubit.x(), qubit.y()), view.pixels(other.x(), other.y()));
            }
            surface.fill(share, Palette.faded(palette.letter(check.letterAt(qubit)), opacity));
        }
    }

    /** The part of a polygon that is at least as near to one point as to another. */
    private static double[] nearer(double[] polygon, double[] own, double[] other) {
        IntToDoubleFunction side = i -> (2 * polygon[i] - own[0] - other[0]) * (own[0] - other[0])
                + (2 * polygon[i + 1] - own[1] - other[1]) * (own[1] - other[1]);
        DoubleArrayList kept = new DoubleArrayList();
        for (int i = 0; i < polygon.length; i += 2) {
            int next = (i + 2) % polygon.length;
            double here = side.applyAsDouble(i);
            double there = side.applyAsDouble(next);
            if (here >= 0) {
                kept.add(polygon[i], polygon[i + 1]);
            }
            if (here * there < 0) {
                double along = here / (here - there);
                kept.add(
                        polygon[i] + along * (polygon[next] - polygon[i]),
                        polygon[i + 1] + along * (polygon[next + 1] - polygon[i + 1]));
            }
        }
        return kept.toArray();
    }

    /**
     * Each check's ancilla, as its letter so that its type does not rest on colour, and the CNOT steps of some. A mixed check has a letter in
     * each corner instead, and "+" for its ancilla's state.
     */
    public void labels(Code code, Predicate<Check> withSteps) {
        if (view.scale() < READABLE_SCALE) {
            return;
        }
        Font letter = Font.centred(view.size(0.15, 7.5, 14)).inBold();
        Font digit = Font.centred(view.size(0.18, 8.5, 16));
        for (Check check : visible(code)) {
            double x = view.pixelX(check.site().x());
            double y = view.pixelY(check.site().y());
            surface.disc(x, y, 0.72 * letter.size(), palette.paper());
            surface.text(x, y, check.isMixed() ? "+" : check.basis().name(), letter, palette.faint());
            boolean steps = withSteps.test(check);
            for (Corner corner : steps || check.isMixed() ? check.order().corners() : List.<Corner>of()) {
                double[] at = view.pixels(stepPlace(check.site(), corner));
                surface.text(
                        at[0],
                        at[1],
                        (check.isMixed() ? check.letter(corner).name() : "")
                                + (steps ? Integer.toString(check.order().step(corner)) : ""),
                        digit,
                        Palette.faded(palette.ink(), 0.8));
            }
        }
    }

    /** Where a corner's step is written, in lattice units. */
    public static double[] stepPlace(Site site, Corner corner) {
        return new double[] {site.i() + 0.25 + 0.5 * corner.dx(), site.j() + 0.25 + 0.5 * corner.dy()};
    }

    public void qubits(Collection<Point> qubits, int colour) {
        for (Point qubit : qubits) {
            if (view.shows(qubit.x(), qubit.y()) && view.scale() >= DETAILED_SCALE / 2) {
                surface.disc(view.pixelX(qubit.x()), view.pixelY(qubit.y()), view.size(0.075, 1.3, 7), colour);
            }
        }
    }

    /** Marks qubits with the basis of their preparation (a disc) or of their measurement (a square). */
    public void bases(Map<Point, Basis> bases, boolean measured) {
        bases.forEach((qubit, basis) -> basis(Place.of(qubit), basis, measured, view.size(0.15, 2, 12)));
    }

    void basis(Place qubit, Basis basis, boolean measured, double radius) {
        double x = view.pixelX(qubit.x());
        double y = view.pixelY(qubit.y());
        if (measured) {
            surface.rectangle(x - radius - 1, y - radius - 1, 2 * radius + 2, 2 * radius + 2, palette.faint());
            surface.rectangle(x - radius, y - radius, 2 * radius, 2 * radius, palette.check(basis));
        } else {
            surface.disc(x, y, radius + 1.3, palette.ink());
            surface.disc(x, y, radius, palette.check(basis));
        }
        if (view.scale() >= READABLE_SCALE) {
            String label = measured ? basis.name() : basis == Basis.X ? "+" : "0";
            surface.text(x, y, label, Font.centred(1.4 * radius).inBold(), palette.ink());
        }
    }

    /** A badge with its letter on each of the Pauli's qubits. */
    public void letters(DataPauli pauli, int colour) {
        pauli.letters().forEach((qubit, letter) -> badge(Place.of(qubit), letter.toString(), colour));
    }

    public void badge(Place place, String label, int colour) {
        badge(place, view.size(0.15, 4, 12), label, colour);
    }

    public void badge(Place place, double radius, String label, int colour) {
        surface.badge(view.pixelX(place.x()), view.pixelY(place.y()), radius, label, colour, palette.paper());
    }

    /** A line through points of the lattice, given as x and y in turn. */
    void path(Pen pen, double... points) {
        surface.stroke(view.pixels(points), false, pen);
    }

    public void ring(Point qubit, double units, Pen pen) {
        surface.ring(view.pixelX(qubit.x()), view.pixelY(qubit.y()), view.size(units, 3, 100 * units), pen);
    }

    /** A small padlock above a check's ancilla. */
    public void lock(Site site) {
        double unit = view.size(0.05, 1, 4);
        double x = view.pixelX(site.x());
        double y = view.pixelY(site.y() - 0.24);
        surface.ring(x, y - 0.8 * unit, 0.8 * unit, Pen.solid(palette.ink(), 0.4 * unit));
        surface.rectangle(x - 1.3 * unit, y - 0.6 * unit, 2.6 * unit, 2 * unit, palette.ink());
    }

    /** A CNOT between two pixels. */
    public void cnot(double controlX, double controlY, double targetX, double targetY) {
        Pen pen = Pen.solid(palette.ink(), view.size(0.025, 1, 2));
        double radius = view.size(0.12, 2, 11);
        surface.line(controlX, controlY, targetX, targetY, pen);
        surface.disc(controlX, controlY, 0.7 * radius, palette.ink());
        surface.disc(targetX, targetY, radius, palette.paper());
        surface.ring(targetX, targetY, radius, pen);
        surface.line(targetX - radius, targetY, targetX + radius, targetY, pen);
        surface.line(targetX, targetY - radius, targetX, targetY + radius, pen);
    }

    public void outline(Check check, Pen pen) {
        surface.stroke(outline(check), true, pen);
    }

    public void selected(Check check) {
        surface.fill(outline(check), Palette.faded(palette.accent(), 0.2));
        outline(check, Pen.solid(palette.accent(), 2));
    }

    /** A rectangle that is being dragged out, with a caption. */
    public void frame(double x1, double y1, double x2, double y2, String caption) {
        double[] corners = view.pixels(x1, y1, x2, y1, x2, y2, x1, y2);
        surface.fill(corners, Palette.faded(palette.accent(), 0.06));
        surface.stroke(corners, true, Pen.dashed(palette.accent(), 1.5));
        surface.text(
                corners[4] + 8, corners[5] + 12, caption, Font.leftAligned(13).inBold(), palette.accent());
    }

    /** A box of qubits, with its size. */
    public void frame(Box box) {
        frame(
                box.left() - 0.2,
                box.top() - 0.2,
                box.right() + 0.2,
                box.bottom() + 0.2,
                box.width() + " × " + box.height());
    }

    /** Tints the square around each qubit, and outlines the whole. */
    public void region(Set<Point> qubits, double opacity, Pen pen) {
        Regions.cover(qubits, point -> false)
                .forEach(box -> surface.rectangle(
                        view.pixelX(box.left() - 0.5),
                        view.pixelY(box.top() - 0.5),
                        view.scale() * box.width(),
                        view.scale() * box.height(),
                        Palette.faded(pen.colour(), opacity)));
        for (Point qubit : qubits) {
            for (Side side : Side.values()) {
                if (!qubits.contains(qubit.plus(side.dx(), side.dy()))) {
                    double x = qubit.x() + side.dx() / 2.0;
                    double y = qubit.y() + side.dy() / 2.0;
                    path(pen, x - side.dy() / 2.0, y - side.dx() / 2.0, x + side.dy() / 2.0, y + side.dx() / 2.0);
                }
            }
        }
    }

    /** Tints a run of sites. */
    public void band(Collection<Site> sites) {
        sites.forEach(site -> surface.rectangle(
                view.pixelX(site.i()),
                view.pixelY(site.j()),
                view.scale(),
                view.scale(),
                Palette.faded(palette.accent(), 0.14)));
    }

    /** The checks alone, or the qubits if there are none. */
    public void thumbnail(Code code) {
        checks(code, 1);
        qubits(code.checks().isEmpty() ? code.qubits() : Set.of(), palette.faint());
    }

    List<Check> visible(Code code) {
        return code.checks().stream()
                .filter(check -> view.shows(check.site().x(), check.site().y()))
                .toList();
    }

    /** A square, a half disc on a straight boundary, and otherwise the shape between the ancilla and its qubits. */
    public double[] outline(Check check) {
        Site site = check.site();
        List<Point> corners = new ArrayList<>(4);
        for (Corner corner : List.of(Corner.NW, Corner.NE, Corner.SE, Corner.SW)) {
            if (check.order().has(corner)) {
                corners.add(site.corner(corner));
            }
        }
        Point first = corners.get(0);
        Point last = corners.get(corners.size() - 1);
        if (corners.size() == 2 && (first.x() == last.x() || first.y() == last.y())) {
            return view.pixels(halfDisc(site, first, last));
        }
        DoubleArrayList points = new DoubleArrayList();
        for (Corner corner : List.of(Corner.NW, Corner.NE, Corner.SE, Corner.SW)) {
            double reach = check.order().has(corner) ? 1 : 0.45;
            points.add(site.x() + reach * (corner.dx() - 0.5), site.y() + reach * (corner.dy() - 0.5));
        }
        return view.pixels(points.toArray());
    }

    private static double[] halfDisc(Site site, Point from, Point to) {
        double midX = (from.x() + to.x()) / 2.0;
        double midY = (from.y() + to.y()) / 2.0;
        double[] points = new double[2 * ARC_POINTS + 2];
        for (int i = 0; i <= ARC_POINTS; i++) {
            double along = Math.cos(Math.PI * i / ARC_POINTS);
            double out = 1.3 * Math.sin(Math.PI * i / ARC_POINTS);
            points[2 * i] = midX + along * (from.x() - midX) + out * (site.x() - midX);
            points[2 * i + 1] = midY + along * (from.y() - midY) + out * (site.y() - midY);
        }
        return points;
    }
}
