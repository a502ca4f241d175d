package hookline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.TextFiles;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HooklineTest {
    private static final Duration LIMIT = Duration.ofSeconds(60);

    @Test
    void aScriptBuildsADiagramAndEstimatesItsRate(@TempDir Path folder) {
        Scheduled built = Hookline.build(Path.of("samples/cnot.bgraph"), 3, LIMIT);
        assertThat(built.meetsTarget()).isTrue();
        TextFiles.write(folder.resolve("cnot.hookline"), built.text());
        ErrorRate rate = Hookline.rate(folder.resolve("cnot.hookline"), 0.05, LIMIT, 1);
        assertThat(rate.rate().getAsDouble())
                .isStrictlyBetween(rate.low(), rate.high())
                .isBetween(0.01, 0.03);
        assertThat(rate.toJson()).contains("\"byObservable\"");
        assertThatThrownBy(() -> Hookline.build(Path.of("samples/cnot.bgraph"), 4, LIMIT))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("odd distance");
    }

    @Test
    void aScriptRepairsACircuit(@TempDir Path folder) {
        Path file = folder.resolve("memory.stim");
        TextFiles.write(file, Hookline.toStim(Path.of("samples/memory-bad-orders.hookline")));
        TextFiles.write(file, Hookline.repair(file, LIMIT).text());
        assertThat(Hookline.analyze(file, LIMIT).distance()).hasValue(5);
    }
}
