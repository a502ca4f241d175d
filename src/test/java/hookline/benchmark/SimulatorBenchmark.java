package hookline.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.Program;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.design.parities.Derivation;
import hookline.engine.detectors.ParityTableau;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Why there are two stabilizer simulators. The dense tableau takes any circuit, and could derive a design's parities too; this times
 * that against the whole of the sparse derivation. Run it with {@code mvn test -Dtest=SimulatorBenchmark}.
 */
class SimulatorBenchmark {
    @ParameterizedTest
    @ValueSource(ints = {11, 25})
    void theTableauAgainstTheSparseGroup(int distance) {
        Design design = Template.HADAMARD.at(distance);
        Program program = Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.NONE))
                .program();
        assertThat(ParityTableau.paritiesOf(program)).hasSize(program.detectorCount() + program.observableCount());
        System.out.printf(
                Locale.ROOT,
                "Hadamard d = %d: sparse %.0f ms, tableau %.0f ms%n",
                distance,
                fastest(30, () -> new Derivation(design).detectors(false)),
                fastest(3, () -> ParityTableau.paritiesOf(program)));
    }

    private static double fastest(int runs, Runnable work) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e6;
                })
                .min()
                .orElseThrow();
    }
}
