package hookline.engine.detectors;

import hookline.base.algebra.Bits;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.Operation;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.engine.faults.Faults;
import hookline.engine.parities.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The distinct errors that flip each parity of outcomes. They are those of circuit noise, whatever noise the circuit has. */
final class CircuitRegions {
    private CircuitRegions() {}

    static List<Candidate> of(AnnotatedCircuit circuit, List<Bits> parities) {
        List<Operation> operations =
                new ArrayList<>(circuit.withNoise(Noise.DEFAULT).circuit().unrolled());
        operations.removeIf(each ->
                each instanceof Instruction instruction && instruction.gate().kind() == Gate.Kind.ANNOTATION);
        parities.forEach(parity -> operations.add(new Instruction(
                Gate.DETECTOR,
                hookline.circuit.Target.records(parity, circuit.program().outcomeCount()))));
        List<Bits> regions = Bits.transposed(Faults.of(new Circuit(operations)).distinctSyndromes(), parities.size());
        return IntStream.range(0, parities.size())
                .mapToObj(i -> new Candidate(parities.get(i), regions.get(i)))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
