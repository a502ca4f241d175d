package hookline.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.circuit.Noise;
import hookline.decoding.matching.MatcherTest;
import hookline.decoding.matching.MatchingGraph;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Not part of the tests: run it with {@code mvn test -Dtest=DecoderBenchmark}. It leaves each error model and its samples in the target folder, for other decoders. */
class DecoderBenchmark {
    @ParameterizedTest
    @CsvSource({"11, 0.001", "17, 0.0005", "11, 0.005"})
    void directSamplesOfAMemory(int distance, double p) {
        Channel channel = Compiled.require(Template.MEMORY.at(distance), Noise.DEFAULT.withProbability(p));
        RateModel model = RateModel.of(channel);
        Shot shot = new Shot(model);
        FaultDraw faults = new FaultDraw(model.probabilities);
        SplittableRandom random = new SplittableRandom(1);
        List<MatchingGraph> graphs =
                model.graphs.stream().map(RateModel.Graph::matching).toList();
        List<List<IntArrayList>> samples = new ArrayList<>();
        StringBuilder hits = new StringBuilder();
        for (int i = 0; i < 10_000; i++) {
            shot.draw(faults, random);
            shot.finish();
            samples.add(IntStream.range(0, graphs.size())
                    .mapToObj(graph -> IntArrayList.from(Bits.of(
                                    Arrays.stream(shot.flippedEdges(graph).toArray())
                                            .mapToObj(graphs.get(graph).edges()::get)
                                            .flatMapToInt(edge -> IntStream.of(edge.first(), edge.second()))
                                            .filter(check -> check >= 0)
                                            .toArray())
                            .toArray()))
                    .toList());
            Bits edges = Bits.of(IntStream.range(0, graphs.size())
                    .flatMap(graph -> Arrays.stream(shot.flippedEdges(graph).toArray())
                            .map(model.graphs.get(graph).edges()::get))
                    .toArray());
            hits.append(model.separation().edges().effect(edges).detectors().stream()
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        TextFiles.write(Path.of("target", "decoding-" + distance + "-" + Words.number(p) + ".hits"), hits.toString());
        TextFiles.write(
                Path.of("target", "decoding-" + distance + "-" + Words.number(p) + ".dem"),
                ErrorModelText.of(Faults.of(channel.circuit()), warning -> {}));
        List<hookline.decoding.matching.Matcher> matchers =
                graphs.stream().map(hookline.decoding.matching.Matcher::new).toList();
        List<ToLongFunction<int[]>> plain =
                graphs.stream().map(MatcherTest::reference).toList();
        double sparse =
                fastest(samples, 8, (graph, checks) -> matchers.get(graph).decode(checks));
        double dense = fastest(
                samples.subList(0, 50), 5, (graph, checks) -> plain.get(graph).applyAsLong(checks.toArray()));
        assertThat(matchers.get(0).weight())
                .isEqualTo(plain.get(0)
                        .applyAsLong(samples.get(samples.size() - 1).get(0).toArray()));
        System.out.printf(
                Locale.ROOT,
                "d = %d, p = %s: %.1f us a sample; Blossom V with distances known, %.0f us%n",
                distance,
                p,
                sparse,
                dense);
    }

    private static double fastest(
            List<List<IntArrayList>> samples, int runs, BiFunction<Integer, IntArrayList, Long> decode) {
        long[] kept = {0};
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    samples.forEach(sample -> IntStream.range(0, sample.size())
                            .forEach(graph -> kept[0] ^= decode.apply(graph, sample.get(graph))));
                    return (System.nanoTime() - start) / 1e3 / samples.size();
                })
                .min()
                .orElseThrow();
    }
}
