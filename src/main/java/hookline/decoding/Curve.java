package hookline.decoding;

import hookline.base.Deadline;
import hookline.circuit.annotated.CircuitSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/** One circuit's rate at several probabilities of a fault. */
public record Curve(String name, List<Sample> points) {
    /** One probability and its rate. */
    public record Sample(double p, Estimate estimate) {}

    /** What all its points belong to. It must have one. */
    public String conditions() {
        return points.get(0).estimate().conditions().ofCircuit(false);
    }

    public List<String> notes() {
        return points.stream()
                .flatMap(point -> point.estimate().notes().stream())
                .distinct()
                .toList();
    }

    /** Each point gets an equal part of the time that is left. {@code progress} is told the curve so far. */
    public static Curve sweep(
            String name,
            List<Double> probabilities,
            DoubleFunction<CircuitSource> circuitAt,
            RateRequest request,
            Consumer<Curve> progress) {
        Deadline deadline = Deadline.inSeconds(request.seconds());
        List<Sample> points = new ArrayList<>();
        for (double p : probabilities) {
            RateModel model = RateModel.of(circuitAt.apply(p));
            points.add(new Sample(
                    p,
                    Estimator.run(
                            model,
                            request.within(
                                    request.precision(),
                                    deadline.secondsLeft() / (probabilities.size() - points.size())),
                            sofar -> {})));
            progress.accept(new Curve(name, List.copyOf(points)));
        }
        return new Curve(name, List.copyOf(points));
    }
}
