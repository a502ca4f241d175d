package hookline.ui.paint;

import hookline.figure.Pen;
import hookline.figure.Surface;
import java.util.HashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/** Draws on a JavaFX canvas, and sends hairlines to the pixel layer beneath it. */
final class CanvasSurface implements Surface {
    private static final Map<Font, javafx.scene.text.Font> FONTS = new HashMap<>();

    private final GraphicsContext graphics;
    private final Hairlines hairlines;

    CanvasSurface(GraphicsContext graphics, Hairlines hairlines) {
        this.graphics = graphics;
        this.hairlines = hairlines;
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setTextBaseline(VPos.BASELINE);
    }

    private static Color colour(int argb) {
        return Color.rgb((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0);
    }

    /** Rectangles along the axes are most of a lattice, and take a much faster path than other polygons. */
    private static boolean isUpright(double[] p) {
        return p.length == 8
                && p[1] == p[3]
                && p[2] == p[4]
                && p[5] == p[7]
                && p[6] == p[0]
                && p[0] < p[2]
                && p[1] < p[5];
    }

    @Override
    public void fill(double[] polygon, int colour) {
        graphics.setFill(colour(colour));
        if (isUpright(polygon)) {
            graphics.fillRect(polygon[0], polygon[1], polygon[4] - polygon[0], polygon[5] - polygon[1]);
        } else {
            trace(polygon, true);
            graphics.fill();
        }
    }

    @Override
    public void stroke(double[] points, boolean closed, Pen pen) {
        use(pen);
        if (closed && isUpright(points)) {
            graphics.strokeRect(points[0], points[1], points[4] - points[0], points[5] - points[1]);
        } else if (points.length == 4) {
            graphics.strokeLine(points[0], points[1], points[2], points[3]);
        } else {
            trace(points, closed);
            graphics.stroke();
        }
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void ring(double x, double y, double radius, Pen pen) {
        use(pen);
        graphics.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void text(double x, double y, String text, Font font, int colour) {
        Font rounded = new Font(Math.round(2 * font.size()) / 2.0, font.bold(), font.anchor());
        graphics.setFont(FONTS.computeIfAbsent(
                rounded,
                key -> javafx.scene.text.Font.font(
                        Theme.fontFamily(), key.bold() ? FontWeight.BOLD : FontWeight.NORMAL, key.size())));
        graphics.setTextAlign(font.anchor() == Anchor.MIDDLE ? TextAlignment.CENTER : TextAlignment.LEFT);
        graphics.setFill(colour(colour));
        graphics.fillText(text, x, y + 0.36 * font.size());
    }

    @Override
    public void hairlines(float[] ends, int[] colours, int count) {
        hairlines.draw(ends, colours, count);
    }

    private void use(Pen pen) {
        graphics.setStroke(colour(pen.colour()));
        graphics.setLineWidth(pen.width());
        graphics.setLineDashes(pen.isSolid() ? new double[0] : new double[] {pen.dash(), pen.gap()});
    }

    private void trace(double[] points, boolean closed) {
        graphics.beginPath();
        graphics.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            graphics.lineTo(points[i], points[i + 1]);
        }
        if (closed) {
            graphics.closePath();
        }
    }
}
