package hookline.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** Draws to an image with Java 2D, which needs no display. */
final class PngSurface implements Surface {
    /** Enough for print. */
    private static final int PIXELS_PER_UNIT = 2;

    private final BufferedImage image;
    private final Graphics2D graphics;

    PngSurface(int width, int height) {
        image = new BufferedImage(PIXELS_PER_UNIT * width, PIXELS_PER_UNIT * height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    byte[] finish() {
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void fill(double[] polygon, int colour) {
        use(colour);
        graphics.fill(path(polygon, true));
    }

    @Override
    public void stroke(double[] points, boolean closed, Pen pen) {
        use(pen);
        graphics.draw(path(points, closed));
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        use(colour);
        graphics.fill(circle(x, y, radius));
    }

    @Override
    public void ring(double x, double y, double radius, Pen pen) {
        use(pen);
        graphics.draw(circle(x, y, radius));
    }

    @Override
    public void text(double x, double y, String text, Font font, int colour) {
        use(colour);
        int style = font.bold() ? java.awt.Font.BOLD : java.awt.Font.PLAIN;
        graphics.setFont(new java.awt.Font(java.awt.Font.SANS_SERIF, style, 1).deriveFont((float) font.size()));
        double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
        double left = font.anchor() == Anchor.MIDDLE ? x - width / 2 : x;
        graphics.drawString(text, (float) left, (float) (y + 0.36 * font.size()));
    }

    private void use(int colour) {
        graphics.setColor(new Color(colour, true));
    }

    private void use(Pen pen) {
        use(pen.colour());
        float[] dashes = pen.isSolid() ? null : new float[] {(float) pen.dash(), (float) pen.gap()};
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }

    private static Ellipse2D circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Path2D path(double[] points, boolean closed) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        if (closed) {
            path.closePath();
        }
        return path;
    }
}
