package hookline.decoding.matching;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;

public class MatcherTest {
    /** Blossom V on all pairs of flipped detectors. The boundary is one more vertex, which paths may pass. */
    public static ToLongFunction<int[]> reference(MatchingGraph graph) {
        Graph<Integer, DefaultWeightedEdge> plain = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(-1, graph.detectorCount()).forEach(plain::addVertex);
        graph.edges()
                .forEach(edge ->
                        plain.setEdgeWeight(plain.addEdge(edge.first(), edge.second()), graph.roundedWeight(edge)));
        Map<Integer, double[]> distances = new HashMap<>();
        return flipped -> {
            Graph<Integer, DefaultWeightedEdge> pairs = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
            int[] ends = flipped.length % 2 == 0
                    ? flipped
                    : IntStream.concat(Arrays.stream(flipped), IntStream.of(MatchingGraph.BOUNDARY))
                            .toArray();
            Arrays.stream(ends).forEach(pairs::addVertex);
            for (int i = 0; i < ends.length; i++) {
                double[] from = distances.computeIfAbsent(
                        ends[i],
                        end -> IntStream.range(-1, graph.detectorCount())
                                .mapToDouble(new DijkstraShortestPath<>(plain).getPaths(end)::getWeight)
                                .toArray());
                for (int j = 0; j < i; j++) {
                    pairs.setEdgeWeight(pairs.addEdge(ends[i], ends[j]), from[ends[j] + 1]);
                }
            }
            return ends.length == 0
                    ? 0
                    : Math.round(new KolmogorovWeightedPerfectMatching<>(pairs)
                            .getMatching()
                            .getWeight());
        };
    }

    /** A grid with diagonals. Few distinct weights make many ties, and some are zero. */
    private static MatchingGraph grid(Random random, int side, boolean boundary) {
        double[] chances = random.nextBoolean()
                ? new double[] {0.01, 0.01, 0.1, 0.5}
                : random.doubles(50, 1e-4, 0.3).toArray();
        List<MatchingGraph.Edge> edges = new ArrayList<>();
        BiConsumer<Integer, Integer> add = (first, second) -> edges.add(
                new MatchingGraph.Edge(first, second, random.nextInt(4), chances[random.nextInt(chances.length)]));
        for (int detector = 0; detector < side * side; detector++) {
            for (int step : new int[] {1, side, side + 1, side + 1}) {
                if (detector + step < side * side && (step == 1 || random.nextInt(3) > 0)) {
                    add.accept(detector, detector + step);
                }
            }
            if (boundary && detector % (2 * side + 1) == 0) {
                add.accept(detector, MatchingGraph.BOUNDARY);
            }
        }
        return new MatchingGraph(side * side, edges);
    }

    private static int[] syndrome(MatchingGraph graph, IntStream edges) {
        return Bits.of(edges.mapToObj(graph.edges()::get)
                        .flatMapToInt(edge -> IntStream.of(edge.first(), edge.second()))
                        .filter(detector -> detector >= 0)
                        .toArray())
                .toArray();
    }

    @Test
    void itsWeightIsThatOfBlossomVAndItsCorrectionHasThatWeight() {
        Random random = new Random(1);
        for (int round = 0; round < 120; round++) {
            MatchingGraph graph = grid(random, 3 + round % 8, round % 4 > 0);
            Matcher matcher = new Matcher(graph);
            ToLongFunction<int[]> reference = reference(graph);
            for (int shot = 0; shot < 30; shot++) {
                double density = 0.5 * Math.pow(random.nextDouble(), 2);
                int[] flipped = syndrome(
                        graph, IntStream.range(0, graph.edges().size()).filter(edge -> random.nextDouble() < density));
                long observables = matcher.decode(IntArrayList.from(flipped));
                assertThat(matcher.weight())
                        .as("round %d, shot %d", round, shot)
                        .isEqualTo(reference.applyAsLong(flipped));
                Bits correction = matcher.correction();
                assertThat(syndrome(graph, correction.stream())).isEqualTo(flipped);
                assertThat(correction.stream()
                                .mapToLong(edge ->
                                        graph.roundedWeight(graph.edges().get(edge)))
                                .sum())
                        .isEqualTo(matcher.weight());
                assertThat(correction.stream()
                                .mapToLong(edge -> graph.edges().get(edge).observables())
                                .reduce(0, (a, b) -> a ^ b))
                        .isEqualTo(observables);
            }
        }
    }
}
