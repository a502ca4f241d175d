package hookline.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hookline.app.sources.Import;
import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Odds;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.faults.Effect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RateTest {
    /** Two graphs with mechanisms that span both, a parallel edge, a triangle and an edge that no check sees. */
    private static final String TWO_GRAPHS = """
  error(0.03) D0 L0
  error(0.05) D0 D1
  error(0.02) D1 D2
  error(0.011) D0 D2
  error(0.04) D2
  error(0.013) D1
  error(0.021) D3 L1
  error(0.06) D3 D4
  error(0.002) D4 L1
  error(0.035) D4
  error(0.01) D0 D1 D3 D4
  error(0.0005) L0
  """;

    private static final String THREE_CLASSES =
            "error(0.02) D0 L0\nerror(0.03) D0 D1\nerror(0.01) D1 D2\nerror(0.025) D2 L1\nerror(0.04) D1 D3\nerror(0.015) D3\nerror(0.012) D2 D3\nerror(0.005) D0 D2\n";

    private static RateModel model(String text) {
        return RateModel.of(Import.ofText("model", text).load());
    }

    private static Estimate estimate(RateModel model, RateRequest.Method method, double precision, long seed) {
        return Estimator.run(model, new RateRequest(method, precision, 60, seed), sofar -> {});
    }

    /** From the text alone: every set of lines, decoded by the likeliest set of narrow edges with its syndrome. */
    private static double exact(String text, Predicate<Bits> wrong) {
        List<Effect> effects = new ArrayList<>();
        List<Double> chances = new ArrayList<>();
        text.lines().forEach(line -> {
            Function<String, Bits> named = letter -> Bits.of(Stream.of(line.split(" "))
                    .filter(word -> word.startsWith(letter))
                    .mapToInt(word -> Integer.parseInt(word.substring(1)))
                    .toArray());
            effects.add(new Effect(named.apply("D"), named.apply("L")));
            chances.add(Double.parseDouble(line.substring(6, line.indexOf(')'))));
        });
        List<Double> marginals = new ArrayList<>(chances);
        for (int wide = 0; wide < effects.size(); wide++) {
            for (int edge = 0;
                    edge < effects.size() && effects.get(wide).detectors().size() > 2;
                    edge++) {
                Effect part = effects.get(edge);
                if (part.detectors().size() == 2
                        && part.observables().isZero()
                        && part.detectors().stream().allMatch(effects.get(wide).detectors()::contains)) {
                    marginals.set(edge, Odds.either(marginals.get(edge), chances.get(wide)));
                }
                marginals.set(wide, 0.0);
            }
        }
        IntFunction<Effect> sum = set -> IntStream.range(0, effects.size())
                .filter(i -> (set >> i & 1) == 1)
                .mapToObj(effects::get)
                .reduce(Effect.NONE, Effect::plus);
        BiFunction<Integer, List<Double>, Double> chance = (set, of) -> IntStream.range(0, of.size())
                .mapToDouble(i -> (set >> i & 1) == 1 ? of.get(i) : 1 - of.get(i))
                .reduce(1, (a, b) -> a * b);
        Map<Bits, Integer> likeliest = new HashMap<>();
        IntStream.range(0, 1 << effects.size())
                .forEach(set -> likeliest.merge(
                        sum.apply(set).detectors(),
                        set,
                        (a, b) -> chance.apply(a, marginals) >= chance.apply(b, marginals) ? a : b));
        return IntStream.range(0, 1 << effects.size())
                .filter(set ->
                        wrong.test(sum.apply(set ^ likeliest.get(sum.apply(set).detectors()))
                                .observables()))
                .mapToDouble(set -> chance.apply(set, chances))
                .sum();
    }

    @ParameterizedTest
    @EnumSource(
            value = RateRequest.Method.class,
            names = {"DIRECT", "PATHS"})
    @Tag("slow")
    void bothMethodsAgreeWithEnumerationAndTheirIntervalsHoldIt(RateRequest.Method method) {
        for (String text : List.of(TWO_GRAPHS, THREE_CLASSES)) {
            RateModel model = model(text);
            double truth = exact(text, flipped -> !flipped.isZero());
            Estimate sharp = estimate(model, method, 0.006, 1);
            assertThat(sharp.method()).isEqualTo(method);
            assertThat(sharp.rate().value().getAsDouble() / truth).isCloseTo(1, within(0.01));
            sharp.byObservable()
                    .forEach((observable, rate) -> assertThat(
                                    rate.value().getAsDouble() / exact(text, flipped -> flipped.contains(observable)))
                            .isCloseTo(1, within(2 * rate.precision())));
            assertThat(IntStream.range(0, 300)
                            .mapToObj(seed -> estimate(model, method, 0.1, seed).rate())
                            .filter(rate -> rate.low() <= truth && truth <= rate.high())
                            .count())
                    .isBetween(273L, 296L);
        }
    }

    @Test
    void aSeedRepeatsAndAnotherDoesNot() {
        RateModel model = RateModel.of(Compiled.require(Template.MEMORY.at(3), Noise.DEFAULT));
        assertThat(estimate(model, RateRequest.Method.AUTO, 0.05, 7))
                .isEqualTo(estimate(model, RateRequest.Method.AUTO, 0.05, 7))
                .isNotEqualTo(estimate(model, RateRequest.Method.AUTO, 0.05, 8));
    }

    @ParameterizedTest
    @CsvSource({
        "MEMORY, 3, 2.117e-3",
        "MEMORY, 7, 4.633e-5",
        "XX, 5, 8.134e-4",
        "HADAMARD, 5, 1.394e-3",
        "CNOT, 3, 1.681e-2"
    })
    @Tag("slow")
    void templatesHaveTheRatesThatStimAndPyMatchingSample(Template template, int distance, double known) {
        assertThat(estimate(
                                        RateModel.of(Compiled.require(template.at(distance), Noise.DEFAULT)),
                                        RateRequest.Method.AUTO,
                                        0.04,
                                        1)
                                .rate()
                                .value()
                                .getAsDouble()
                        / known)
                .isCloseTo(1, within(0.08));
    }

    @Test
    void noFailureGivesABoundAndOneLargeScoreIsUnreliable() {
        Rate none = Estimator.run(
                        RateModel.of(Compiled.require(Template.MEMORY.at(5), Noise.DEFAULT.withProbability(1e-7))),
                        new RateRequest(RateRequest.Method.DIRECT, 0.05, 0, 1),
                        sofar -> {})
                .rate();
        assertThat(none.value()).isEmpty();
        assertThat(none.high()).isBetween(1e-6, 1e-3);
        Tally tally = new Tally();
        IntStream.range(0, 1000).forEach(i -> tally.add(i == 0 ? 1e-6 : 1e-9));
        assertThat(tally.weighed(2000, 1).toString()).contains("unreliable");
    }

    @Test
    void whatDoesNotApplyIsSaid() {
        Estimate ring = estimate(
                model("error(0.1) D0 D1 L0\nerror(0.1) D1 D2\nerror(0.1) D2 D0\n"), RateRequest.Method.PATHS, 0.02, 1);
        assertThat(ring.notes()).singleElement().asString().contains("a logical cycle avoids the boundary");
        assertThat(ring.rate().value().getAsDouble()).isCloseTo(0.028, within(0.001));
        assertThatThrownBy(() -> model("error(0.1) D3 D4\nerror(0.1) D0 D1 D2 L0\n"))
                .hasMessageContainingAll("matching does not apply", "on line 2, which flips D0 D1 D2 L0");
    }

    @Test
    void theBudgetBlamesOnlyWhatIsNoisyAndATypicalFailureIsALogicalString() {
        Channel channel = Compiled.require(
                Template.MEMORY.at(5), new Noise(NoiseModel.CIRCUIT, 0.001, Map.of(Noise.Place.RESET, 0.0), "XYZ"));
        RateModel model = RateModel.of(channel);
        Budget budget = Budget.of(
                        model,
                        estimate(model, RateRequest.Method.PATHS, 0.2, 1),
                        channel.annotated().schedule(),
                        Deadline.inSeconds(60))
                .orElseThrow();
        assertThat(budget.byKind())
                .containsOnlyKeys(
                        Noise.Place.TWO_QUBIT_GATE, Noise.Place.MEASUREMENT, Noise.Place.IDLE, Noise.Place.DATA);
        assertThat(budget.byKind().values().stream().mapToDouble(share -> share).sum())
                .isCloseTo(1, within(1e-9));
        assertThat(budget.typical().faults().size()).isEqualTo(3);
        assertThat(model.separation()
                        .edges()
                        .effect(budget.typical().faults().plus(budget.typical().correction()))
                        .isLogical())
                .isTrue();
    }
}
