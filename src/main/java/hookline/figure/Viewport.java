package hookline.figure;

import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Where the lattice lies on a surface: the pixels in one lattice unit, the pixel of the origin, and the size. */
public record Viewport(double scale, double originX, double originY, double width, double height) {
    private static final double SMALLEST_SCALE = 1;
    private static final double LARGEST_SCALE = 240;

    /** Shows the box in the middle, with a margin in lattice units around it. */
    public static Viewport fitting(Box box, double margin, double width, double height) {
        double fits = Math.min(width / (box.width() - 1 + 2 * margin), height / (box.height() - 1 + 2 * margin));
        double scale = Math.min(fits, LARGEST_SCALE / 2);
        return new Viewport(
                scale,
                width / 2 - scale * (box.left() + box.right()) / 2,
                height / 2 - scale * (box.top() + box.bottom()) / 2,
                width,
                height);
    }

    public double pixelX(double x) {
        return originX + scale * x;
    }

    public double pixelY(double y) {
        return originY + scale * y;
    }

    public double latticeX(double pixel) {
        return (pixel - originX) / scale;
    }

    public double latticeY(double pixel) {
        return (pixel - originY) / scale;
    }

    /** Lattice points, as x and y in turn, in pixels. */
    public double[] pixels(double... points) {
        double[] pixels = new double[points.length];
        Arrays.setAll(pixels, i -> i % 2 == 0 ? pixelX(points[i]) : pixelY(points[i]));
        return pixels;
    }

    double[] pixels(List<Place> places) {
        return pixels(places.stream()
                .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y()))
                .toArray());
    }

    /** Whether anything within one lattice unit of the point can be seen. */
    public boolean shows(double x, double y) {
        return pixelX(x + 1) > 0 && pixelX(x - 1) < width && pixelY(y + 1) > 0 && pixelY(y - 1) < height;
    }

    public Viewport panned(double dx, double dy) {
        return new Viewport(scale, originX + dx, originY + dy, width, height);
    }

    /** Zooms so that the given pixel stays where it is. */
    public Viewport zoomed(double factor, double x, double y) {
        double zoomed = Math.max(SMALLEST_SCALE, Math.min(LARGEST_SCALE, scale * factor));
        return new Viewport(zoomed, x - zoomed * latticeX(x), y - zoomed * latticeY(y), width, height);
    }

    /** Keeps the same point in the middle. */
    public Viewport resized(double newWidth, double newHeight) {
        return new Viewport(
                scale, originX + (newWidth - width) / 2, originY + (newHeight - height) / 2, newWidth, newHeight);
    }

    /** A size in lattice units, as pixels within limits. */
    public double size(double units, double least, double most) {
        return Math.max(least, Math.min(most, units * scale));
    }
}
