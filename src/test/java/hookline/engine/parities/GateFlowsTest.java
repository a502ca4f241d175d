package hookline.engine.parities;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.fixtures.Tableau;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GateFlowsTest {
    private static final int QUBITS = 4;
    private static final List<Gate> GATES =
            Arrays.stream(Gate.values()).filter(Gate::isQuantum).toList();

    static List<Instruction> randomGates(Random random, int count) {
        List<Instruction> gates = new ArrayList<>();
        List<Integer> qubits =
                new ArrayList<>(IntStream.range(0, QUBITS).boxed().toList());
        while (gates.size() < count) {
            Gate gate = GATES.get(random.nextInt(GATES.size()));
            Collections.shuffle(qubits, random);
            int inverted = (gate.isMeasurement() || gate.arity() == 0) && random.nextBoolean()
                    ? hookline.circuit.Target.INVERTED
                    : 0;
            int[] targets = gate.arity() > 0
                    ? qubits.stream()
                            .limit(gate.arity())
                            .mapToInt(qubit -> qubit)
                            .toArray()
                    : new int[] {
                        hookline.circuit.Target.pauli(1 + random.nextInt(3), qubits.get(0)),
                        hookline.circuit.Target.COMBINER,
                        hookline.circuit.Target.pauli(1 + random.nextInt(3), qubits.get(1))
                    };
            targets[0] |= inverted;
            gates.add(new Instruction(gate, targets));
        }
        return gates;
    }

    /** Measures the Pauli, and tells whether its value with its sign is minus one. */
    private static boolean measure(Tableau tableau, Pauli pauli) {
        if (pauli.isIdentity()) {
            return pauli.isNegative();
        }
        tableau.run(Instruction.measuring(List.of(pauli)));
        return tableau.record.remove(tableau.record.size() - 1) != pauli.isNegative();
    }

    @Test
    void everyFlowHoldsWithItsSignInAPlainSimulator() {
        BitSet all = Bits.setOf(Bits.range(QUBITS));
        int checked = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            List<Instruction> gates = randomGates(random, 12);
            for (StabilizerFlow flow : new GateFlows(gates, all, new BitSet(), all).all()) {
                Tableau tableau = new Tableau(QUBITS, random);
                boolean before = measure(tableau, flow.before());
                gates.forEach(tableau::run);
                assertThat(measure(tableau, flow.after()))
                        .as("%s in %s", flow, gates)
                        .isEqualTo(before != tableau.parity(flow.outcomes()));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(2000);
    }
}
