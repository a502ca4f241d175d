package hookline.engine.detectors;

import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Span;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.circuit.Spread;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The errors on data qubits before the first round that flip no outcome but those of data qubits. They commute with all that
 * the ancillas measure, so one that flips an observable is a logical operator, which no detector may see.
 */
final class SilentErrors {
    private SilentErrors() {}

    /** Generators of them, each as the outcomes that it flips. */
    static List<Bits> of(AnnotatedCircuit circuit, Declared declared) {
        Program program = circuit.program();
        int first = IntStream.range(0, program.length())
                .filter(circuit.schedule()::dataRests)
                .findFirst()
                .orElse(program.length());
        List<Instruction> later = program.instructions().stream()
                .skip(first)
                .filter(each -> each.gate().isQuantum() || each.outcomes() > 0)
                .toList();
        int earlierOutcomes = declared.outcomesBefore(first);
        List<Bits> flips = Commutation.singles(circuit.schedule().dataQubits(first)).stream()
                .map(error -> {
                    Cancellation.check();
                    Spread spread = new Spread(error);
                    later.forEach(spread::pass);
                    return spread.flippedOutcomes().map(outcome -> earlierOutcomes + outcome);
                })
                .toList();
        return Span.kernel(flips, each -> each.filter(outcome -> !readsData(circuit, declared, outcome))).stream()
                .map(product -> product.sumOf(flips::get))
                .toList();
    }

    /** Where roles change, as in a mid-cycle circuit, checks are read from data qubits too, so only the final readout counts. */
    private static boolean readsData(AnnotatedCircuit circuit, Declared declared, int outcome) {
        int position = declared.positionOf(outcome);
        Gate gate = circuit.program().instruction(position).gate();
        return gate.arity() == 1
                && gate.isMeasurement()
                && (circuit.schedule().whyRolesAreNotFixed().isEmpty()
                        || circuit.moment(position).round()
                                >= circuit.timeline().totalRounds())
                && circuit.schedule()
                        .rolesAt(position)
                        .apply(declared.qubitsOf(outcome)[0])
                        .isData();
    }
}
