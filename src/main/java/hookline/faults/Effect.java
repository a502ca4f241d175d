package hookline.faults;

import static java.util.stream.Collectors.joining;

import hookline.algebra.Bits;
import java.util.stream.Stream;

/** What a fault flips. Two faults with the same effect are equivalent. */
public record Effect(Bits detectors, Bits observables) {
    public static final Effect NONE = new Effect(Bits.ZERO, Bits.ZERO);

    public Effect plus(Effect other) {
        return new Effect(detectors.plus(other.detectors), observables.plus(other.observables));
    }

    /** Undetected, and yet an observable flips. */
    public boolean isLogical() {
        return detectors.isZero() && !observables.isZero();
    }

    /** As in a detector error model: "D0 D3 L1". */
    @Override
    public String toString() {
        return Stream.concat(
                        detectors.stream().mapToObj(d -> "D" + d),
                        observables.stream().mapToObj(o -> "L" + o))
                .collect(joining(" "));
    }
}
