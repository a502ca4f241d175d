package hookline.engine.detectors;

import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The plain reference for the sparse derivation. It follows which Paulis are known, each as a parity of outcomes, and so finds a basis of the deterministic parities.
 *
 * <p>Rows come in anticommuting pairs, and the odd row of a known pair is a stabilizer. A younger stabilizer is
 * multiplied into the older ones and an old one is the first to be replaced, so that each parity reaches as little into the
 * past as it can. The pairs are the destabilizers and stabilizers of Aaronson and Gottesman, arXiv:quant-ph/0406196.
 */
public final class ParityTableau {
    private final PauliRows paulis;

    private final BitSet stabilizers = new BitSet();
    private final Bits[] outcomesOf;
    private final long[] born;
    private final List<Bits> parities = new ArrayList<>();
    private int outcomes;
    private long clock;

    private ParityTableau(Program program) {
        paulis = new PauliRows(program);
        outcomesOf = new Bits[paulis.count()];
        Arrays.fill(outcomesOf, Bits.ZERO);
        born = new long[paulis.count()];
    }

    public static List<Bits> paritiesOf(Program program) {
        ParityTableau tableau = new ParityTableau(program);
        BitSet unknown = new Declared(program).unknownQubits;
        Arrays.stream(program.qubits())
                .filter(qubit -> !unknown.get(qubit))
                .forEach(qubit -> tableau.stabilizers.set(2 * program.slot(qubit) + 1));
        for (int position = 0; position < program.length(); position++) {
            Cancellation.check();
            Instruction instruction = program.instruction(position);
            Gate gate = instruction.gate();

            for (int start = 0, end;
                    (gate.isQuantum() || instruction.outcomes() > 0) && start < instruction.targetCount();
                    start = end) {
                end = instruction.endOfApplication(start);
                tableau.apply(instruction, start, end);
            }
        }
        return tableau.parities;
    }

    private void apply(Instruction instruction, int start, int end) {
        Gate gate = instruction.gate();
        if (gate.kind() == Gate.Kind.UNITARY) {
            paulis.applyUnitary(
                    gate,
                    instruction.targets(start, end),
                    (lookback, pauli) -> paulis.anticommuting(pauli).stream()
                            .filter(stabilizers::get)
                            .forEach(row -> outcomesOf[row] = outcomesOf[row].plus(Bits.of(outcomes - lookback))));
            return;
        }
        if (!gate.isQuantum()) {
            parities.add(Bits.of(outcomes++));
            return;
        }
        Bits pauli = paulis.product(instruction, start, end);
        if (gate.kind() == Gate.Kind.PRODUCT_PHASE) {
            paulis.multiply(paulis.anticommuting(pauli), pauli);
        }
        if (gate.isMeasurement()) {
            measure(pauli, Bits.of(outcomes++));
        }
        if (gate.kind() == Gate.Kind.RESET || gate.kind() == Gate.Kind.MEASURE_RESET) {
            forget(paulis.on(LocalPauli.X, instruction.target(start)));
            forget(paulis.on(LocalPauli.Z, instruction.target(start)));
            measure(pauli, Bits.ZERO);
        }
    }

    private Optional<Integer> youngestStabilizer(BitSet rows) {
        return rows.stream().filter(stabilizers::get).boxed().max(Comparator.comparingLong(row -> born[row]));
    }

    /** Drops all that is known about anything that anticommutes with the Pauli. */
    private void forget(Bits pauli) {
        BitSet rows = paulis.anticommuting(pauli);
        youngestStabilizer(rows).ifPresent(pivot -> stabilizers.clear(collapse(pauli, rows, pivot)));
    }

    private void measure(Bits pauli, Bits outcome) {
        BitSet rows = paulis.anticommuting(pauli);
        // The outcome is random if it anticommutes with a stabilizer, or with a pair of which nothing is known.
        Optional<Integer> pivot = youngestStabilizer(rows)
                .or(() -> rows.stream()
                        .filter(row -> !stabilizers.get(row | 1))
                        .boxed()
                        .findFirst());
        int row = pivot.isPresent() ? collapse(pauli, rows, pivot.get()) : confirm(pauli, rows, outcome);
        if (row >= 0) {
            stabilizers.set(row);
            outcomesOf[row] = outcome;
            born[row] = ++clock;
        }
    }

    /** Multiplies the pivot into the other rows that anticommute, and pairs it with the Pauli. Returns the Pauli's row. */
    private int collapse(Bits pauli, BitSet rows, int pivot) {
        rows.clear(pivot);
        rows.clear(pivot ^ 1);
        rows.stream()
                .filter(stabilizers::get)
                .forEach(row -> outcomesOf[row] = outcomesOf[row].plus(outcomesOf[pivot]));
        Bits old = paulis.get(pivot);
        paulis.multiply(rows, old);
        paulis.set(pivot & ~1, old);
        paulis.set(pivot | 1, pauli);
        return pivot | 1;
    }

    /** The Pauli is the product of the stabilizers whose partners it anticommutes with. It takes the place of the oldest. */
    private int confirm(Bits pauli, BitSet partners, Bits outcome) {
        parities.add(partners.stream().mapToObj(row -> outcomesOf[row | 1]).reduce(outcome, Bits::plus));
        Optional<Integer> oldest = partners.stream().boxed().min(Comparator.comparingLong(row -> born[row | 1]));
        oldest.ifPresent(partner -> {
            partners.clear(partner);
            paulis.multiply(partners, paulis.get(partner));
            paulis.set(partner | 1, pauli);
        });
        return oldest.map(partner -> partner | 1).orElse(-1);
    }
}
