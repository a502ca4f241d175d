package hookline.decoding;

import java.util.List;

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
}
