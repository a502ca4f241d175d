package hookline.imported;

import hookline.algebra.Bits;
import hookline.algebra.Span;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.faults.Program;
import hookline.support.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The errors on data qubits before the first round that flip no outcome but those of data qubits. They commute with all that
 * the ancillas measure, so one that flips an observable is a logical operator, which no check may see.
 */
final class SilentErrors {
    private SilentErrors() {}

    /** Generators of them, each as the outcomes that it flips. */
    static List<Bits> of(Rounds rounds) {
        Program program = rounds.program;
        int first = IntStream.range(0, program.length())
                .filter(rounds::isWork)
                .findFirst()
                .orElse(program.length());
        PauliRows errors = new PauliRows(program);
        Arrays.stream(program.qubits())
                .filter(qubit -> !rounds.lives.at(qubit, first).isData())
                .forEach(errors::clear);
        List<BitSet> flippedBy = new ArrayList<>();
        BitSet ofData = new BitSet();
        for (int position = 0; position < program.length(); position++) {
            Cancellation.check();
            Instruction instruction = program.instruction(position);
            Gate gate = instruction.gate();
            if (position < first || !gate.isQuantum()) {
                Stream.generate(BitSet::new).limit(instruction.outcomes()).forEach(flippedBy::add);
                continue;
            }
            for (int start = 0, end; start < instruction.targetCount(); start = end) {
                end = instruction.endOfApplication(start);
                ofData.set(
                        flippedBy.size(),
                        gate.arity() == 1
                                && gate.isMeasurement()
                                && rounds.lives
                                        .at(instruction.target(start), position)
                                        .isData());
                errors.pass(instruction, start, end, flippedBy);
            }
        }
        return unseen(errors.count(), flippedBy, ofData);
    }

    private static List<Bits> unseen(int errorCount, List<BitSet> flippedBy, BitSet ofData) {
        List<Bits> flips = Bits.transposed(
                flippedBy.stream().map(rows -> Bits.of(rows.stream().toArray())).toList(), errorCount);
        Span seen = new Span();
        return IntStream.range(0, errorCount)
                .boxed()
                .flatMap(error -> seen.add(flips.get(error).filter(outcome -> !ofData.get(outcome)), error).stream())
                .map(product -> product.stream().mapToObj(flips::get).reduce(Bits.ZERO, Bits::plus))
                .toList();
    }
}
