package hookline.engine.faults;

import static java.util.stream.Collectors.joining;

import hookline.base.algebra.Bits;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a fault flips. Two faults with the same effect are equivalent. */
public record Effect(Bits detectors, Bits observables) {
    public static final Effect NONE = new Effect(Bits.ZERO, Bits.ZERO);

    /** The inverse of {@link #toString()}. */
    public static Effect parse(String text) {
        Function<String, Bits> named = letter -> Bits.of(Stream.of(text.split(" "))
                .filter(word -> word.startsWith(letter))
                .mapToInt(word -> Integer.parseInt(word.substring(1))));
        return new Effect(named.apply("D"), named.apply("L"));
    }

    /** Whether it is an edge that a matching decoder can hold. */
    public boolean isNarrow() {
        return detectors.size() <= 2;
    }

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
