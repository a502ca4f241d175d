package hookline.engine.detectors;

import static java.util.stream.Collectors.toCollection;

import com.carrotsearch.hppc.IntIntHashMap;
import hookline.base.Cancellation;
import hookline.base.algebra.Bits;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.Operation;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.engine.faults.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A parity of outcomes, and the distinct errors that flip it. The fewer those are, the more local it is. */
record Candidate(Bits outcomes, Bits region) {
    /** The errors are those of circuit noise, whatever noise the circuit has. */
    static List<Candidate> of(AnnotatedCircuit circuit, List<Bits> parities) {
        List<Operation> operations =
                new ArrayList<>(circuit.withNoise(Noise.DEFAULT).circuit().unrolled());
        operations.removeIf(each ->
                each instanceof Instruction instruction && instruction.gate().kind() == Gate.Kind.ANNOTATION);
        parities.forEach(parity -> operations.add(new Instruction(
                Gate.DETECTOR, Target.records(parity, circuit.program().outcomeCount()))));
        List<Bits> regions = Bits.transposed(Faults.of(new Circuit(operations)).distinctSyndromes(), parities.size());
        return IntStream.range(0, parities.size())
                .mapToObj(i -> new Candidate(parities.get(i), regions.get(i)))
                .collect(toCollection(ArrayList::new));
    }

    /** Errors are numbered in order of time, so this grows with both the duration and the size. */
    long extent() {
        return region.isZero() ? 0 : (long) region.size() * (region.last() - region.get(0) + 1);
    }

    Candidate plus(Candidate other) {
        return new Candidate(outcomes.plus(other.outcomes), region.plus(other.region));
    }

    /** Makes each as local as adding the others can. The span stays the same, and so does each one's place in the list. */
    static void shrink(List<Candidate> candidates) {
        while (shrinkOnce(candidates)) {
            Cancellation.check();
        }
    }

    /** Adds to each parity those others that make its region smaller, and tells whether any did. */
    private static boolean shrinkOnce(List<Candidate> candidates) {
        List<Bits> regions = candidates.stream().map(Candidate::region).toList();
        List<Bits> flipped = Bits.transposed(regions, Bits.width(regions));
        boolean changed = false;
        for (int i = 0; i < candidates.size(); i++) {
            Cancellation.check();
            IntIntHashMap shared = new IntIntHashMap();
            candidates.get(i).region().stream()
                    .flatMap(error -> flipped.get(error).stream())
                    .forEach(other -> shared.addTo(other, 1));
            shared.remove(i);
            // Adding a region removes the errors that the two share, and brings in the rest of it.
            IntUnaryOperator gain = other ->
                    2 * shared.get(other) - candidates.get(other).region().size();
            for (int other : Arrays.stream(shared.keys().toArray())
                    .filter(each -> gain.applyAsInt(each) > 0)
                    .boxed()
                    .sorted(Comparator.comparingInt((Integer each) -> -gain.applyAsInt(each))
                            .thenComparingInt(each -> each))
                    .toList()) {
                Candidate sum = candidates.get(i).plus(candidates.get(other));
                if (sum.region().size() < candidates.get(i).region().size()) {
                    candidates.set(i, sum);
                    changed = true;
                }
            }
        }
        return changed;
    }
}
