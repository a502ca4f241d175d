package hookline.design.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.engine.Analysis;
import hookline.engine.Options;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Not part of the tests: run it with {@code mvn test -Dtest=DeadPartsBenchmark}. */
class DeadPartsBenchmark {
    @Test
    void theDistanceElevenMemoryWithOnePercentDead() {
        Design intact = Template.MEMORY.at(11);
        Random random = new Random(1);
        long start = System.nanoTime();
        List<Analysis> all = IntStream.range(0, 50)
                .mapToObj(seed -> Analysis.of(
                        Compiled.require(
                                intact.withChip(DeadPartsTest.randomChip(intact, 0.01, random)), Noise.DEFAULT),
                        Options.DEFAULT))
                .toList();
        assertThat(all).allMatch(each -> each.distance().isExact());
        System.out.println(
                all.stream().mapToInt(each -> each.distance().lower()).summaryStatistics() + ", phenomenological "
                        + all.stream()
                                .mapToInt(each -> each.solution(FaultSet.PHENOMENOLOGICAL)
                                        .distance()
                                        .lower())
                                .summaryStatistics()
                        + ", " + (System.nanoTime() - start) / 50_000_000 + " ms each");
    }
}
