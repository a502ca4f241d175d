package hookline.synthesis.orders;

import hookline.base.Remedy;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a search says of its result.
 *
 * @param meetsTarget whether the distance that was asked for is proved, within the limit on layers
 * @param loss the ways in which it is, or may be, worse than the input; empty if none is known
 * @param findings everything else
 * @param remedy what the user could try next
 */
public record Assessment(
        boolean meetsTarget, String loss, String findings, Optional<RateChange> rate, Optional<Remedy> remedy) {
    public Assessment(boolean meetsTarget, String findings) {
        this(meetsTarget, "", findings, Optional.empty(), Optional.empty());
    }

    /** A loss comes first. */
    public String message() {
        return joined(loss, findings);
    }

    public Assessment adding(String finding) {
        return new Assessment(meetsTarget, loss, joined(findings, finding), rate, remedy);
    }

    Assessment advising(Remedy next) {
        return new Assessment(meetsTarget, loss, findings, rate, Optional.of(next));
    }

    Assessment losing(String more) {
        return new Assessment(meetsTarget, joined(more, loss), findings, rate, remedy);
    }

    /** {@code growth} says how the circuit grew, if it did. That stands as a loss until the rates clear it. */
    Assessment weighed(Optional<String> growth, Optional<RateChange> change, boolean quoteRate) {
        Assessment rated = new Assessment(meetsTarget, loss, findings, change, remedy);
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
