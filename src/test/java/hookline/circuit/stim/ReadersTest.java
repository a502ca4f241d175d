package hookline.circuit.stim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.app.report.Diagnosis;
import hookline.app.report.JsonReport;
import hookline.app.sources.Import;
import hookline.app.sources.ImportedCircuit;
import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.Gate;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Template;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import hookline.figure.GraphLayout;
import hookline.figure.Picture;
import hookline.fixtures.StimFiles;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadersTest {
    private static final String CIRCUIT = """
    QUBIT_COORDS(1, 2.5) 7
    R[a # \\C] 7 9 4000
    REPEAT[outer] 2 {
        E(0.125) X7 Y9
        ELSE_CORRELATED_ERROR(0.5) X9
        MPP(0.25) !Z7*Z9 Z4000
        CX rec[-1] 9 sweep[3] 7
        HERALDED_ERASE(0.25) 4000
        MPAD 0 1
        DETECTOR(0, 1) rec[-3]
        SHIFT_COORDS(0, 1)
    }
    #!pragma MARKX(0) 7
    M !7 9
    OBSERVABLE_INCLUDE(2000000000) rec[-1] Z4000
    """;

    private static final String MODEL = """
    error(0.25) D0 L5
    repeat 2 {
        error[tag](0.125) D0 ^ D1 D2 ^ D2
        detector(3, 0) D0
        shift_detectors(0, 1) 1
    }
    logical_observable L7
    """;

    @Test
    void aCircuitIsWrittenAsItWasRead() {
        assertThat(StimText.of(CircuitReader.parse(CIRCUIT))).isEqualTo(CIRCUIT);
        assertThat(StimText.of(CircuitReader.parse("  cnot\t0 1 # note\nmpp x0 * z1\nmrz(.5e0 ) 3")))
                .isEqualTo("CX 0 1\nMPP X0*Z1\nMR(0.5) 3\n");
    }

    @Test
    void bracesMayShareALineAndExtremeNumbersStayShort() {
        assertThat(CircuitReader.parse("REPEAT 2 { REPEAT[}] 1 {} REPEAT 1 { H 0\n}} DETECTOR(1e300,) # }")
                        .unrolled())
                .hasToString("[H 0, H 0, DETECTOR(1.0e300, 0)]");
    }

    @Test
    void anErrorModelIsUnrolledWithItsShifts() {
        assertThat(ErrorModelText.of(Faults.of(ErrorModelReader.parse(MODEL)), warning -> {})
                        .lines())
                .containsExactly(
                        "error(0.25) D0 L5",
                        "error[tag](0.125) D0 D1",
                        "error[tag](0.125) D1 D2",
                        "detector(3, 0) D0",
                        "detector(3, 1) D1",
                        "detector D2",
                        "detector D3",
                        "logical_observable L5",
                        "logical_observable L7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    E(0.5) X0; ELSE_CORRELATED_ERROR(0.5) X1; M 1; DETECTOR rec[-1]                    | {D0=0.25}
    M(0.25) 0; CX rec[-1] 1; M 1; DETECTOR rec[-1]                                     | {D0=0.25}
    HERALDED_PAULI_CHANNEL_1(0, 0.25, 0, 0) 0; M 0; DETECTOR rec[-1]; DETECTOR rec[-2] | {D0 D1=0.25}
    RX 0; SPP Z0; X_ERROR(0.25) 0; MY 0; OBSERVABLE_INCLUDE(90) rec[-1]                | {L90=0.25}
    RX 0 1; Z_ERROR(0.25) 1; MXX 0 1; DETECTOR rec[-1]                                 | {D0=0.25}
    X_ERROR(0.25) 0; MR 0; M 0; DETECTOR rec[-1]; DETECTOR rec[-2]                     | {D1=0.25}
    """)
    void eachKindOfInstructionHasItsEffect(String circuit, String model) {
        assertThat(StimFiles.errorModel(StimFiles.text(circuit.replace(';', '\n'))))
                .hasToString(model);
    }

    @Test
    void everyUnitaryKeepsCommutation() {
        for (Gate gate : Gate.values()) {
            for (int pair = 0; gate.kind() == Gate.Kind.UNITARY && pair < 4 * gate.arity() * gate.arity(); pair++) {
                int first = pair / (2 * gate.arity());
                int second = pair % (2 * gate.arity());
                Function<Integer, Pauli> image = generator ->
                        Pauli.positive(Bits.of(0, 1, 2, 3).filter(bit -> (gate.image(generator) >> bit & 1) == 1));
                assertThat(image.apply(first).commutesWith(image.apply(second)))
                        .as("%s", gate)
                        .isEqualTo((first ^ 1) != second);
            }
        }
    }

    @Test
    void aLinkKeepsTheUnderscoresInNames() {
        assertThat(CrumbleLink.toStim(
                                "https://algassert.com/crumble#circuit=Q(0,0)0;POLYGON(0,0,1,0.25)0_1;SQRT_X_DAG_0_1;MPP_X0*X1;DT(0,0,0)rec%5B-1%5D")
                        .lines())
                .containsExactly(
                        "QUBIT_COORDS(0,0) 0",
                        "#!pragma POLYGON(0,0,1,0.25) 0 1",
                        "SQRT_X_DAG 0 1",
                        "MPP X0*X1",
                        "DETECTOR(0,0,0) rec[-1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    H 0; FOO 1                                | line 2: unknown instruction FOO
    CX 0 1 2                                  | line 1: CX takes pairs
    CX 3 3                                    | qubit 3 twice
    M 0; DETECTOR rec[-2]                     | line 2: rec[-2] names no outcome
    M 0; CX 1 rec[-1]                         | CX cannot take the target rec[-1]
    X_ERROR 0                                 | takes 1 argument
    X_ERROR(1.5) 0                            | must lie from 0 to 1
    X_ERROR(0,1) 0                            | takes 1 argument
    X_ERROR(p) 0                              | "p" is not a number
    MPP X0*Z0                                 | not Hermitian
    H 99999999                                | beyond the limit
    H 0; REPEAT 2 {; H 0                      | line 2: this block is never closed
    }                                         | closes no block
    REPEAT 99999 {; REPEAT 99999 {; H 0; }; } | past the limit
    ELSE_CORRELATED_ERROR(0.1) X0             | must directly follow
    RX 0; M 0; DETECTOR rec[-1]               | line 3: detector D0 is not deterministic: it anticommutes with the reset RX of qubit 0 on line 1
    error(0.1) D0; error(0.1) Q1              | line 2: error cannot take the target "Q1"
    error(0.1) D0; shift_detectors            | line 2: shift_detectors takes one number
    """)
    void anErrorNamesItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> StimFiles.analyze(StimFiles.text(text.replace(';', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** Whatever is read is also analyzed and drawn. */
    @Test
    @Tag("slow")
    void mutatedTextIsReadOrRefusedAndNeverCrashes() {
        Random random = new Random(2);
        List<String> originals = List.of(
                CIRCUIT,
                MODEL,
                StimFiles.exported(Template.MEMORY.at(2), NoiseModel.CIRCUIT).text());
        String alphabet = " \n0123456789-.*!^#[](){},XYZDLMR";
        int read = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(originals.get(trial % 3));
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(random.nextInt(5) == 0 ? 30 : 2),
                        random.nextBoolean() ? "" : "" + alphabet.charAt(random.nextInt(alphabet.length())));
            }
            try {
                ImportedCircuit circuit = StimFiles.text(text.toString())
                        .withNoise(Optional.of(Noise.DEFAULT).filter(noise -> random.nextInt(5) == 0))
                        .with(List.of(Import.Detectors.values()).get(Math.max(0, random.nextInt(8) - 5)))
                        .load();
                Diagnosis diagnosis =
                        Diagnosis.of(circuit, Options.DEFAULT.withSeconds(0.1).withWeights(true));
                Analysis analysis = diagnosis.analysis();
                assertThat(JsonReport.of(diagnosis, Optional.of(hook -> true), Remedy.PLAIN))
                        .contains("\"method\"");
                assertThat(Picture.of(
                                        trial % 2 == 0 ? Picture.View.SLICE : Picture.View.GRAPH,
                                        Picture.Subject.of(Optional.empty(), Optional.of(new GraphLayout(analysis))))
                                .svg())
                        .doesNotContain("NaN");
                read++;
                circuit.toDesign();
            } catch (InputException refused) {
                assertThat(refused.getMessage()).isNotBlank().doesNotContain("Exception");
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        assertThat(read).isGreaterThan(300);
    }
}
