package hookline.synthesis.placing;

import hookline.decoding.Rate;
import hookline.design.Design;
import hookline.engine.distance.Distance;
import java.util.Optional;

/**
 * A design at one place on its chip.
 *
 * @param alike how many positions have the same parts under the same shape, this one included
 * @param design the one that the distance and the rate belong to
 * @param fitted false if it was only screened: its orders were not searched, and its rate is rough
 * @param rate empty if the time did not suffice, or matching does not apply
 */
public record Tried(
        Position position, int alike, Design design, boolean fitted, Distance distance, Optional<Rate> rate) {
    Tried with(Optional<Rate> sampled) {
        return new Tried(position, alike, design, fitted, distance, sampled);
    }

    /** If no failure was seen, its upper bound. */
    double rateOrWorst() {
        return rate.map(each -> each.value().orElse(each.high())).orElse(Double.POSITIVE_INFINITY);
    }
}
