package hookline.figure;

/** A line's colour and width, and the length of its dashes and gaps. With no gap it is solid. Ends are round. */
public record Pen(int colour, double width, double dash, double gap) {
    public static Pen solid(int colour, double width) {
        return new Pen(colour, width, 0, 0);
    }

    public static Pen dotted(int colour, double width) {
        return new Pen(colour, width, 0.3 * width, 1.8 * width);
    }

    public static Pen dashed(int colour, double width) {
        return new Pen(colour, width, 2 * width, 2 * width);
    }

    public boolean isSolid() {
        return gap == 0;
    }

    public Pen faded(double opacity) {
        return new Pen(Palette.faded(colour, opacity), width, dash, gap);
    }
}
