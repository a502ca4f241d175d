package hookline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.report.Reasons;
import hookline.app.sources.Import;
import hookline.base.Deadline;
import hookline.circuit.NoiseModel;
import hookline.design.Template;
import hookline.engine.distance.Distance;
import hookline.engine.faults.Effect;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import hookline.fixtures.BruteForce;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDesigns;
import hookline.fixtures.StimFiles;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Correlated errors, errors that exclude each other and single observables, against brute force. */
@Tag("slow")
class WideAndExclusiveFaultsTest {
    /** A fault that cuts short two chains leaves their four end edges, which are two faults only where sums are faults. */
    @Test
    void aSubsetFromAFileHasOnlyItsOwnSums() {
        IntFunction<List<String>> chain = first -> IntStream.rangeClosed(0, 6)
                .mapToObj(i -> (i == 0 ? "L" + first / 6 : "D" + (first + i - 1)) + (i == 6 ? "" : " D" + (first + i)))
                .toList();
        String parts = Stream.of(chain.apply(0), chain.apply(6), List.of("D0 D5 D6 D11"))
                .flatMap(List::stream)
                .map(edge -> "error(0.01) " + edge + "\n")
                .collect(Collectors.joining());
        String sums = chain.apply(0).stream()
                .flatMap(x -> chain.apply(6).stream().map(z -> "error(0.01) " + x + " " + z + "\n"))
                .collect(Collectors.joining());
        Analysis analysis = Analysis.of(
                StimFiles.text(parts + sums).load(),
                Options.DEFAULT.withSubset(Subset.of(StimFiles.text(parts).load())));
        assertThat(analysis.distance().exact()).hasValue(3);
        assertThat(analysis.subset().distance().exact()).hasValue(5);
    }

    @Test
    void oneWideFaultLeavesTheRestSplitAndCanShortenAString() {
        String plain =
                StimFiles.exported(Template.MEMORY.at(5), NoiseModel.CIRCUIT).text();
        Analysis before = StimFiles.analyze(StimFiles.text(plain));
        for (Map.Entry<String, Integer> each : Map.of("Y6 Y18", 5, "X10 X11 X12 Z3", 4, "Y10 X11 X12 X13 X14", 2)
                .entrySet()) {
            Import text = StimFiles.text(plain.replaceFirst("(?m)^RX ", "E(0.001) " + each.getKey() + "\nRX "));
            Analysis after = StimFiles.analyze(text);
            assertThat(after.hooks().all()).hasSize(before.hooks().all().size() + 1);
            assertThat(after.distance().exact())
                    .as(each.getKey())
                    .isEqualTo(StimFiles.analyze(StimFiles.text(
                                    ErrorModelText.of(Faults.of(text.load().program()), warning -> {})))
                            .distance()
                            .exact());
            assertThat(after.distance().lower()).as(each.getKey()).isEqualTo(each.getValue());
        }
    }

    /** Errors come in chains, of which at most one member strikes. */
    @Test
    void noWitnessHoldsTwoErrorsOfOneChain() {
        Random random = new Random(5);
        int mattered = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<Effect> effects = RandomDesigns.effects(random, 5, 10, 3, 1);
            int[] chain = new int[effects.size()];
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < effects.size(); i++) {
                chain[i] = i > 0 && random.nextBoolean() ? chain[i - 1] : i;
                text.append(chain[i] == i ? "E" : "ELSE_CORRELATED_ERROR")
                        .append("(0.1) ")
                        .append(effects.get(i).toString().replace("D", "X").replace("L0", "X5"))
                        .append('\n');
            }
            text.append("M 0 1 2 3 4 5\nOBSERVABLE_INCLUDE(0) rec[-1]\n");
            IntStream.rangeClosed(2, 6).forEach(back -> text.append("DETECTOR rec[-" + back + "]\n"));
            int least = lightest(
                    effects,
                    Effect::isLogical,
                    chosen -> chosen.stream().map(i -> chain[i]).distinct().count() == chosen.size());
            mattered += least > lightest(effects, Effect::isLogical, chosen -> true) ? 1 : 0;
            Analysis analysis = StimFiles.analyze(StimFiles.text(text.toString()));
            assertThat(least)
                    .as(text.toString())
                    .isBetween(analysis.distance().lower(), analysis.distance().upper());
            assertThat(analysis.witnessFaults().stream().map(fault -> chain[fault.position()]))
                    .doesNotHaveDuplicates();
        }
        assertThat(mattered).isGreaterThan(10);
    }

    @Test
    void eachObservableHasTheDistanceOfItsOwnConfigurations() {
        Random random = new Random(6);
        for (int trial = 0; trial < 150; trial++) {
            List<Effect> effects = RandomDesigns.effects(random, 6, 12, 2 + trial % 2, 3);
            String model = effects.stream()
                    .map(effect -> "error(0.1) " + effect + "\n")
                    .collect(Collectors.joining());
            for (ObservableDistance each :
                    ObservableDistance.all(StimFiles.analyze(StimFiles.text(model)), Deadline.inSeconds(60))) {
                int least = lightest(
                        effects,
                        sum -> sum.isLogical() && sum.observables().contains(each.observable()),
                        chosen -> true);
                assertThat(List.of(each.distance().lower(), each.distance().upper()))
                        .as(model)
                        .containsOnly(least);
            }
        }
    }

    @Test
    void aShortMergeFailsThroughTime() {
        assertThat(ObservableDistance.all(Designs.analyze(Template.XX.at(5, 3)), Deadline.inSeconds(60)))
                .map(Reasons::ofObservable)
                .containsExactlyInAnyOrder(
                        "5, through space", "5, through space", "5, through space", "3, through time");
    }

    private static int lightest(List<Effect> effects, Predicate<Effect> wanted, Predicate<List<Integer>> allowed) {
        return IntStream.range(1, 1 << effects.size())
                .mapToObj(mask -> IntStream.range(0, effects.size())
                        .filter(i -> (mask >> i & 1) == 1)
                        .boxed()
                        .toList())
                .filter(chosen -> wanted.test(
                                BruteForce.sum(chosen.stream().map(effects::get).toList()))
                        && allowed.test(chosen))
                .mapToInt(List::size)
                .min()
                .orElse(Distance.INFINITE);
    }
}
