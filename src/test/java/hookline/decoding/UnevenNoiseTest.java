package hookline.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hookline.app.sources.Import;
import hookline.circuit.Noise;
import hookline.circuit.annotated.CircuitSource;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An interval that is marked reliable must hold, however the probabilities differ. */
@Tag("slow")
class UnevenNoiseTest {
    private record Edge(int detectors, int observable, double probability) {
        String line() {
            return "error(" + probability + ")"
                    + BitSet.valueOf(new long[] {detectors}).stream()
                            .mapToObj(each -> " D" + each)
                            .collect(Collectors.joining())
                    + (observable == 1 ? " L0\n" : "\n");
        }
    }

    private static Rate sampled(CircuitSource source, double precision, long seed) {
        return Estimator.run(
                        RateModel.of(source),
                        new RateRequest(RateRequest.Method.AUTO, precision, 60, seed),
                        sofar -> {})
                .rate();
    }

    private static Rate sampled(List<Edge> edges, long seed) {
        return sampled(
                Import.ofText("model", edges.stream().map(Edge::line).collect(Collectors.joining()))
                        .load(),
                0.1,
                seed);
    }

    /** Every set of edges, decoded by the likeliest set with its syndrome. */
    private static double enumerated(List<Edge> edges) {
        Map<Integer, double[]> bySyndrome = new HashMap<>();
        for (int set = 0; set < 1 << edges.size(); set++) {
            int syndrome = 0;
            int observable = 0;
            double chance = 1;
            for (int i = 0; i < edges.size(); i++) {
                int in = set >> i & 1;
                syndrome ^= in * edges.get(i).detectors();
                observable ^= in * edges.get(i).observable();
                chance *=
                        in == 1 ? edges.get(i).probability() : 1 - edges.get(i).probability();
            }
            double[] sumsAndLargest = bySyndrome.computeIfAbsent(syndrome, key -> new double[4]);
            sumsAndLargest[observable] += chance;
            sumsAndLargest[2 + observable] = Math.max(sumsAndLargest[2 + observable], chance);
        }
        return bySyndrome.values().stream()
                .mapToDouble(each -> each[2] > each[3] ? each[1] : each[0])
                .sum();
    }

    private static double probability(Random random, int decades) {
        return Math.pow(10, -1 - decades * random.nextDouble());
    }

    /** A chain between two boundaries, with shortcuts between any two of its checks or to either boundary. */
    private static List<Edge> randomModel(Random random) {
        int checks = 2 + random.nextInt(7);
        int decades = List.of(1, 4, 13).get(random.nextInt(3));
        double scale = Math.pow(10, -random.nextInt(14 - decades));
        Map<List<Integer>, Edge> edges = new LinkedHashMap<>();
        for (int i = 0, count = checks + 2 + random.nextInt(6); i < count; i++) {
            int from = i <= checks ? i - 1 : random.nextInt(checks + 1) - 1;
            int to = i <= checks ? i : from + 1 + random.nextInt(checks - from);
            edges.putIfAbsent(
                    List.of(from, to),
                    new Edge(
                            (from < 0 ? 0 : 1 << from) | (to == checks ? 0 : 1 << to),
                            from < 0 ? 1 : 0,
                            i <= checks ? scale * probability(random, decades) : probability(random, 13)));
        }
        return List.copyOf(edges.values());
    }

    @Test
    void reliableIntervalsHoldTheEnumeratedRate() {
        int models = Integer.getInteger("models", 120);
        int reliable = 0;
        int holding = 0;
        for (int seed = 0; seed < models; seed++) {
            List<Edge> edges = randomModel(new Random(seed * 7919L));
            double truth = enumerated(edges);
            Rate rate = sampled(edges, seed);
            if (rate.reliable()) {
                assertThat(rate.value().getAsDouble() / truth)
                        .as("seed %d", seed)
                        .isBetween(0.7, 1.4);
                reliable++;
                holding += rate.low() <= truth && truth <= rate.high() ? 1 : 0;
            }
        }

        assertThat(reliable).isEqualTo(models);
        assertThat(holding).isGreaterThanOrEqualTo(models * 9 / 10);
    }

    /** Matching is not the best decoder, so a new fault can help it a little, but not beyond the intervals. */
    @Test
    void addingAFaultDoesNotLowerTheRate() {
        for (int seed = 0; seed < 30; seed++) {
            List<Edge> edges = randomModel(new Random(seed * 104_729L));
            List<Edge> fewer = edges.subList(0, edges.size() - 1);
            if (enumerated(fewer) > 0) {
                assertThat(sampled(edges, seed).high())
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(sampled(fewer, seed).low());
            }
        }
    }

    @Test
    void aRareShortcutDoesNotHideTheLikelyPath() {
        List<Edge> edges =
                new ArrayList<>(List.of(new Edge(1, 1, 0.01), new Edge(32, 0, 0.01), new Edge(33, 0, 1e-12)));
        IntStream.range(0, 5).forEach(check -> edges.add(new Edge(3 << check, 0, 0.01)));
        assertThat(enumerated(edges)).isCloseTo(3.417e-7, within(1e-10));
        assertThat(sampled(edges, 1).value().getAsDouble() / 3.417e-7).isCloseTo(1, within(0.1));
    }

    private static double memory(int distance, double p, double precision) {
        Rate rate =
                sampled(Compiled.require(Template.MEMORY.at(distance), Noise.DEFAULT.withProbability(p)), precision, 1);
        assertThat(rate.reliable()).isTrue();
        assertThat(rate.precision()).isBetween(precision / 5, precision);
        return rate.value().getAsDouble();
    }

    /** The value is from a separate program, which decodes with PyMatching. */
    @Test
    void aRateFarBelowDirectSamplingIsTheKnownOne() {
        assertThat(memory(11, 0.0001, 0.08) / 4.72e-13).isCloseTo(1, within(0.12));
    }

    /** Three faults defeat the distance-5 memory at any low p, also on paths of six edges. */
    @Test
    void theLeadingCoefficientIsTheSameAtAnyLowProbability() {
        assertThat((memory(5, 1e-100, 0.03) / 1e-300) / (memory(5, 1e-4, 0.03) / 1e-12))
                .isCloseTo(1, within(0.08));
    }
}
