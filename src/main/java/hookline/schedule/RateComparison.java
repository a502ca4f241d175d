package hookline.schedule;

import hookline.annotated.AnnotatedCircuit;
import hookline.annotated.CircuitSource;
import hookline.channel.Compiled;
import hookline.circuit.Circuit;
import hookline.circuit.FaultSet;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.inference.Inference;
import hookline.rates.Estimate;
import hookline.rates.Estimator;
import hookline.rates.Rate;
import hookline.rates.RateModel;
import hookline.rates.RateRequest;
import hookline.support.Deadline;
import hookline.support.InputException;
import hookline.support.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Samples the rates of a search's input and of its result.
 *
 * <p>A higher distance that costs a layer can lose at one p and win at a lower one. So if the rate is raised, the noise
 * is cut to a quarter until the result wins. The ratio of the two rates is close to a power of p, which places the
 * crossing between the last two samples: ratios of 2 at p = 0.001 and 1/2 at p = 0.00025 put it at p = 0.0005.
 *
 * @param before the circuit, by the factor on its noise; empty if it did not change
 */
record RateComparison(Optional<DoubleFunction<CircuitSource>> before, DoubleFunction<CircuitSource> after) {
    private static final double STEP = 4;
    private static final int MOST_STEPS = 5;
    private static final double PRECISION_OF_A_STEP = 0.1;

    /** Under circuit noise with the design's probabilities, or under its own model if that holds circuit noise. */
    static RateComparison of(Design before, Design after) {
        Noise own = before.settings().noise();
        Noise noise = own.model().holds(FaultSet.CIRCUIT) ? own : own.withModel(NoiseModel.CIRCUIT);
        Function<Design, DoubleFunction<CircuitSource>> noisy =
                design -> factor -> Compiled.require(design, noise.withProbability(factor * noise.probability()));
        return new RateComparison(
                Optional.of(before).filter(each -> !each.equals(after)).map(noisy), noisy.apply(after));
    }

    /** Under the file's own noise, or under added noise if it has none. */
    static RateComparison of(AnnotatedCircuit before, Circuit after) {
        boolean own = before.program().hasNoise();
        Function<Circuit, DoubleFunction<CircuitSource>> noisy = circuit -> factor -> own
                ? Inference.ofCircuit("", circuit.flatMap(each -> List.of(scaled(each, factor))))
                : Inference.ofCircuit("", circuit)
                        .withNoise(Noise.DEFAULT.withProbability(factor * Noise.DEFAULT_PROBABILITY));
        return new RateComparison(Optional.of(noisy.apply(before.circuit())), noisy.apply(after));
    }

    private static Instruction scaled(Instruction instruction, double factor) {
        return instruction.possibleFaults() == 0
                ? instruction
                : instruction.withArguments(Arrays.stream(instruction.arguments())
                        .map(probability -> probability * factor)
                        .toArray());
    }

    /** Empty if the result has no rate, or there is no time. What {@code first} leaves of {@code last} finds the crossing. */
    Optional<RateChange> sample(double precision, Deadline first, Deadline last) {
        return rateOf(after, 1, precision, first.share(before.isPresent() ? 0.5 : 1))
                .map(now -> new RateChange(
                        now.conditions(),
                        before.flatMap(old -> rateOf(old, 1, precision, first)).map(Estimate::rate),
                        now.rate(),
                        OptionalDouble.empty(),
                        1))
                .map(change -> change.isRaised() ? withBreakEven(change, last) : change);
    }

    private RateChange withBreakEven(RateChange raised, Deadline deadline) {
        double worseAt = 1;
        double worseBy = logRatio(raised.after(), raised.before().orElseThrow());
        OptionalDouble breakEven = OptionalDouble.empty();
        for (int step = 1; step <= MOST_STEPS && breakEven.isEmpty() && !deadline.passed(); step++) {
            double factor = Math.pow(STEP, -step);
            Optional<Rate> now = stepOf(after, factor, deadline.share(0.4));
            Optional<Rate> old = stepOf(before.orElseThrow(), factor, deadline.share(0.6));
            if (now.isEmpty() || old.isEmpty()) {
                break;
            }
            double ratio = logRatio(now.get(), old.get());
            if (RateChange.isBelow(now.get(), old.get())) {
                breakEven = OptionalDouble.of(worseAt * Math.pow(factor / worseAt, worseBy / (worseBy - ratio)));
            } else if (RateChange.isBelow(old.get(), now.get())) {
                worseAt = factor;
                worseBy = ratio;
            }
        }
        return new RateChange(raised.conditions(), raised.before(), raised.after(), breakEven, worseAt);
    }

    private static double logRatio(Rate first, Rate second) {
        return Math.log(first.value().orElseThrow() / second.value().orElse(second.high()));
    }

    private static Optional<Rate> stepOf(DoubleFunction<CircuitSource> circuit, double factor, Deadline deadline) {
        return rateOf(circuit, factor, PRECISION_OF_A_STEP, deadline)
                .map(Estimate::rate)
                .filter(rate -> rate.value().isPresent());
    }

    private static Optional<Estimate> rateOf(
            DoubleFunction<CircuitSource> circuit, double factor, double precision, Deadline deadline) {
        try {
            return Workers.within(deadline, () -> {
                RateModel model = RateModel.of(circuit.apply(factor));
                // The estimator ends the batches that it has begun, and must be done before it is cut off.
                RateRequest request = RateRequest.DEFAULT.within(precision, 0.8 * deadline.secondsLeft());
                return Estimator.run(model, request, sofar -> {});
            });
        } catch (InputException invalidOrNotMatchable) {
            return Optional.empty();
        }
    }
}
