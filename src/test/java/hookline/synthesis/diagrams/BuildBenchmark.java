package hookline.synthesis.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Letter;
import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.blocks.Diagram;
import hookline.design.compiler.Compiled;
import hookline.fixtures.Diagrams;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Not part of the tests: run it with {@code mvn test -Dtest=BuildBenchmark}. */
class BuildBenchmark {
    @ParameterizedTest
    @CsvSource({"4, 4, 5", "4, 4, 7", "4, 4, 5", "16, 10, 5"})
    void cnots(int pairs, int depth, int distance) {
        com.sun.management.ThreadMXBean threads =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        Proposal<Design> built = Diagrams.build(Diagrams.cnots(pairs, depth), distance, Optional.empty());
        assertThat(built.meetsTarget()).as(built.message()).isTrue();
        System.out.printf(
                Locale.ROOT,
                "%d CNOTs, d = %d: %.1f s, %d MB allocated by the main thread, %d layers%n",
                pairs * depth,
                distance,
                (System.nanoTime() - start) / 1e9,
                (threads.getCurrentThreadAllocatedBytes() - allocated) >> 20,
                built.result().layers());
    }

    @Test
    void randomDiagramsWithYCubes() {
        Map<String, Integer> tally = new TreeMap<>();
        List<String> missed = new ArrayList<>();
        for (int seed = 0; seed < 44; seed++) {
            Diagram diagram = Diagrams.randomWithY(new Random(seed * 104_729L), 4 + seed % 17, seed % 2 == 0);
            Blueprint blueprint = new Blueprint(
                    diagram,
                    seed % 3 == 2 ? 5 : 3,
                    Optional.of(Letter.Y).filter(each -> diagram.pipes().size() % 4 == 0));
            Diagram asBuilt = blueprint.asBuilt();
            if (Builder.lay("", blueprint) instanceof Built.Laid
                    && !asBuilt.yCubes().isEmpty()
                    && asBuilt.cubes().size() <= 24
                    && !CorrelationSurface.of(asBuilt).isEmpty()) {
                Proposal<Design> built = Building.build(Design.empty(), blueprint, 60, OrderSearch.Listener.SILENT);
                YCubesTest.assertHasTheFlowsOfItsTensor(asBuilt, Compiled.require(built.result(), Noise.DEFAULT));
                if (built.meetsTarget()) {
                    tally.merge(
                            "d = " + blueprint.distance() + " in "
                                    + built.result().layers() + " layers",
                            1,
                            Integer::sum);
                } else {
                    missed.add("seed " + seed + ": " + built.message());
                }
            }
        }
        System.out.println(tally);
        assertThat(missed).isEmpty();
    }

    @Test
    void layersOfRandomDiagrams() {
        Map<String, Integer> tally = new TreeMap<>();
        for (int seed = 0; seed < 40; seed++) {
            Diagram diagram = Diagrams.random(new Random(seed), 6 + seed % 25, seed % 2 == 0);
            int distance = seed % 4 < 2 ? 3 : 5;
            if (Builder.lay("", Blueprint.EMPTY.with(diagram)) instanceof Built.Laid
                    && !CorrelationSurface.of(diagram).isEmpty()) {
                Proposal<Design> built = Diagrams.build(diagram, distance, Optional.empty());
                assertThat(built.meetsTarget())
                        .as("seed %d: %s", seed, built.message())
                        .isTrue();
                tally.merge("d = " + distance + " in " + built.result().layers() + " layers", 1, Integer::sum);
            }
        }
        System.out.println(tally);
    }
}
