package hookline.engine.distance.weighted;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.engine.distance.Solution;
import hookline.engine.distance.Walks;
import hookline.engine.distance.bounding.ReducedGraph;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import hookline.engine.faults.ErrorModel;
import hookline.engine.faults.Separation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fault distance with the paper's log-probability weights, and the likeliest logical configuration found.
 *
 * <p>The configuration is made of mechanisms that are single edges. A mechanism that spans several graphs could stand in
 * for any of its parts, so the lower bound gives each edge the least weight of a mechanism that holds it.
 */
public final class Likeliest {
    /** The relative error of a sum of weights. */
    private static final double ROUNDING = 1e-12;

    private final double[] weights;
    private final double lower;
    private final Predicate<Bits> allowed;
    private Bits configuration;

    private Likeliest(
            Separation separation, ErrorModel model, Solution unweighted, Predicate<Bits> allowed, Deadline limit) {
        this.allowed = allowed;
        Edges edges = separation.edges();
        // Across a bridge, a sum can work in both graphs at once, so there it is an edge of its own.
        int[] chosen = separation.bridges().isEmpty()
                ? IntStream.range(0, separation.partCount()).toArray()
                : edges.all();
        Map<Effect, Integer> sums = Arrays.stream(chosen)
                .skip(separation.partCount())
                .boxed()
                .collect(Collectors.toMap(edges::effect, edge -> edge));
        boolean onAGraph = unweighted.graph().isWhole() && sums.isEmpty();
        weights = new double[edges.count()];
        Arrays.fill(weights, Double.POSITIVE_INFINITY);
        double[] least = weights.clone();
        for (ErrorModel.Mechanism mechanism : model.mechanisms()) {
            Integer sum = sums.isEmpty() ? null : sums.get(mechanism.effectIn(edges));
            int[] parts = sum == null ? mechanism.edges().toArray() : new int[] {sum};
            for (int edge : parts) {
                least[edge] = Math.min(least[edge], mechanism.weight());
                weights[edge] = parts.length == 1 ? mechanism.weight() : weights[edge];
            }
        }
        // On a graph the search is quick and exact, so it is not cut short.
        Deadline deadline = onAGraph ? Deadline.inSeconds(Double.MAX_VALUE) : limit;
        Optional<Bits> cycle = new Walks(unweighted.graph(), this::weight)
                .lightestLogicalCycle(0, deadline)
                .map(Walks.Walk::edges)
                .filter(allowed);
        configuration = Stream.concat(cycle.stream(), unweighted.witness().stream())
                .min(Comparator.comparingDouble(this::weight))
                .orElseThrow();
        double byCount =
                unweighted.distance().lower() * Arrays.stream(least).min().orElseThrow();
        double quick = ReducedGraph.raise(byCount, edges, chosen, edge -> least[edge], deadline);
        boolean open = !onAGraph && quick < upper() * (1 - ROUNDING);
        double searched = open
                ? new WeightedClusters(edges, chosen, least, upper(), this::consider, deadline)
                        .least()
                        .orElse(0)
                : 0;
        lower = Math.min(upper(), Math.max(quick, searched));
    }

    /** Empty if there is no logical configuration, or if some weight is negative, which the paper rules out. */
    public static Optional<Likeliest> of(
            Separation separation, Solution unweighted, Predicate<Bits> allowed, Deadline deadline) {
        ErrorModel model = ErrorModel.of(separation);
        boolean defined = unweighted.witness().isPresent()
                && model.mechanisms().stream().allMatch(each -> each.probability() <= 0.5);
        return defined
                ? Optional.of(new Likeliest(separation, model, unweighted, allowed, deadline))
                : Optional.empty();
    }

    private void consider(Bits found) {
        configuration = weight(found) < upper() && allowed.test(found) ? found : configuration;
    }

    public double weight(int edge) {
        return weights[edge];
    }

    private double weight(Bits edges) {
        return edges.stream().mapToDouble(this::weight).sum();
    }

    public double probability(int edge) {
        return 1 / (1 + Math.exp(weights[edge]));
    }

    public Bits configuration() {
        return configuration;
    }

    public double lower() {
        return isExact() ? upper() : lower;
    }

    public double upper() {
        return weight(configuration);
    }

    public boolean isExact() {
        return upper() - lower <= ROUNDING * upper();
    }

    /** "24.31", or an interval that is rounded outwards. */
    @Override
    public String toString() {
        return isExact()
                ? String.format(Locale.ROOT, "%.2f", upper())
                : String.format(
                        Locale.ROOT, "%.2f to %.2f", Math.floor(100 * lower) / 100, Math.ceil(100 * upper()) / 100);
    }
}
