package hookline.decoding;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** A probability with its 95% interval.
 * @param value empty if no failure was seen, when only the upper end means anything
 * @param reliable false if a few samples carry the estimate, or likely failures were missed, so that the interval may be too narrow */
public record Rate(OptionalDouble value, double low, double high, boolean reliable) {
    Rate unreliable() {
        return new Rate(value, low, high, false);
    }

    /** The larger half of the interval, as a part of the value. */
    public double precision() {
        return value.isEmpty() ? Double.POSITIVE_INFINITY : high / value.getAsDouble() - 1;
    }

    /** "3.5e-4". */
    public static String number(double value) {
        return String.format(Locale.ROOT, "%.2e", value).replaceFirst("e\\+?(-?)0?", "e$1");
    }

    /** "3.46e-4 ± 5%", or with its ends where those are far apart. */
    public String brief() {
        return precision() > 0.3 || !reliable
                ? toString()
                : number(value.getAsDouble()) + " ± " + (int) Math.ceil(100 * precision()) + "%";
    }

    /** What a change did, if the intervals can tell. */
    public Optional<String> comparedWith(Rate before) {
        if (!reliable
                || !before.reliable
                || value.isEmpty()
                || before.value.isEmpty()
                || (low <= before.high && before.low <= high)) {
            return Optional.empty();
        }
        double ratio = value.getAsDouble() / before.value.getAsDouble();
        return Optional.of(String.format(
                Locale.ROOT, "%s %,.1f×", ratio > 1 ? "raised it" : "cut it", Math.max(ratio, 1 / ratio)));
    }

    @Override
    public String toString() {
        return value.isEmpty()
                ? "below " + number(high)
                : number(value.getAsDouble()) + " (" + number(low) + " to " + number(high)
                        + (reliable ? ")" : "; unreliable)");
    }
}
