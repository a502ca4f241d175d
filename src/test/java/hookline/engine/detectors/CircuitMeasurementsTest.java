package hookline.engine.detectors;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.TextFiles;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Program;
import hookline.circuit.inference.Inference;
import hookline.circuit.stim.CircuitReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitMeasurementsTest {
    private static final List<String> LINES = List.of(
            "H a",
            "S a",
            "R a",
            "RX a",
            "M a",
            "MX a",
            "MY a",
            "MR a",
            "MRX a b",
            "M a b",
            "CX a b",
            "CZ a b",
            "ISWAP a b",
            "MZZ a b",
            "MPP Xa*Yb",
            "MPP Za*Zb Xa*Xb",
            "SPP Xa*Zb",
            "TICK",
            "CX rec[-1] a",
            "MPAD 0",
            "HERALDED_ERASE(0.1) a");

    @Test
    void theSparseDerivationFindsTheParitiesOfTheDenseTableau() {
        int parities = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 7919L);
            StringBuilder text = new StringBuilder("MPAD 0\n");
            for (int line = 0; line < 40; line++) {
                int a = random.nextInt(4);
                int b = (a + 1 + random.nextInt(3)) % 4;
                text.append(LINES.get(random.nextInt(LINES.size()))
                                .replace("a", "" + a)
                                .replace("b", "" + b))
                        .append('\n');
            }
            Program program = new Program(CircuitReader.parse(text.toString()));
            List<Bits> plain = ParityTableau.paritiesOf(program);
            assertThat(new CircuitMeasurements(new Declared(program)).parities())
                    .as("%s", text)
                    .hasSameSizeAs(plain)
                    .allMatch(Span.of(plain)::contains);
            parities += plain.size();
        }
        assertThat(parities).isGreaterThan(2000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mid-cycle/d5-qubit",
                "mid-cycle/d5-hex",
                "y-basis/s-gate-d3",
                "corpus/pymatching-surface-rotated-d5"
            })
    void aFileWithoutItsDetectorsGetsBackTheirSpan(String name) {
        Path file = Path.of("../shared/" + name + ".stim");
        Assumptions.assumeTrue(Files.exists(file));
        String text = TextFiles.read(file);
        List<Bits> own = new Declared(new Program(CircuitReader.parse(text))).detectors;
        assertThat(Mending.completing(Inference.ofCircuit(
                                name, CircuitReader.parse(text.replaceAll("(?m)^\\s*DETECTOR.*$", ""))))
                        .added())
                .hasSameSizeAs(own)
                .allMatch(Span.of(own)::contains);
    }
}
