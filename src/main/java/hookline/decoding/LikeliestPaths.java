package hookline.decoding;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import hookline.decoding.matching.MatchingGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The likeliest logical path through each edge of a graph, as a list. Each is drawn as often as it fails by itself.
 *
 * <p><b>Idea.</b> The faults on a path, and the rest of that path, have one syndrome and different observables. Any
 * decoder gets one of the two wrong, so the lesser of their probabilities, summed over all such pairs, is a proved floor
 * under the rate. It also shows how much the path matters, which its weight does not.
 *
 * <p><b>Example.</b> A path with the probabilities 0.01, 1e-12 and 0.01 weighs 8e-8, but fails only with about 1e-12.
 */
final class LikeliestPaths implements Paths {
    private static final int MOST_PATHS = 400;
    private static final int MOST_ENUMERATED = 9;

    private final MatchingGraph graph;
    private final List<int[]> paths;

    /** By path, the probability that it fails by itself, or a little less. */
    private final double[] floors;

    LikeliestPaths(Boundaries boundaries) {
        graph = boundaries.graph;
        // An edge that no detector sees is a graph, and a logical path, by itself.
        paths = graph.detectorCount() == 0 ? List.of(new int[] {0}) : throughEachEdge(boundaries);
        floors = paths.stream().mapToDouble(path -> floorOf(path, boundaries)).toArray();
    }

    private static List<int[]> throughEachEdge(Boundaries boundaries) {
        record Way(int edge, int from, int to, double length) {}
        MatchingGraph graph = boundaries.graph;
        List<Boundaries.Distances> classes = IntStream.range(0, boundaries.classCount)
                .mapToObj(each -> boundaries.distancesFrom(each, boundaries::cost))
                .toList();
        // A likeliest path with its ends in different classes leads to one of the two that are nearest.
        List<int[]> nearest = IntStream.range(0, graph.detectorCount())
                .mapToObj(detector -> IntStream.range(0, classes.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                each -> classes.get(each).length()[detector]))
                        .limit(2)
                        .mapToInt(each -> each)
                        .toArray())
                .toList();
        List<Way> ways = new ArrayList<>();
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            MatchingGraph.Edge ends = graph.edges().get(edge);
            boolean inner = boundaries.classOf[edge] == Boundaries.INNER;
            for (int from : nearest.get(ends.first())) {
                for (int to : inner ? nearest.get(ends.second()) : new int[] {boundaries.classOf[edge]}) {
                    if (from != to) {
                        ways.add(new Way(
                                edge,
                                from,
                                to,
                                classes.get(from).length()[ends.first()]
                                        + boundaries.cost(edge)
                                        + (inner ? classes.get(to).length()[ends.second()] : 0)));
                    }
                }
            }
        }
        return ways.stream()
                .sorted(Comparator.comparingDouble(Way::length))
                .map(way -> Bits.of(way.edge())
                        .plus(wayDown(
                                graph,
                                classes.get(way.from()),
                                graph.edges().get(way.edge()).first()))
                        .plus(wayDown(
                                graph,
                                classes.get(way.to()),
                                graph.edges().get(way.edge()).second())))
                .distinct()
                .limit(MOST_PATHS)
                .map(Bits::toArray)
                .toList();
    }

    private static Bits wayDown(MatchingGraph graph, Boundaries.Distances distances, int start) {
        IntArrayList edges = new IntArrayList();
        for (int detector = start; detector != MatchingGraph.BOUNDARY; ) {
            int edge = distances.firstEdge()[detector];
            edges.add(edge);
            detector = graph.edges().get(edge).otherThan(detector);
        }
        return Bits.of(edges.toArray());
    }

    /** Half the path's weight, times the mean of exp(−|excess| / 2) over the ways to divide its edges in two. */
    private static double floorOf(int[] path, Boundaries boundaries) {
        PriorityQueue<Double> weights = new PriorityQueue<>(Comparator.reverseOrder());
        Arrays.stream(path)
                .forEach(edge -> weights.add(boundaries.graph.edges().get(edge).weight()));
        // On a long path, count only the half of the divisions that part the two heaviest edges. They then act as one.
        while (weights.size() > MOST_ENUMERATED) {
            double heaviest = weights.remove();
            weights.add(heaviest - weights.remove());
        }
        double[] excesses = new double[1 << weights.size()];
        int count = 1;
        for (double weight : weights) {
            for (int i = 0; i < count; i++) {
                excesses[count + i] = excesses[i] - weight;
                excesses[i] += weight;
            }
            count *= 2;
        }
        double cost = Arrays.stream(path).mapToDouble(boundaries::cost).sum() + (path.length + 1) * Math.log(2);
        return Arrays.stream(excesses)
                .map(excess -> Math.exp(-cost - Math.abs(excess) / 2))
                .sum();
    }

    boolean isEmpty() {
        return paths.isEmpty();
    }

    /** No decoder fails less often than this. */
    double floor() {
        return Arrays.stream(floors).max().orElse(0);
    }

    double total() {
        return Arrays.stream(floors).sum();
    }

    /** Those that fail at least a tenth as often as the worst. */
    List<int[]> likeliest() {
        double least = floor() / 10;
        return IntStream.range(0, floors.length)
                .filter(i -> floors[i] >= least)
                .mapToObj(paths::get)
                .toList();
    }

    @Override
    public void draw(SplittableRandom random, IntArrayList path) {
        path.add(paths.get(Paths.choose(0, floors.length, i -> floors[i], random)));
    }

    @Override
    public ToDoubleFunction<IntArrayList> likelihoodRatio() {
        double[] ones = new double[graph.edges().size()];
        Arrays.fill(ones, 1);
        double total = total();
        return new LikelihoodRatio(graph, ones, factors -> {
            double sum = 0;
            for (int i = 0; i < floors.length; i++) {
                double product = floors[i] / total;
                for (int edge : paths.get(i)) {
                    product *= factors[edge];
                }
                sum += product;
            }
            return sum;
        });
    }
}
