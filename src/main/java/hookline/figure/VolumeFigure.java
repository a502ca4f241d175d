package hookline.figure;

import hookline.base.Words;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a {@link Volume} through one camera, as far as it lies in a range of time. */
record VolumeFigure(Volume volume, Projection projection, Palette palette, int firstRound, int lastRound) {
    /** The room that the stages' names need, right of the picture. */
    static final double AXIS_WIDTH = 96;

    private static final int LONGEST_NAME = 13;
    private static final int MOST_TO_COMPARE = 400;
    private static final double LETTERED_AREA = 2_500;

    static int colourOf(Volume.Kind kind, Palette palette) {
        return switch (kind) {
            case X -> palette.xWall();
            case Z -> palette.zWall();
            case Y_CUBE -> Palette.Y_CUBE;
            case DOMAIN_WALL -> Palette.faded(palette.replaced(), 0.8);
        };
    }

    private boolean shows(Volume.Piece piece) {
        return piece.start() == piece.end()
                ? firstRound <= piece.start() && piece.end() <= lastRound
                : piece.start() < lastRound && piece.end() > firstRound;
    }

    double[] pixels(Volume.Piece piece) {
        double start = Math.max(firstRound, piece.start());
        double end = Math.min(lastRound, piece.end());
        return start == end
                ? projection.floor(piece.left(), piece.top(), piece.right(), piece.bottom(), start)
                : projection.wall(piece.left(), piece.top(), piece.right(), piece.bottom(), start, end);
    }

    private double[] outline(Volume.Face face) {
        double[] at = pixels(face.span());
        return face.triangle() ? new double[] {at[0], at[1], at[2], at[3], at[6], at[7]} : at;
    }

    private double nearness(Volume.Piece piece) {
        return projection.nearness(
                (piece.left() + piece.right()) / 2,
                (piece.top() + piece.bottom()) / 2,
                (piece.start() + piece.end()) / 2);
    }

    private boolean facesViewer(Volume.Face face) {
        Volume.Piece span = face.span();
        return face.kind() == Volume.Kind.DOMAIN_WALL
                || face.outwards()
                                * projection.towardsViewer(
                                        span.left() == span.right() ? 1 : 0,
                                        span.top() == span.bottom() ? 1 : 0,
                                        span.start() == span.end() ? 1 : 0)
                        > 0;
    }

    /** The far side is faint, so that the near side keeps its own colour. Twists behind the near side are veiled by it. */
    void drawSurfaces(Surface surface) {
        Map<Boolean, List<Volume.Face>> sides = volume.faces().stream()
                .filter(face -> shows(face.span()))
                .sorted(Comparator.comparingDouble(face -> nearness(face.span())))
                .collect(Collectors.partitioningBy(this::facesViewer));
        sides.getOrDefault(false, List.of()).forEach(face -> drawFace(surface, face, 0.2));
        drawCorners(surface, line -> 0.55);
        List<Volume.Face> near = sides.getOrDefault(true, List.of());
        // Domain walls come last, since violet behind a yellow wall would be brown.
        near.stream()
                .sorted(Comparator.comparing(face -> face.kind() == Volume.Kind.DOMAIN_WALL))
                .forEach(face -> drawFace(surface, face, 0.55));
        drawCorners(
                surface,
                line -> near.size() < MOST_TO_COMPARE && near.stream().noneMatch(face -> touches(line, face.span()))
                        ? 0.2
                        : 0.9);
        near.stream().filter(face -> face.kind() != Volume.Kind.Y_CUBE).forEach(face -> drawLetter(surface, face));
    }

    private static boolean touches(Volume.Piece line, Volume.Piece face) {
        double x = (line.left() + line.right()) / 2;
        double y = (line.top() + line.bottom()) / 2;
        double time = (line.start() + line.end()) / 2;
        return (x - face.left()) * (x - face.right()) <= 0
                && (y - face.top()) * (y - face.bottom()) <= 0
                && face.start() <= time
                && time <= face.end();
    }

    private void drawFace(Surface surface, Volume.Face face, double opacity) {
        double[] at = outline(face);
        surface.fill(at, Palette.faded(colourOf(face.kind(), palette), opacity));
        surface.stroke(at, true, Pen.solid(palette.faint(), 0.7).faded(opacity));
    }

    /** So that a large face's type does not rest on colour. */
    private void drawLetter(Surface surface, Volume.Face face) {
        double[] at = pixels(face.span());
        if (Math.abs((at[2] - at[0]) * (at[7] - at[1]) - (at[3] - at[1]) * (at[6] - at[0])) > LETTERED_AREA) {
            double middle = face.triangle() ? 0.3 : 0.5;
            DoubleStream.of(middle, middle - 0.12, middle + 0.12, middle - 0.24)
                    .mapToObj(along -> new double[] {at[0] + along * (at[4] - at[0]), at[1] + along * (at[5] - at[1])})
                    .filter(spot ->
                            volume.corners().stream().filter(this::shows).noneMatch(line -> passes(line, spot)))
                    .findFirst()
                    .ifPresent(spot -> surface.text(
                            spot[0],
                            spot[1],
                            face.kind() == Volume.Kind.DOMAIN_WALL
                                    ? "H"
                                    : face.kind().name(),
                            Font.centred(12).inBold(),
                            Palette.faded(palette.ink(), 0.25 + 0.4 * nearness(face.span()))));
        }
    }

    /** Whether a line would run through a letter at this pixel. */
    private boolean passes(Volume.Piece line, double[] spot) {
        double[] at = pixels(line);
        double dx = at[4] - at[0];
        double dy = at[5] - at[1];
        double along = ((spot[0] - at[0]) * dx + (spot[1] - at[1]) * dy) / Math.max(1, dx * dx + dy * dy);
        double nearest = Math.max(0, Math.min(1, along));
        return Math.hypot(at[0] + nearest * dx - spot[0], at[1] + nearest * dy - spot[1]) < 10;
    }

    private void drawCorners(Surface surface, ToDoubleFunction<Volume.Piece> opacity) {
        for (Volume.Piece line : volume.corners()) {
            double[] at = pixels(line);
            if (shows(line)) {
                surface.line(
                        at[0],
                        at[1],
                        at[4],
                        at[5],
                        Pen.solid(palette.ink(), Math.max(1.3, Math.min(2.2, projection.scale() / 12)))
                                .faded(opacity.applyAsDouble(line)));
            }
        }
    }

    /** Only the lower and upper edge of each wall: X solid, Z dashed. */
    void drawOutlines(Surface surface) {
        for (Volume.Face face : volume.faces()) {
            double[] at = pixels(face.span());
            for (int edge = 0; edge < 8 && face.span().start() < face.span().end() && shows(face.span()); edge += 4) {
                surface.line(
                        at[edge],
                        at[edge + 1],
                        at[edge + 2],
                        at[edge + 3],
                        (face.kind() == Volume.Kind.X
                                        ? Pen.solid(palette.accent(), 1.6)
                                        : Pen.dashed(palette.ink(), 1.6))
                                .faded(0.2 + 0.45 * nearness(face.span())));
            }
        }
    }

    /** Beside the corner of the box that is furthest to the right. A name that would lie on another is left out. */
    void drawAxis(Surface surface, Box box) {
        Place corner = Stream.of(
                        new Place(box.left() - 0.5, box.top() - 0.5),
                        new Place(box.right() + 0.5, box.top() - 0.5),
                        new Place(box.left() - 0.5, box.bottom() + 0.5),
                        new Place(box.right() + 0.5, box.bottom() + 0.5))
                .max(Comparator.comparingDouble(at -> projection.x(at.x(), at.y())))
                .orElseThrow();
        double x = projection.x(corner.x(), corner.y()) + 10;
        IntToDoubleFunction height =
                time -> projection.y(corner.x(), corner.y(), Math.max(firstRound, Math.min(lastRound, time)));
        double top = height.applyAsDouble(lastRound) - 14;
        Pen pen = Pen.solid(palette.faint(), 1);
        surface.line(x, height.applyAsDouble(firstRound), x, top, pen);
        surface.fill(new double[] {x - 3.5, top + 2, x + 3.5, top + 2, x, top - 6}, palette.faint());
        Font font = Font.leftAligned(11);
        surface.text(x + 8, top - 2, "time", font, palette.faint());
        List<Double> taken = new ArrayList<>(List.of(top - 2));
        for (Volume.Label stage : volume.stages().stream()
                .sorted(Comparator.comparingInt(each -> each.start() - each.end()))
                .toList()) {
            double y = (height.applyAsDouble(stage.start()) + height.applyAsDouble(stage.end())) / 2;
            if (stage.start() < lastRound && stage.end() > firstRound) {
                IntStream.of(stage.start(), stage.end())
                        .mapToDouble(height)
                        .forEach(tick -> surface.line(x - 3, tick, x + 3, tick, pen));
                String name = Words.oneLine(stage.name());
                if (taken.stream().allMatch(other -> Math.abs(other - y) >= font.size() + 1)) {
                    taken.add(y);
                    surface.text(
                            x + 8,
                            y,
                            name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name,
                            font,
                            palette.ink());
                }
            }
        }
    }
}
