package hookline.synthesis.orders;

import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.Workers;
import hookline.circuit.Circuit;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.inference.Inference;
import hookline.decoding.Estimate;
import hookline.decoding.Estimator;
import hookline.decoding.Rate;
import hookline.decoding.RateModel;
import hookline.decoding.RateRequest;
import hookline.design.Design;
import hookline.design.compiler.Compiled;
import hookline.synthesis.orders.TimeBudget.Share;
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
 * is cut to a quarter until the result wins. The two samples on either side of the crossing are then brought closer,
 * and between them the ratio of the rates is taken for a power of p: ratios of 1.25 at p = 0.0004 and 0.8 at
 * p = 0.0001 put the crossing at p = 0.0002.
 *
 * @param before the circuit, by the factor on its noise; empty if it did not change
 */
record RateComparison(Optional<DoubleFunction<CircuitSource>> before, DoubleFunction<CircuitSource> after) {
    private static final double STEP = 4;
    private static final int MOST_STEPS = 5;
    private static final int HALVINGS = 2;
    private static final double PRECISION_OF_A_STEP = 0.07;

    /** The two rates at one factor on the noise. */
    private record Sample(double factor, Rate before, Rate after) {
        double logRatio() {
            return Math.log(after.value().orElseThrow() / before.value().orElse(before.high()));
        }
    }

    /** Under circuit noise with the design's probabilities, or under its own model if that holds circuit noise. */
    static RateComparison of(Design before, Design after) {
        Noise noise = before.settings().noise().withCircuitFaults();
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
        return atGivenNoise(precision, first).map(change -> change.isRaised() ? withBreakEven(change, last) : change);
    }

    Optional<RateChange> atGivenNoise(double precision, Deadline first) {
        return rateOf(after, 1, precision, before.isPresent() ? Share.ONE_OF_TWO_RATES.of(first) : first)
                .map(now -> new RateChange(
                        now.conditions(),
                        before.flatMap(old -> rateOf(old, 1, precision, first)).map(Estimate::rate),
                        now.rate(),
                        OptionalDouble.empty(),
                        1));
    }

    private RateChange withBreakEven(RateChange raised, Deadline deadline) {
        Sample worse = new Sample(1, raised.before().orElseThrow(), raised.after());
        Optional<Sample> better = Optional.empty();
        double weakest = 1;
        boolean wins = false;
        for (int step = 1; step <= MOST_STEPS && !wins; step++) {
            Optional<Sample> next = sampleAt(Math.pow(STEP, -step), deadline);
            if (next.isEmpty()) {
                break;
            }
            Sample sample = next.get();
            wins = RateChange.isBelow(sample.after(), sample.before());
            weakest = RateChange.isBelow(sample.before(), sample.after()) ? sample.factor() : weakest;
            if (sample.logRatio() >= 0) {
                worse = sample;
                better = Optional.empty();
            } else if (better.isEmpty()) {
                better = next;
            }
        }
        OptionalDouble breakEven = wins
                ? OptionalDouble.of(crossing(worse, better.orElseThrow(), HALVINGS, deadline))
                : OptionalDouble.empty();
        return new RateChange(raised.conditions(), raised.before(), raised.after(), breakEven, weakest);
    }

    /** Near the threshold the ratio is no power of p, so a wide bracket would misplace the crossing. */
    private double crossing(Sample worse, Sample better, int halvings, Deadline deadline) {
        Optional<Sample> middle =
                halvings == 0 ? Optional.empty() : sampleAt(Math.sqrt(worse.factor() * better.factor()), deadline);
        if (middle.isPresent()) {
            return middle.get().logRatio() >= 0
                    ? crossing(middle.get(), better, halvings - 1, deadline)
                    : crossing(worse, middle.get(), halvings - 1, deadline);
        }
        return worse.factor()
                * Math.pow(better.factor() / worse.factor(), worse.logRatio() / (worse.logRatio() - better.logRatio()));
    }

    private Optional<Sample> sampleAt(double factor, Deadline deadline) {
        return stepOf(after, factor, Share.FIRST_RATE_AT_WEAKER_NOISE.of(deadline))
                .flatMap(now -> stepOf(before.orElseThrow(), factor, Share.ONE_OF_TWO_RATES.of(deadline))
                        .map(old -> new Sample(factor, old, now)));
    }

    private static Optional<Rate> stepOf(DoubleFunction<CircuitSource> circuit, double factor, Deadline deadline) {
        return rateOf(circuit, factor, PRECISION_OF_A_STEP, deadline)
                .map(Estimate::rate)
                .filter(rate -> rate.reliable() && rate.precision() <= 2 * PRECISION_OF_A_STEP);
    }

    private static Optional<Estimate> rateOf(
            DoubleFunction<CircuitSource> circuit, double factor, double precision, Deadline deadline) {
        try {
            return Workers.within(deadline, () -> {
                RateModel model = RateModel.of(circuit.apply(factor));
                // The estimator ends the batches that it has begun, and must be done before it is cut off.
                RateRequest request = RateRequest.DEFAULT.within(
                        precision, Share.SAMPLING_BEFORE_CUTOFF.of(deadline).secondsLeft());
                return Estimator.run(model, request, sofar -> {});
            });
        } catch (InputException invalidOrNotMatchable) {
            return Optional.empty();
        }
    }
}
