package hookline.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.circuit.Noise;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.distance.Distance;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the default time limit proves of the Y-basis templates. Run it with {@code mvn test -Dtest=YBasisBenchmark}. */
class YBasisBenchmark {
    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7, 9, 11})
    void bounds(int size) {
        for (Template template : List.of(Template.Y_MEMORY, Template.PREPARE_Y, Template.MEASURE_Y, Template.S)) {
            Channel circuit = Compiled.require(template.at(size), Noise.DEFAULT);
            long start = System.nanoTime();
            Distance distance = Analysis.distanceOf(circuit, Deadline.inSeconds(Options.DEFAULT_SECONDS));
            System.out.printf(
                    Locale.ROOT,
                    "%s, d = %d: %s in %.1f s%n",
                    template,
                    size,
                    distance,
                    (System.nanoTime() - start) / 1e9);
            assertThat(distance.upper()).isEqualTo(size);
        }
    }
}
