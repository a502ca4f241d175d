package hookline.engine.distance.weighted;

import hookline.base.algebra.Bits;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A logical configuration, split so that a minimum-weight decoder fails when only {@code enough} happens.
 *
 * <p>The rest has the same syndrome and weighs less than half the distance. A correction that is at least as light
 * therefore differs from the rest by less than the distance, so it completes the logical configuration just as the rest does.
 */
public record DecoderDefeat(Bits enough, Bits rest) {
    private static final double ROUNDING = 1e-9;

    /** Edges are kept for the rest from the end of the list, for as long as they fit. */
    public static DecoderDefeat of(List<Integer> configuration, IntToDoubleFunction weight, double distanceAtLeast) {
        Bits rest = Bits.ZERO;
        double room = distanceAtLeast / 2 - ROUNDING;
        for (int i = configuration.size() - 1; i >= 0; i--) {
            int edge = configuration.get(i);
            if (weight.applyAsDouble(edge) < room) {
                room -= weight.applyAsDouble(edge);
                rest = rest.plus(Bits.of(edge));
            }
        }
        return new DecoderDefeat(
                Bits.of(configuration.stream().mapToInt(edge -> edge)).plus(rest), rest);
    }
}
