package hookline.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.api.Converted;
import hookline.api.Hookline;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.circuit.Gate;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.design.compiler.Compiled;
import hookline.design.edit.OpenedRounds;
import hookline.design.file.DesignFile;
import hookline.engine.faults.Effect;
import hookline.fixtures.StimFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeptGatesTest {
    private static final Noise UNIFORM = Noise.DEFAULT.withoutRounds();

    /** Two checks of a repetition code in the gates of a chip, with no coordinates. */
    private static final String REPETITION = """
        R 0 1 2 3 4
        TICK
        REPEAT 6 {
            H 1 3
            TICK
            CZ 0 1 2 3
            TICK
            CZ 2 1 4 3
            TICK
            H 1 3
            TICK
            MR 1 !3
            DETECTOR rec[-2]
            DETECTOR rec[-1]
            TICK
        }
        M 0 2 4
        DETECTOR rec[-3] rec[-2]
        DETECTOR rec[-2] rec[-1]
        OBSERVABLE_INCLUDE(0) rec[-1]
        """;

    /** The design is saved and opened again, and then has the file's gates and parities, so the same faults do the same. */
    private static Design thereAndBack(Import file) {
        Design design = DesignFile.parse(DesignFile.text(file.convert().design()));
        AnnotatedCircuit own = file.load().annotated();
        PlacedCircuit before = PlacedCircuit.of(own, QubitPlaces.of(own)::place);
        PlacedCircuit after = PlacedCircuit.of(Compiled.require(design, UNIFORM));
        assertThat(after.hasGatesOf(before)).isTrue();
        assertThat(after.hasParitiesOf(before)).isTrue();
        return design;
    }

    private static void assertSameFaults(Import file, Design design) {
        Map<Effect, Double> own = StimFiles.errorModel(file.withNoise(UNIFORM));
        Map<Effect, Double> kept = StimFiles.errorModel(Compiled.require(design, UNIFORM));
        assertThat(kept.keySet()).isNotEmpty().isEqualTo(own.keySet());
        own.forEach((effect, chance) -> assertThat(kept.get(effect)).isCloseTo(chance, Offset.offset(1e-12)));
    }

    /** A memory whose second round prepares its X ancillas with R and H. */
    private static Design withOneOddRound() {
        Design opened = OpenedRounds.round(Template.MEMORY.at(3), 1, 1);
        Stage.Rounds stage = opened.roundsAt(2).orElseThrow();
        List<List<PlacedGate>> layers = new ArrayList<>(stage.wholeRound(0).layers());
        List<PlacedGate> resets = layers.get(0);
        layers.set(
                0,
                resets.stream()
                        .map(each -> new PlacedGate(Gate.R, each.qubits().get(0)))
                        .toList());
        layers.add(
                1,
                resets.stream()
                        .filter(each -> each.gate() == Gate.RX)
                        .map(each -> new PlacedGate(Gate.H, each.qubits().get(0)))
                        .toList());
        return opened.withStage(2, stage.withGates(List.of(new GateRound(layers))));
    }

    @Test
    void repeatsAreFoldedAndEveryFaultIsKept() {
        Import file = StimFiles.text(REPETITION);
        Design design = thereAndBack(file);
        assertThat(design.roundStages().map(Stage.Rounds::rounds)).containsExactly(1, 5, 1);
        assertThat(design.settings().noise()).isEqualTo(UNIFORM);
        assertSameFaults(file, design);
    }

    @Test
    void aCircuitWithNoTicksGetsTheLayersThatItsNoiseHad() {
        Import file = StimFiles.text(REPETITION.replace("TICK", ""));
        assertSameFaults(file, thereAndBack(file));
    }

    @Test
    void roundsThatTakeTurnsBecomeACycle() {
        Import file = StimFiles.text("""
            RX 0 1 2 3
            TICK
            MXX 0 1 2 3
            TICK
            MZZ 0 2 1 3
            REPEAT 8 {
                TICK
                MXX 0 1 2 3
                DETECTOR rec[-1] rec[-2] rec[-5] rec[-6]
                TICK
                MZZ 0 2 1 3
                DETECTOR rec[-1] rec[-2] rec[-5] rec[-6]
            }
            TICK
            MX 0 1 2 3
            OBSERVABLE_INCLUDE(0) rec[-4] rec[-2]
            """);
        Design design = thereAndBack(file);
        assertThat(design.roundStages()).anyMatch(stage -> stage.gates().size() == 2 && stage.rounds() >= 14);
        assertThat(design.settings().completes()).isFalse();
        assertSameFaults(file, design);
    }

    @Test
    void onTheLatticeOnlyTheOddRoundIsGatesAndNothingIsStated() {
        Design design = thereAndBack(StimFiles.exported(withOneOddRound(), NoiseModel.NONE));
        assertThat(design.stages())
                .extracting(stage -> ((Stage.Rounds) stage).hasGates())
                .containsExactly(false, true, false);
        assertThat(design.statesParities()).isFalse();
        assertThat(design.input()).isEqualTo(Template.MEMORY.at(3).input());
    }

    @Test
    void paritiesThatTheCodesWouldNotGiveAreStated() {
        String text = StimFiles.exported(withOneOddRound(), NoiseModel.NONE).text();
        for (String line : List.of("DETECTOR", "OBSERVABLE_INCLUDE\\(1")) {
            Import file = StimFiles.text(text.replaceFirst("(?m)^" + line + ".*$", ""));
            Design design = thereAndBack(file);
            assertThat(design.statesParities()).isTrue();
            assertSameFaults(file, design);
        }
    }

    @Test
    void whatIsNotKeptIsNamed() {
        Import file = StimFiles.text(
                "QUBIT_COORDS(1, 1, 0) 0\nQUBIT_COORDS(1, 1, 1) 2\nHERALDED_ERASE[t](0.1) 0\nDETECTOR rec[-1]\nMPAD 0\n"
                        + REPETITION.replace("INCLUDE(0)", "INCLUDE(3)"));
        assertThat(String.join(" ", file.convert().changes()))
                .contains(
                        "tags",
                        "heralds",
                        "MPAD",
                        "1 detector ",
                        "without gaps",
                        "places were chosen",
                        "noise is not kept");
        thereAndBack(file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        M 0;CX rec[-1] 1;M 1;DETECTOR rec[-1]  | line 2: CX is controlled by an outcome
        R 0;CZ 0 sweep[2];M 0;DETECTOR rec[-1] | line 2: CZ is controlled by a sweep bit
        R 0;S 0;OBSERVABLE_INCLUDE(0) Z0       | line 3: this observable lists Paulis
        R 0;MPP Z0*Z1*Z1;DETECTOR rec[-1]      | line 2: MPP names one qubit twice
        RX 0;S 0;M 0;DETECTOR rec[-1]          | D0
        MPAD 0;DETECTOR rec[-1]                | no gates
        """)
    void whatNoDesignHoldsIsRefusedWithItsCause(String lines, String message) {
        assertThatThrownBy(StimFiles.text(lines.replace(';', '\n'))::convert)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDesignOfGatesBecomesTheChecksThatItsFileWouldHave() {
        Import file = StimFiles.text(StimFiles.exported(Template.MEMORY.at(3), NoiseModel.NONE)
                .text()
                .replaceAll("(?m)^\\s*RX (.*)$", "R $1\nH $1"));
        Conversion checks = new DesignSource(thereAndBack(file)).preferringChecks();
        assertThat(checks.design()).isEqualTo(file.asChecks().design());
        assertThat(checks.changes().get(0)).contains("The gates changed");
    }

    @Test
    void theJavaApiGivesTheDesignAndItsNotes(@TempDir Path folder) {
        Path file = folder.resolve("repetition.stim");
        TextFiles.write(file, REPETITION);
        Converted converted = Hookline.toDesign(file);
        assertThat(DesignFile.parse(converted.text()).statesParities()).isTrue();
        assertThat(converted.notes()).anyMatch(note -> note.contains("qubit numbers"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"measure-y-d3", "prepare-y-d3", "y-memory-d3", "s-gate-d3", "measure-yz-d3"})
    void theYBasisKeepsItsCodes(String name) {
        assertThat(thereAndBack(StimFiles.shared("y-basis/" + name + ".stim")).statesParities())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "corpus/extracted-crumble-honeycomb",
                "corpus/tesseract-color-midout-d3",
                "corpus/relay-bb18-choi-d3",
                "corpus/tqec-hadamard-temporal",
                "mid-cycle/d5-qubit"
            })
    void otherCircuitsKeepTheirGatesAndParities(String name) {
        thereAndBack(StimFiles.shared(name + ".stim"));
    }
}
