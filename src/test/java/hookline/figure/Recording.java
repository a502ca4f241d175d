package hookline.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A surface that keeps what is drawn on it. */
final class Recording implements Surface {
    /** One lattice unit is 100 pixels, and the origins agree. */
    static final Viewport VIEW = new Viewport(100, 0, 0, 2000, 2000);

    enum Shape {
        FILL,
        LINE,
        OUTLINE,
        DISC,
        RING,
        TEXT
    }

    /** Rounded, so that points can be compared. */
    record Pixel(long x, long y) {
        static Pixel at(double latticeX, double latticeY) {
            return new Pixel(Math.round(VIEW.pixelX(latticeX)), Math.round(VIEW.pixelY(latticeY)));
        }
    }

    record Mark(Shape shape, List<Pixel> points, int colour, double radius, boolean dashed, String text) {
        Pixel at() {
            return points.get(0);
        }

        Pixel middle() {
            return new Pixel(
                    Math.round(points.stream().mapToLong(Pixel::x).average().orElseThrow()),
                    Math.round(points.stream().mapToLong(Pixel::y).average().orElseThrow()));
        }
    }

    private final List<Mark> marks = new ArrayList<>();

    static Recording of(Consumer<Surface> content) {
        Recording recording = new Recording();
        content.accept(recording);
        return recording;
    }

    static Recording onLattice(Consumer<CodeDrawing> content) {
        return of(surface -> content.accept(new CodeDrawing(surface, VIEW, Palette.LIGHT)));
    }

    List<Mark> all() {
        return marks;
    }

    List<Mark> all(Shape shape) {
        return marks.stream().filter(mark -> mark.shape() == shape).toList();
    }

    /** However faded the colour is. */
    List<Mark> all(Shape shape, int colour) {
        return all(shape).stream()
                .filter(mark -> (mark.colour() & 0xFFFFFF) == (colour & 0xFFFFFF))
                .toList();
    }

    List<String> texts() {
        return all(Shape.TEXT).stream().map(Mark::text).toList();
    }

    List<Pixel> placesOf(String text) {
        return all(Shape.TEXT).stream()
                .filter(mark -> mark.text().equals(text))
                .map(Mark::at)
                .toList();
    }

    private void add(Shape shape, int colour, double radius, boolean dashed, String text, double... points) {
        long[] rounded = Arrays.stream(points).mapToLong(Math::round).toArray();
        List<Pixel> pixels = IntStream.range(0, rounded.length / 2)
                .mapToObj(i -> new Pixel(rounded[2 * i], rounded[2 * i + 1]))
                .toList();
        marks.add(new Mark(shape, pixels, colour, radius, dashed, text));
    }

    @Override
    public void fill(double[] polygon, int colour) {
        add(Shape.FILL, colour, 0, false, "", polygon);
    }

    @Override
    public void stroke(double[] points, boolean closed, Pen pen) {
        add(closed ? Shape.OUTLINE : Shape.LINE, pen.colour(), 0, !pen.isSolid(), "", points);
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        add(Shape.DISC, colour, radius, false, "", x, y);
    }

    @Override
    public void ring(double x, double y, double radius, Pen pen) {
        add(Shape.RING, pen.colour(), radius, !pen.isSolid(), "", x, y);
    }

    @Override
    public void text(double x, double y, String text, Font font, int colour) {
        add(Shape.TEXT, colour, 0, false, text, x, y);
    }
}
