package hookline.synthesis.orders;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a search says of its result.
 *
 * @param meetsTarget whether the distance that was asked for is proved, within the limit on layers
 * @param loss the ways in which it is, or may be, worse than the input; empty if none is known
 * @param findings everything else
 */
public record Assessment(boolean meetsTarget, String loss, String findings, Optional<RateChange> rate) {
    public Assessment(boolean meetsTarget, String findings) {
        this(meetsTarget, "", findings, Optional.empty());
    }

    /** A loss comes first. */
    public String message() {
        return joined(loss, findings);
    }

    public Assessment adding(String finding) {
        return new Assessment(meetsTarget, loss, joined(findings, finding), rate);
    }

    Assessment losing(String more) {
        return new Assessment(meetsTarget, joined(more, loss), findings, rate);
    }

    /** {@code growth} says how the circuit grew, if it did. That stands as a loss until the rates clear it. */
    Assessment weighed(Optional<String> growth, Optional<RateChange> change, boolean quoteRate) {
        Assessment rated = new Assessment(meetsTarget, loss, findings, change);
        if (change.filter(RateChange::isRaised).isPresent()) {
            return rated.losing(change.get().warning())
                    .adding(growth.map(how -> how + ".").orElse(""));
        }
        String rates = change.map(RateChange::sentence).orElse("");
        if (growth.isPresent() && change.filter(RateChange::isLowered).isEmpty()) {
            return rated.losing(joined(growth.get() + ", which may raise the logical error rate.", rates));
        }
        return rated.adding(quoteRate || growth.isPresent() ? rates : "");
    }

    private static String joined(String first, String second) {
        return Stream.of(first, second).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }
}
