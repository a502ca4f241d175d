package hookline.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hookline.app.report.Diagnosis;
import hookline.app.sources.Import;
import hookline.base.algebra.Odds;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.annotated.Warning;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.Options;
import hookline.engine.faults.Effect;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import hookline.engine.faults.MatchingModel;
import hookline.engine.faults.Separation;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Faults that are several edges of one graph. */
@Tag("slow")
class SplitFaultsTest {
    private static final String CHAIN = "error(0.1) D0 D1 ^ D2 D3\nerror(0.1) D0 L0\nerror(0.1) D1 D2\nerror(0.1) D3\n";

    private static Estimate estimate(CircuitSource source, double precision) {
        return Estimator.run(
                RateModel.of(source), new RateRequest(RateRequest.Method.AUTO, precision, 60, 1), sofar -> {});
    }

    private static String exported(CircuitSource source, List<String> warnings) {
        return ErrorModelText.of(Faults.of(source.program()), warnings::add);
    }

    private static Map<Effect, Double> edgesOf(CircuitSource source) {
        MatchingModel model = MatchingModel.of(Separation.of(Faults.of(source.program())));
        double[] chances = model.edgeProbabilities();
        return IntStream.range(0, chances.length)
                .filter(edge -> chances[edge] > 0)
                .boxed()
                .collect(Collectors.toMap(model.edges()::effect, edge -> chances[edge]));
    }

    private static List<Warning.Kind> warningsOf(String text) {
        return Diagnosis.thorough(StimFiles.text(text).load(), Options.DEFAULT, bounds -> {}).warnings().stream()
                .map(Warning::kind)
                .toList();
    }

    /** The wide fault and any other fail, and so do the three others together: 0.1 × 0.271 + 0.9 × 0.001. */
    @Test
    void aFaultIsSampledWholeAndDecodedByItsFilesSplit() {
        Estimate found = estimate(StimFiles.text(CHAIN).load(), 0.02);
        assertThat(found.rate().value().getAsDouble()).isCloseTo(0.028, within(0.001));
        assertThat(found.method()).isEqualTo(RateRequest.Method.DIRECT);
        assertThat(String.join(" ", found.notes()))
                .contains("several edges of one graph", "line 1", "no fault makes alone");
    }

    /** PyMatching gives 1.57e-3 with Stim's split. */
    @Test
    void diagonalHooksHaveARateAndTheExportHasTheDecodersGraph() {
        Channel channel = Designs.channel(Designs.with(Orders.OPPOSITE_CORNERS, Template.MEMORY.at(5)));
        assertThat(estimate(channel, 0.06).rate().value().getAsDouble() / 1.567e-3)
                .isCloseTo(1, within(0.12));
        Map<Effect, Double> own = edgesOf(channel);
        Map<Effect, Double> written = new HashMap<>();
        exported(channel, new ArrayList<>())
                .lines()
                .filter(line -> line.startsWith("error"))
                .forEach(line -> Stream.of(line.substring(line.indexOf(')') + 1).split("\\^", -1))
                        .forEach(piece -> written.merge(
                                Effect.parse(piece),
                                Double.parseDouble(line.substring(6, line.indexOf(')'))),
                                Odds::either)));
        assertThat(written.keySet()).isEqualTo(own.keySet()).allMatch(Effect::isNarrow);
        own.forEach((edge, chance) -> assertThat(written.get(edge) / chance).isCloseTo(1, within(1e-9)));
    }

    /** The decoder takes the wide fault for the two edges, and so fails whenever it strikes, but gets no shortcut. */
    @Test
    void aFaultThatKnownEdgesCoverOnlyWithOtherObservablesStillHasARate() {
        CircuitSource model = StimFiles.text(
                        "error(0.01) D0 D1 D2 L0\nerror(0.1) D0 D1\nerror(0.1) D2\nerror(1e-9) D0\n")
                .load();
        assertThat(exported(model, new ArrayList<>())).contains("error(0.01) D0 D1 ^ D2 ^ L0\n");
        assertThat(estimate(model, 0.03).rate().value().getAsDouble()).isCloseTo(0.01, within(0.0005));
    }

    @Test
    void noiseOfYAloneIsSplitIntoPaulisThatNeverStrike() {
        Channel channel =
                Compiled.require(Template.MEMORY.at(3), new Noise(NoiseModel.PHENOMENOLOGICAL, 0.01, Map.of(), "Y"));
        assertThat(edgesOf(channel).keySet()).allMatch(Effect::isNarrow);
        assertThat(estimate(channel, 0.2).rate().value()).isPresent();
    }

    @Test
    void aSplitWithTheObservableOnTheWrongSideIsNamedAndRedone() {
        String model =
                "error(0.01) D0 D1 L0 ^ D2\nerror(0.02) D0 D1\nerror(0.02) D2 L0\nerror(0.02) D0\nerror(0.02) D1 D2\n";
        List<String> warnings = new ArrayList<>();
        assertThat(exported(StimFiles.text(model).load(), warnings)).contains("error(0.01) D0 D1 ^ D2 L0\n");
        assertThat(warnings).singleElement().asString().contains("D0 D1 L0 ^ D2", "line 1");
        assertThat(warningsOf(model)).containsExactly(Warning.Kind.UNSAFE_SPLIT);
        assertThat(warningsOf(model.replace("L0 ^ D2", "^ D2 L0"))).isEmpty();
    }

    @Test
    void theLikelierOfTwoParallelEdgesIsWrittenFirst() {
        String model = "error(0.001) D0 L0\nerror(0.1) D0\n";
        List<String> warnings = new ArrayList<>();
        assertThat(exported(StimFiles.text(model).load(), warnings)).startsWith("error(0.1) D0\nerror(0.001) D0 L0\n");
        assertThat(warnings).singleElement().asString().contains("parallel");
        assertThat(warningsOf(model)).containsExactly(Warning.Kind.PARALLEL_EDGES);
    }

    @Test
    void everyRateOfPyMatchingIsMetOrBeaten() throws IOException {
        Path shared = Path.of("../shared");
        Assumptions.assumeTrue(Files.exists(shared.resolve("reference/decoders.tsv")));
        for (String line : Files.readAllLines(shared.resolve("reference/decoders.tsv"))) {
            String[] row = line.split("\t", -1);
            if (row[2].equals("matching") && row[0].endsWith(".stim")) {
                assertThat(estimate(
                                                Import.ofFile(shared.resolve(row[0]))
                                                        .orElseThrow()
                                                        .load(),
                                                0.1)
                                        .rate()
                                        .low()
                                / Double.parseDouble(row[3]))
                        .as(row[0])
                        .isBetween(0.7, 1.1);
            }
        }
    }
}
