package hookline.synthesis.orders;

import hookline.base.Words;
import hookline.decoding.Conditions;
import hookline.decoding.Rate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * What new orders do to the logical error rate.
 *
 * @param before empty if the input is the same, or has no rate
 * @param breakEven the factor on the noise below which a raised rate turns into a lowered one, if it was found
 * @param weakest the least factor on the noise at which the rate was seen to be raised
 */
public record RateChange(
        Conditions conditions, Optional<Rate> before, Rate after, OptionalDouble breakEven, double weakest) {

    /** True only if the two intervals are apart. */
    public boolean isRaised() {
        return before.filter(old -> isBelow(old, after)).isPresent();
    }

    boolean isLowered() {
        return before.filter(old -> isBelow(after, old)).isPresent();
    }

    static boolean isBelow(Rate first, Rate second) {
        return first.reliable() && second.reliable() && first.high() < second.low();
    }

    /** The p below which the new orders have the lower rate. */
    public OptionalDouble paysBelow() {
        return conditions.probability().stream()
                .flatMapToDouble(p -> breakEven.stream().map(factor -> rounded(p * factor)))
                .findFirst();
    }

    String sentence() {
        return "The logical error rate is " + after.brief()
                + before.map(old -> "; it was " + old.brief()).orElse("") + underConditions();
    }

    String warning() {
        return "This raises the logical error rate from " + before.orElseThrow().brief() + " to " + after.brief()
                + underConditions() + " "
                + (breakEven.isPresent()
                        ? "It pays only below about " + strength(breakEven.getAsDouble()) + "."
                        : weakest < 1
                                ? "It was not found to pay, and is still worse at " + strength(weakest) + "."
                                : "The time did not suffice to find a weaker noise at which it pays.");
    }

    private String underConditions() {
        return " (" + conditions.describe() + ")."
                + conditions.noisiness().notes().stream()
                        .map(note -> " " + note)
                        .collect(Collectors.joining());
    }

    private String strength(double factor) {
        return conditions
                .probability()
                .map(p -> "p = " + Words.number(rounded(p * factor)))
                .orElse(Words.number(rounded(factor)) + " times the file's probabilities");
    }

    /** The sampled rates justify no more than two digits. */
    private static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(2)).doubleValue();
    }
}
