package hookline.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.decoding.Estimator;
import hookline.decoding.Rate;
import hookline.decoding.RateModel;
import hookline.decoding.RateRequest;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.file.MapFile;
import hookline.engine.distance.Distance;
import hookline.fixtures.Designs;
import hookline.synthesis.midcycle.MidCycleFitting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures for mid-cycle rounds. Run one with, for example, {@code mvn test -Dtest=MidCycleBenchmark#firstFit}. */
class MidCycleBenchmark {
    private static final Path FOLDER = Path.of("../shared/mid-cycle");
    private static final int ROUNDS = 48;

    private static MidCycleFitting.Fitted fitted(Design design, double seconds) {
        Deadline deadline = Deadline.inSeconds(seconds);
        return MidCycleFitting.improved(design, MidCycleFitting.first(design, deadline), deadline, step -> {});
    }

    private static Design damagedMemory(int distance, double share, int seed) {
        Design design = Template.MEMORY.at(distance);
        return design.withChip(Designs.damagedChip(design.codeAt(1), share, new Random(7919L * seed)));
    }

    /** The table's columns 5 to 7 hold the two distances and the rate per round. */
    @Test
    void theReferenceMaps() throws IOException {
        Assumptions.assumeTrue(Files.exists(FOLDER));
        Map<String, List<String[]>> rows = Files.readAllLines(FOLDER.resolve("results.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(cells -> !cells[7].isEmpty())
                .collect(Collectors.groupingBy(cells -> cells[0], TreeMap::new, Collectors.toList()));
        rows.forEach((map, known) -> {
            Design design = Template.MEMORY
                    .at(map.charAt(1) - '0', ROUNDS)
                    .withChip(MapFile.read(FOLDER.resolve("maps/" + map + ".json"), Chip.Gates.CX)
                            .chip());
            MidCycleFitting.Fitted fitted = fitted(design, 20);
            int distance = known.stream()
                    .mapToInt(cells -> Math.min(Integer.parseInt(cells[5]), Integer.parseInt(cells[6])))
                    .max()
                    .orElseThrow();
            double lowest = known.stream()
                    .mapToDouble(cells -> Double.parseDouble(cells[7]))
                    .min()
                    .orElseThrow();
            Rate rate = Estimator.run(
                            RateModel.of(Designs.channel(fitted.design())),
                            RateRequest.DEFAULT.within(0.05, 20),
                            sofar -> {})
                    .rate();
            System.out.printf(
                    Locale.ROOT,
                    "%s: distance %s against %d, rate %.2f times the lowest, ±%.0f%%%n",
                    map,
                    fitted.distance(),
                    distance,
                    rate.value().orElseThrow() / ROUNDS / lowest,
                    100 * rate.precision());
            assertThat(fitted.distance().lower()).isGreaterThanOrEqualTo(distance);
        });
    }

    @ParameterizedTest
    @CsvSource({"7, 0.03, 25, 3", "15, 0.01, 8, 12"})
    void meanDistance(int distance, double share, int maps, double seconds) {
        List<Integer> distances = IntStream.range(0, maps)
                .mapToObj(seed -> fitted(damagedMemory(distance, share, seed), seconds)
                        .distance()
                        .lower())
                .toList();
        assertThat(distances).allMatch(each -> each > distance / 3);
        System.out.printf(
                Locale.ROOT,
                "d = %d, %.0f%% dead: mean %.2f of %s%n",
                distance,
                100 * share,
                distances.stream().mapToInt(each -> each).average().orElseThrow(),
                distances);
    }

    @Test
    void firstFit() {
        for (int seed = 0; seed < 5; seed++) {
            long start = System.nanoTime();
            Distance distance = MidCycleFitting.first(damagedMemory(11, 0.01, seed), Deadline.inSeconds(60))
                    .distance();
            assertThat(distance.isExact()).isTrue();
            System.out.printf(
                    Locale.ROOT,
                    "d = 11, 1%% dead: distance %s in %.1f s%n",
                    distance,
                    (System.nanoTime() - start) / 1e9);
        }
    }
}
