package hookline.circuit.annotated;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.inference.Inference;
import hookline.fixtures.Tableau;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CzPassTest {
    private static final List<Gate> GATES = Arrays.stream(Gate.values())
            .filter(Gate::isQuantum)
            .filter(CzPass::compiles)
            .toList();

    @Test
    void swapsAndJointMeasurementsHaveNoSingleCz() {
        assertThat(GATES)
                .contains(Gate.CY, Gate.XCY, Gate.XCZ, Gate.SQRT_YY, Gate.RY, Gate.MRY, Gate.SQRT_X)
                .doesNotContain(Gate.ISWAP, Gate.CZSWAP, Gate.SWAP, Gate.II, Gate.MPP, Gate.MZZ, Gate.SPP);
    }

    /** With the same random choices, equal states give equal records, so a wrong sign anywhere shows. */
    @Test
    void randomGatesKeepEveryOutcomeWithItsSign() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Operation> operations = new ArrayList<>(List.of(new Instruction(Gate.R, new int[] {0, 1, 2})));
            for (int i = 0; i < 30; i++) {
                Gate gate = GATES.get(random.nextInt(GATES.size()));
                int first = random.nextInt(3);
                int[] qubits = Arrays.copyOf(new int[] {first, (first + 1 + random.nextInt(2)) % 3}, gate.arity());
                if (gate.kind() == Gate.Kind.RESET) {
                    // Resetting an entangled qubit is a hidden measurement, whose basis is free to change.
                    operations.add(new Instruction(Gate.MX, qubits));
                }
                operations.add(new Instruction(gate, qubits));
                if (random.nextBoolean()) {
                    operations.add(new Instruction(Gate.TICK, new int[0]));
                }
            }
            for (int qubit = 0; qubit < 3; qubit++) {
                operations.add(
                        new Instruction(List.of(Gate.M, Gate.MX, Gate.MY).get(random.nextInt(3)), new int[] {qubit}));
            }
            Circuit circuit = new Circuit(operations);
            Circuit compiled =
                    Inference.ofCircuit("random", circuit).inCzGates().circuit();
            assertThat(compiled.unrolled())
                    .allMatch(each -> OneQubitCliffords.includes(each.gate())
                            || Set.of(Gate.R, Gate.M, Gate.MR, Gate.CZ, Gate.TICK)
                                    .contains(each.gate()));
            assertThat(record(compiled, trial)).as("trial %d", trial).isEqualTo(record(circuit, trial));
        }
    }

    private static List<Boolean> record(Circuit circuit, int seed) {
        Tableau tableau = new Tableau(3, new Random(seed));
        circuit.unrolled().forEach(tableau::run);
        return tableau.record;
    }
}
