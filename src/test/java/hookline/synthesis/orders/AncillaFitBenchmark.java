package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.design.Template;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Not part of the tests: run it with {@code mvn test -Dtest=AncillaFitBenchmark}. */
class AncillaFitBenchmark {
    @Test
    void oneMoreDeadPartDoesNotHelpOnManyClusters() {
        assertThat(IntStream.range(0, 40)
                        .boxed()
                        .flatMap(seed -> AncillaFitTest.betterWithMoreDead(Template.MEMORY.at(5), seed).stream()))
                .isEmpty();
    }
}
