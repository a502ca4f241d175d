package hookline.figure;

import static java.util.stream.Collectors.joining;

import hookline.base.Words;
import java.util.Arrays;

/** Draws to SVG text. */
final class SvgSurface implements Surface {
    private final StringBuilder svg = new StringBuilder();

    SvgSurface(int width, int height, String title) {
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"")
                .append(attribute("width", width) + attribute("height", height))
                .append(" viewBox=\"0 0 " + width + " " + height + "\"")
                .append(
                        " font-family=\"Inter, Helvetica, Arial, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n")
                .append("<title>" + escaped(title) + "</title>\n");
    }

    String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public void fill(double[] polygon, int colour) {
        svg.append("<polygon" + points(polygon) + paint("fill", colour) + "/>\n");
    }

    @Override
    public void stroke(double[] points, boolean closed, Pen pen) {
        svg.append((closed ? "<polygon" : "<polyline") + points(points) + pen(pen) + "/>\n");
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        svg.append(circle(x, y, radius) + paint("fill", colour) + "/>\n");
    }

    @Override
    public void ring(double x, double y, double radius, Pen pen) {
        svg.append(circle(x, y, radius) + pen(pen) + "/>\n");
    }

    @Override
    public void text(double x, double y, String text, Font font, int colour) {
        svg.append("<text" + attribute("x", x) + attribute("y", y + 0.36 * font.size())
                        + attribute("font-size", font.size()))
                .append(font.bold() ? " font-weight=\"bold\"" : "")
                .append(font.anchor() == Anchor.MIDDLE ? " text-anchor=\"middle\"" : "")
                .append(paint("fill", colour) + ">" + escaped(text) + "</text>\n");
    }

    private static String circle(double x, double y, double radius) {
        return "<circle" + attribute("cx", x) + attribute("cy", y) + attribute("r", radius);
    }

    private static String points(double[] points) {
        return Arrays.stream(points).mapToObj(SvgSurface::number).collect(joining(" ", " points=\"", "\""));
    }

    private static String pen(Pen pen) {
        String dashes =
                pen.isSolid() ? "" : " stroke-dasharray=\"" + number(pen.dash()) + " " + number(pen.gap()) + "\"";
        return " fill=\"none\"" + paint("stroke", pen.colour()) + attribute("stroke-width", pen.width()) + dashes;
    }

    private static String paint(String name, int colour) {
        String opacity = colour >>> 24 == 0xFF ? "" : attribute(name + "-opacity", (colour >>> 24) / 255.0);
        return " " + name + "=\"#" + Integer.toHexString(colour | 0xFF000000).substring(2) + "\"" + opacity;
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String number(double value) {
        return Words.number(Math.round(100 * value) / 100.0);
    }

    private static String escaped(String text) {
        return Words.oneLine(text)
                .replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
