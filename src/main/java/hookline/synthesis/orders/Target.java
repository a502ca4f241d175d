package hookline.synthesis.orders;

import hookline.base.InputException;
import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.annotated.CircuitSource;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import java.util.function.Supplier;

/**
 * The distance that a search aims at. No order of gates can beat the phenomenological distance, and where that is only
 * bounded, its upper bound counts: the lower one sinks with the time that there was to prove it, while orders that reach
 * the upper one have proved it too.
 *
 * @param wanted the distance that was asked for, or else the phenomenological one
 * @param reachable the same, cut down to the phenomenological distance
 * @param explanation why the phenomenological distance is too low, if it is
 */
record Target(int wanted, int reachable, String explanation) {
    static final Noise PHENOMENOLOGICAL = Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL);

    static Target of(Request request, int phenomenological) {
        int wanted = request.distance().orElse(phenomenological);
        return new Target(wanted, Math.min(wanted, phenomenological), "");
    }

    /** {@code why} is asked only if a distance that someone hoped for is out of reach. */
    Target explainedIfBelow(int hopedFor, Supplier<String> why) {
        return reachable < Math.max(wanted, hopedFor) ? new Target(wanted, reachable, why.get()) : this;
    }

    boolean isReachable() {
        return reachable == wanted;
    }

    static void requireExists(Distance distance) {
        if (!distance.exists()) {
            throw new InputException("there is no distance to reach: " + distance.method());
        }
    }

    /** From an analysis under circuit noise if that settles it, and otherwise from the circuit with less noise. */
    static Distance phenomenological(Analysis analysis, Supplier<CircuitSource> lessNoisy, TimeBudget budget) {
        Distance known = analysis.ladder().get(FaultSet.PHENOMENOLOGICAL);
        if (known != null && known.isSettled()) {
            return known;
        }
        Distance found = Analysis.distanceOf(lessNoisy.get(), budget.take(TimeBudget.Share.PHENOMENOLOGICAL_DISTANCE));
        return known != null && known.upper() < found.upper() ? known : found;
    }
}
