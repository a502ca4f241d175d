package hookline.engine.detectors;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.circuit.Program;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.engine.parities.Candidate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds local detectors that complete a circuit's own, keeping its observables outside their span.
 *
 * <p><b>Idea.</b> {@link Parities} gives a basis of the deterministic parities, by the rule that a design has too. A file states no
 * code, so that basis holds the logical parities as well. Adding its members to each other shrinks their detecting regions, and
 * clears them of the logical operators. Those that the file does not yet span are taken.
 *
 * <p><b>Example.</b> A check is measured as a, b and c. The parities a + b and a + c span its detectors, and their sum
 * b + c has a smaller region than a + c, so it takes that one's place.
 */
final class DerivedDetectors {
    private static final int MOST_QUBITS = 12_000;

    private final AnnotatedCircuit circuit;
    private final Declared declared;
    private final Set<Bits> repeats = new LinkedHashSet<>();

    private DerivedDetectors(AnnotatedCircuit circuit, Declared declared) {
        this.circuit = circuit;
        this.declared = declared;
    }

    static boolean canBeFoundIn(Program program) {
        return program.qubitCount() <= MOST_QUBITS;
    }

    static List<Bits> missingFrom(AnnotatedCircuit circuit, Declared declared) {
        Program program = circuit.program();
        if (!canBeFoundIn(program)) {
            throw new InputException("checks are derived up to the limit of " + Words.count(MOST_QUBITS, "qubit"));
        }
        DerivedDetectors derived = new DerivedDetectors(circuit, declared);
        List<Candidate> candidates =
                CircuitRegions.of(circuit, derived.withRepeats(new CircuitMeasurements(declared).parities()));
        Candidate.shrink(candidates, 0);
        derived.hideLogicalOperators(candidates);
        Candidate.shrink(candidates, 0);
        // What is left out must be the parity that carries an observable, so the most local come first.
        candidates.sort(Comparator.comparing((Candidate each) -> !derived.repeats.contains(each.terms()))
                .thenComparingLong(Candidate::extent));
        Span known = declared.span();
        return candidates.stream()
                .map(Candidate::terms)
                .filter(known::grow)
                .sorted(Comparator.comparingInt(Bits::last))
                .toList();
    }

    /**
     * Adds the comparisons of one measurement with the last on the same qubits, where they are deterministic. When the
     * checks of a round are dependent, as on a torus, the basis has their product in place of one of these.
     */
    private List<Bits> withRepeats(List<Bits> basis) {
        Span deterministic = Span.of(basis);
        Map<Bits, Integer> lastOn = new HashMap<>();
        for (int outcome = 0; outcome < circuit.program().outcomeCount(); outcome++) {
            Integer before = lastOn.put(Bits.of(declared.qubitsOf(outcome)), outcome);
            if (before != null && deterministic.contains(Bits.of(before, outcome))) {
                repeats.add(Bits.of(before, outcome));
            }
        }
        return Stream.concat(basis.stream(), repeats.stream()).distinct().toList();
    }

    /** Makes the candidates blind to each logical operator. Those that see it are joined in a chain, which leaves one fewer. */
    private void hideLogicalOperators(List<Candidate> candidates) {
        Span flippedObservables = new Span();
        List<Bits> observed = List.copyOf(declared.observables.values());
        for (Bits error : SilentErrors.of(circuit, declared)) {
            if (flippedObservables.grow(Bits.of(IntStream.range(0, observed.size())
                            .filter(i -> observed.get(i).meetsOddly(error))))
                    && declared.detectors.stream().noneMatch(error::meetsOddly)) {
                List<Candidate> seeing = candidates.stream()
                        .filter(each -> each.terms().meetsOddly(error))
                        .sorted(Comparator.comparingInt(each -> each.terms().last()))
                        .toList();
                candidates.removeAll(Set.copyOf(seeing));
                IntStream.range(1, seeing.size())
                        .forEach(i -> candidates.add(seeing.get(i - 1).plus(seeing.get(i))));
            }
        }
    }
}
