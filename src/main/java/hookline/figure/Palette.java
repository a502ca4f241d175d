package hookline.figure;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.engine.hooks.Hook;

/**
 * The colours of one theme. Marks are vermilion, amber, teal and violet, which differ in lightness as well as in hue,
 * and each also has its own kind of line.
 */
public record Palette(
        int paper,
        int ink,
        int faint,
        int xCheck,
        int zCheck,
        int xWall,
        int zWall,
        int brazen,
        int hazardous,
        int configuration,
        int replaced,
        int accent) {
    public static final Palette LIGHT = new Palette(
            0xFFFFFFFF,
            0xFF24292F,
            0xFF6E7781,
            0xFFB6DAFF,
            0xFFFFF1A8,
            0xFF6FB1F7,
            0xFFFFDD57,
            0xFFB3121F,
            0xFFD97400,
            0xFF00846B,
            0xFF6F42C1,
            0xFF0969DA);
    public static final Palette DARK = new Palette(
            0xFF0D1117,
            0xFFE6EDF3,
            0xFF8B949E,
            0xFF1C3F66,
            0xFF574C17,
            0xFF2F6DB5,
            0xFF9C8420,
            0xFFFF6A61,
            0xFFFFC145,
            0xFF3DDCB8,
            0xFFC3A0FF,
            0xFF58A6FF);

    /** Green, as tqec draws it, in both themes. */
    static final int Y_CUBE = 0xFF4DB866;

    public static int faded(int colour, double opacity) {
        return (int) Math.round((colour >>> 24) * opacity) << 24 | (colour & 0xFFFFFF);
    }

    public int check(Basis basis) {
        return basis == Basis.X ? xCheck : zCheck;
    }

    /** Y is green, between the blue of X and the yellow of Z. */
    public int letter(Letter letter) {
        return letter.basis().map(this::check).orElseGet(() -> faded(configuration, 0.35));
    }

    /** Brazen hooks are solid, hazardous ones dotted, and the rest thin dashes. */
    public Pen pen(Hook hook, double width) {
        if (hook.isBrazen()) {
            return Pen.solid(brazen, width);
        }
        return hook.isHazardous() ? Pen.dotted(hazardous, 1.15 * width) : Pen.dashed(faint, 0.6 * width);
    }
}
