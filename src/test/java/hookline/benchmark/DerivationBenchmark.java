package hookline.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.circuit.Noise;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.inference.Inference;
import hookline.circuit.stim.CircuitReader;
import hookline.circuit.stim.StimText;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.OpenedRounds;
import hookline.design.parities.Derivation;
import hookline.engine.detectors.Mending;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times the one derivation from its three starting points. Run it with {@code mvn test -Dtest=DerivationBenchmark}. */
class DerivationBenchmark {
    @ParameterizedTest
    @ValueSource(ints = {11, 25})
    void fromChecksFromGatesAndFromText(int distance) {
        Design checks = Template.MEMORY.at(distance);
        Design oneRound = OpenedRounds.round(checks, 1, 2);
        Design gates = Cycles.unfolded(OpenedRounds.all(checks));
        Channel channel = Compiled.require(checks, Noise.DEFAULT);
        AnnotatedCircuit bare = Inference.ofCircuit(
                "memory", CircuitReader.parse(StimText.of(channel.circuit()).replaceAll("(?m)^\\s*DETECTOR.*$", "")));
        assertThat(Mending.completing(bare).added()).hasSize(channel.program().detectorCount());
        System.out.printf(
                Locale.ROOT,
                "| %d | %.0f ms | %.0f ms | %.0f ms | %.0f ms |%n",
                distance,
                fastest(20, () -> new Derivation(checks).detectors(false)),
                fastest(20, () -> new Derivation(oneRound).detectors(false)),
                fastest(5, () -> new Derivation(gates).detectors(false)),
                fastest(2, () -> Mending.completing(bare)));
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
