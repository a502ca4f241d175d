package hookline.engine.detectors;

import hookline.base.algebra.Bits;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Program;
import hookline.circuit.Target;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Many Paulis at once, without signs, stored by qubit so that a gate updates all of them in a few steps. */
final class PauliRows {

    private final Program program;

    /** For X and then Z on each qubit, the rows that hold it. */
    private final BitSet[] columns;

    /** The rows start as X and Z on each qubit in turn. */
    PauliRows(Program program) {
        this.program = program;
        columns = new BitSet[2 * program.qubitCount()];
        Arrays.setAll(columns, bit -> new BitSet());
        IntStream.range(0, columns.length).forEach(bit -> columns[bit].set(bit));
    }

    int count() {
        return columns.length;
    }

    Bits on(int pauli, int target) {
        return LocalPauli.bitsOn(pauli, program.slot(target));
    }

    /** The Pauli that one application measures, prepares or turns about. */
    Bits product(Instruction instruction, int start, int end) {
        return instruction.product(start, end).moved(program::slot).bits();
    }

    /** {@code feedback} is told the lookback of an outcome that controls a Pauli, and that Pauli. */
    void applyUnitary(Gate gate, int[] targets, BiConsumer<Integer, Bits> feedback) {
        if (!Arrays.stream(targets).allMatch(Target::isQubit)) {
            for (int side = 0; side < 2; side++) {
                if (Target.isRecord(targets[side]) && Target.isQubit(targets[1 - side])) {
                    feedback.accept(Target.value(targets[side]), on(gate.controlledBy(side), targets[1 - side]));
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

    BitSet anticommuting(Bits pauli) {
        BitSet rows = new BitSet();
        pauli.stream().forEach(bit -> rows.xor(columns[bit ^ 1]));
        return rows;
    }

    void multiply(BitSet rows, Bits pauli) {
        pauli.stream().forEach(bit -> columns[bit].xor(rows));
    }

    Bits get(int row) {
        return Bits.of(IntStream.range(0, columns.length).filter(bit -> columns[bit].get(row)));
    }

    void set(int row, Bits pauli) {
        for (BitSet column : columns) {
            column.clear(row);
        }
        pauli.stream().forEach(bit -> columns[bit].set(row));
    }
}
