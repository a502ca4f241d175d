package hookline.app;

import hookline.app.sources.Source;
import hookline.base.Deadline;
import hookline.circuit.annotated.CircuitSource;
import hookline.decoding.Curve;
import hookline.decoding.Estimate;
import hookline.decoding.Estimator;
import hookline.decoding.RateModel;
import hookline.decoding.RateRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The logical error rates of sources. */
public final class Rates {
    private Rates() {}

    /** Under its own noise. {@code progress} is told each estimate on the way. */
    public static Estimate of(CircuitSource circuit, RateRequest request, Consumer<Estimate> progress) {
        return Estimator.run(RateModel.of(circuit), request, progress);
    }

    /** Each point gets an equal part of the time that is left. {@code progress} is told the curve so far. */
    public static Curve sweep(
            String name, Source source, List<Double> probabilities, RateRequest request, Consumer<Curve> progress) {
        Deadline deadline = Deadline.inSeconds(request.seconds());
        List<Curve.Sample> points = new ArrayList<>();
        for (double p : probabilities) {
            RateModel model = RateModel.of(source.withProbability(p).load());
            RateRequest share = request.within(
                    request.precision(), deadline.secondsLeft() / (probabilities.size() - points.size()));
            points.add(new Curve.Sample(p, Estimator.run(model, share, sofar -> {})));
            progress.accept(new Curve(name, List.copyOf(points)));
        }
        return new Curve(name, List.copyOf(points));
    }
}
