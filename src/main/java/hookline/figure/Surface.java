package hookline.figure;

/** Something to draw on, in pixels with y downwards. Colours are ARGB, and points are x and y in turn. */
public interface Surface {
    /** Which part of a text stands at its x. Its y is always its middle. */
    enum Anchor {
        START,
        MIDDLE
    }

    /** How to write a text. */
    record Font(double size, boolean bold, Anchor anchor) {
        public static Font centred(double size) {
            return new Font(size, false, Anchor.MIDDLE);
        }

        public static Font leftAligned(double size) {
            return new Font(size, false, Anchor.START);
        }

        public Font inBold() {
            return new Font(size, true, anchor);
        }
    }

    void fill(double[] polygon, int colour);

    void stroke(double[] points, boolean closed, Pen pen);

    void disc(double x, double y, double radius, int colour);

    void ring(double x, double y, double radius, Pen pen);

    void text(double x, double y, String text, Font font, int colour);

    default void line(double x1, double y1, double x2, double y2, Pen pen) {
        stroke(new double[] {x1, y1, x2, y2}, false, pen);
    }

    /** Many thin lines at once, each as four coordinates. The screen has a much faster way to draw these. */
    default void hairlines(float[] ends, int[] colours, int count) {
        for (int i = 0; i < count; i++) {
            line(ends[4 * i], ends[4 * i + 1], ends[4 * i + 2], ends[4 * i + 3], Pen.solid(colours[i], 1));
        }
    }

    default void rectangle(double x, double y, double width, double height, int colour) {
        fill(new double[] {x, y, x + width, y, x + width, y + height, x, y + height}, colour);
    }

    /** A short label on a disc. */
    default void badge(double x, double y, double radius, String label, int colour, int textColour) {
        disc(x, y, radius + 1.5, textColour);
        disc(x, y, radius, colour);
        text(x, y, label, new Font(radius * (label.length() > 1 ? 1.15 : 1.35), true, Anchor.MIDDLE), textColour);
    }
}
