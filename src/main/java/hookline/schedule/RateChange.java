package hookline.schedule;

import hookline.channel.Compiled;
import hookline.circuit.FaultSet;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.rates.Estimator;
import hookline.rates.Rate;
import hookline.rates.RateModel;
import hookline.rates.RateRequest;
import hookline.support.Deadline;
import hookline.support.InputException;
import hookline.support.Workers;
import java.util.Optional;

/** What new orders do to the logical error rate, under circuit noise with the design's probabilities. */
final class RateChange {
    private static final double PRECISION = 0.05;

    private RateChange() {}

    /** A sentence with a space before it, or nothing if there is no rate or no time. */
    static String of(Design before, Design after, Deadline deadline) {
        return Workers.within(
                        deadline,
                        () -> rateOf(after, deadline.share(0.4))
                                .map(now -> " The logical error rate is " + now.brief()
                                        + (before.equals(after)
                                                ? ""
                                                : rateOf(before, deadline.share(0.7))
                                                        .map(old -> "; it was " + old.brief())
                                                        .orElse(""))
                                        + ".")
                                .orElse(""))
                .orElse("");
    }

    private static Optional<Rate> rateOf(Design design, Deadline deadline) {
        try {
            RateModel model = RateModel.of(Compiled.require(
                    design,
                    design.settings().noise().model().holds(FaultSet.CIRCUIT)
                            ? design.settings().noise()
                            : design.settings().noise().withModel(NoiseModel.CIRCUIT)));
            return Optional.of(
                    Estimator.run(model, RateRequest.DEFAULT.within(PRECISION, deadline.secondsLeft()), sofar -> {})
                            .rate());
        } catch (InputException invalidOrNotMatchable) {
            return Optional.empty();
        }
    }
}
