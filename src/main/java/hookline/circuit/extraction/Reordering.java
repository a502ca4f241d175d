package hookline.circuit.extraction;

import hookline.base.InputException;
import hookline.circuit.Circuit;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.Target;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.inference.Inference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * What a search for orders could change in a circuit from a file. Advice to reorder its gates asks here first.
 *
 * @param ancillas those whose gates can be put in another order
 * @param whyNot why no gate can, if none can
 */
public record Reordering(Set<Integer> ancillas, Optional<String> whyNot) {
    private static final int ENOUGH_RUNS = 30;

    /** The window asks on its own thread, and a long circuit takes a while to take apart. */
    private static final Map<AnnotatedCircuit, Reordering> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    public static Reordering of(AnnotatedCircuit circuit) {
        Reordering known = KNOWN.get(circuit);
        if (known == null) {
            known = find(circuit);
            KNOWN.put(circuit, known);
        }
        return known;
    }

    /** A block's first few runs show all that it does. Only its parities and its feedback could miss the others. */
    private static AnnotatedCircuit shortened(AnnotatedCircuit circuit) {
        List<Operation> operations = circuit.circuit().operations();
        if (operations.stream().noneMatch(each -> each instanceof Operation.Repeat block && block.count() > ENOUGH_RUNS)
                || circuit.program().instructions().stream().anyMatch(Instruction::hasControls)) {
            return circuit;
        }
        Circuit shorter = new Circuit(operations.stream()
                .map(each -> each instanceof Operation.Repeat block
                        ? new Operation.Repeat(Math.min(block.count(), ENOUGH_RUNS), block.body())
                        : each)
                .toList());
        return Inference.ofCircuit(
                circuit.name(),
                shorter.flatMap(each -> List.of(each.withTargets(Arrays.stream(each.targets())
                        .filter(target -> !Target.isRecord(target))
                        .toArray()))));
    }

    private static Reordering find(AnnotatedCircuit circuit) {
        try {
            return new Reordering(new ExtractionReader(shortened(circuit)).ancillas(), Optional.empty());
        } catch (InputException e) {
            return new Reordering(Set.of(), Optional.ofNullable(e.getMessage()));
        }
    }
}
