package hookline.imported;

import hookline.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Target;
import hookline.faults.Program;
import hookline.support.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Follows which Paulis are known, each as a parity of outcomes, and so finds a basis of the deterministic parities.
 *
 * <p>Rows come in anticommuting pairs, and the odd row of a known pair is a stabilizer. A younger stabilizer mends the older
 * ones and an old one is the first to be replaced, so that each parity reaches as little into the past as it can.
 */
final class ParityTableau {
    private final Program program;

    /** For X and then Z on each qubit, the rows that hold it. */
    private final BitSet[] columns;

    private final BitSet stabilizers = new BitSet();
    private final Bits[] outcomesOf;
    private final long[] born;
    private final List<Bits> parities = new ArrayList<>();
    private int outcomes;
    private long clock;

    private ParityTableau(Program program) {
        this.program = program;
        columns = new BitSet[2 * program.qubitCount()];
        Arrays.setAll(columns, bit -> new BitSet());
        IntStream.range(0, columns.length).forEach(bit -> columns[bit].set(bit));
        outcomesOf = new Bits[columns.length];
        Arrays.fill(outcomesOf, Bits.ZERO);
        born = new long[columns.length];
    }

    /** A qubit that is first touched by a product measurement holds a channel's input, which is unknown. The rest start in |0>. */
    static List<Bits> paritiesOf(Program program) {
        ParityTableau tableau = new ParityTableau(program);
        BitSet touched = new BitSet();
        for (int position = 0; position < program.length(); position++) {
            Cancellation.check();
            Instruction instruction = program.instruction(position);
            Gate gate = instruction.gate();
            for (int qubit : gate.isQuantum() || gate == Gate.OBSERVABLE_INCLUDE
                    ? instruction.qubits(0, instruction.targetCount())
                    : new int[0]) {
                if (!touched.get(program.slot(qubit)) && gate != Gate.MPP && gate != Gate.OBSERVABLE_INCLUDE) {
                    tableau.stabilizers.set(2 * program.slot(qubit) + 1);
                }
                touched.set(program.slot(qubit));
            }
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
            applyUnitary(gate, instruction.targets(start, end));
            return;
        }
        if (!gate.isQuantum()) {
            parities.add(Bits.of(outcomes++));
            return;
        }
        Bits pauli = IntStream.range(start, end)
                .mapToObj(i -> on(instruction.axis(i), instruction.target(i)))
                .reduce(Bits.ZERO, Bits::plus);
        if (gate.kind() == Gate.Kind.PRODUCT_PHASE) {
            BitSet rows = anticommuting(pauli);
            pauli.stream().forEach(bit -> columns[bit].xor(rows));
        }
        if (gate.isMeasurement()) {
            measure(pauli, Bits.of(outcomes++));
        }
        if (gate.kind() == Gate.Kind.RESET || gate.kind() == Gate.Kind.MEASURE_RESET) {
            forget(on(1, instruction.target(start)));
            forget(on(2, instruction.target(start)));
            measure(pauli, Bits.ZERO);
        }
    }

    private Bits on(int pauli, int target) {
        return Bits.of(0, 1).filter(bit -> (pauli >> bit & 1) == 1).map(bit -> 2 * program.slot(target) + bit);
    }

    private void applyUnitary(Gate gate, int[] targets) {
        if (!Arrays.stream(targets).allMatch(Target::isQubit)) {
            for (int side = 0; side < 2; side++) {
                if (Target.isRecord(targets[side]) && Target.isQubit(targets[1 - side])) {
                    Bits control = Bits.of(outcomes - Target.value(targets[side]));
                    anticommuting(on(gate.controlledBy(side), targets[1 - side])).stream()
                            .filter(stabilizers::get)
                            .forEach(row -> outcomesOf[row] = outcomesOf[row].plus(control));
                }
            }
            return;
        }
        IntUnaryOperator column = generator -> 2 * program.slot(targets[generator / 2]) + generator % 2;
        List<BitSet> before = IntStream.range(0, 2 * targets.length)
                .mapToObj(generator -> columns[column.applyAsInt(generator)])
                .toList();
        for (int to = 0; to < before.size(); to++) {
            BitSet rows = new BitSet();
            for (int from = 0; from < before.size(); from++) {
                if ((gate.image(from) >> to & 1) == 1) {
                    rows.xor(before.get(from));
                }
            }
            columns[column.applyAsInt(to)] = rows;
        }
    }

    private BitSet anticommuting(Bits pauli) {
        BitSet rows = new BitSet();
        pauli.stream().forEach(bit -> rows.xor(columns[bit ^ 1]));
        return rows;
    }

    private Optional<Integer> youngestStabilizer(BitSet rows) {
        return rows.stream().filter(stabilizers::get).boxed().max(Comparator.comparingLong(row -> born[row]));
    }

    /** Drops all that is known about anything that anticommutes with the Pauli. */
    private void forget(Bits pauli) {
        BitSet rows = anticommuting(pauli);
        youngestStabilizer(rows).ifPresent(pivot -> stabilizers.clear(collapse(pauli, rows, pivot)));
    }

    private void measure(Bits pauli, Bits outcome) {
        BitSet rows = anticommuting(pauli);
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

    /** The pivot mends the other rows that anticommute, and its pair becomes itself and the Pauli. Returns the Pauli's row. */
    private int collapse(Bits pauli, BitSet rows, int pivot) {
        rows.clear(pivot);
        rows.clear(pivot ^ 1);
        rows.stream()
                .filter(stabilizers::get)
                .forEach(row -> outcomesOf[row] = outcomesOf[row].plus(outcomesOf[pivot]));
        Bits old = multiply(rows, pivot);
        set(pivot & ~1, old);
        set(pivot | 1, pauli);
        return pivot | 1;
    }

    /** The Pauli is the product of the stabilizers whose partners it anticommutes with. It takes the place of the oldest. */
    private int confirm(Bits pauli, BitSet partners, Bits outcome) {
        parities.add(partners.stream().mapToObj(row -> outcomesOf[row | 1]).reduce(outcome, Bits::plus));
        Optional<Integer> oldest = partners.stream().boxed().min(Comparator.comparingLong(row -> born[row | 1]));
        oldest.ifPresent(partner -> {
            partners.clear(partner);
            multiply(partners, partner);
            set(partner | 1, pauli);
        });
        return oldest.map(partner -> partner | 1).orElse(-1);
    }

    /** Multiplies some rows by another, and returns that one. */
    private Bits multiply(BitSet rows, int by) {
        Bits factor = Bits.of(IntStream.range(0, columns.length)
                .filter(bit -> columns[bit].get(by))
                .toArray());
        factor.stream().forEach(bit -> columns[bit].xor(rows));
        return factor;
    }

    private void set(int row, Bits pauli) {
        for (BitSet column : columns) {
            column.clear(row);
        }
        pauli.stream().forEach(bit -> columns[bit].set(row));
    }
}
