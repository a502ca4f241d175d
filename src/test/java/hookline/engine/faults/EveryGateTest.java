package hookline.engine.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.data.Percentage.withPercentage;

import hookline.base.TextFiles;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.fixtures.ForwardSimulation;
import hookline.fixtures.StimFiles;
import hookline.fixtures.Tableau;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The table of gates, against the tests' own definitions and against Stim. */
class EveryGateTest {
    private static final Circuit CIRCUIT =
            StimFiles.text(read("every-gate.stim")).load().circuit();

    private static String read(String name) {
        return TextFiles.read(Path.of("src/test/resources/gates", name));
    }

    private static void assertEachFaultHasItsSimulatedEffect(Circuit circuit) {
        Faults faults = Faults.of(circuit);
        List<Instruction> unrolled = circuit.unrolled();
        faults.forEach(
                faults.all(),
                fault -> assertThat(faults.effectOf(fault))
                        .as("%s", fault)
                        .isEqualTo(ForwardSimulation.effectOf(unrolled, List.of(fault))));
    }

    @Test
    void theCaseHasEveryGate() {
        assertThat(CIRCUIT.unrolled()).map(Instruction::gate).contains(Gate.values());
    }

    @Test
    void eachFaultHasTheEffectThatASimulationGivesIt() {
        assertEachFaultHasItsSimulatedEffect(CIRCUIT);
    }

    /** The signs in the file are Stim's, so this checks the tests' own definitions. */
    @Test
    void withNoNoiseEveryDetectorIsZero() {
        for (int seed = 0; seed < 16; seed++) {
            Tableau tableau = new Tableau(Faults.of(CIRCUIT).program().qubitCount(), new Random(seed));
            for (Instruction instruction : CIRCUIT.unrolled()) {
                tableau.run(instruction);
                if (instruction.gate() == Gate.DETECTOR) {
                    assertThat(tableau.parity(tableau.outcomesOf(instruction)))
                            .as("line %d", instruction.origin().line())
                            .isFalse();
                }
            }
        }
    }

    @Test
    void theExportedErrorModelEqualsStims() {
        Map<Effect, Double> expected = StimFiles.errorModel(StimFiles.text(read("every-gate.dem")));
        assertThat(StimFiles.errorModel(StimFiles.text(ErrorModelText.of(Faults.of(CIRCUIT), warning -> {}))))
                .hasSameSizeAs(expected)
                .allSatisfy((effect, probability) ->
                        assertThat(probability).as("%s", effect).isCloseTo(expected.get(effect), withPercentage(1e-7)));
    }

    static List<Gate> unitaryGates() {
        return List.of(Gate.values()).stream()
                .filter(gate -> gate.kind() == Gate.Kind.UNITARY)
                .toList();
    }

    /** Two Bell pairs tell all errors apart. Each gate's order divides 12, so its last 11 uses undo its first. */
    @ParameterizedTest
    @MethodSource("unitaryGates")
    void aGateAloneCarriesEachErrorAsItsDefinitionDoes(Gate gate) {
        assertEachFaultHasItsSimulatedEffect(
                StimFiles.text("""
                        MPP X0*X2 Z0*Z2 X1*X3 Z1*Z3
                        REPEAT 12 {
                            DEPOLARIZE2(0.001) 0 1
                            %s 0 1
                        }
                        MPP X0*X2 Z0*Z2 X1*X3 Z1*Z3
                        DETECTOR rec[-1] rec[-5]
                        DETECTOR rec[-2] rec[-6]
                        DETECTOR rec[-3] rec[-7]
                        DETECTOR rec[-4] rec[-8]
                        """.formatted(gate)).load().circuit());
    }
}
