package hookline.circuit.inference;

import hookline.base.algebra.Pauli;
import hookline.circuit.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Product measurements that could all be made at once: they commute, and none is made twice. */
final class ProductLayer {
    private final Map<Integer, List<Pauli>> byQubit = new HashMap<>();

    /** Adds an instruction's products, and tells whether they all fit. */
    boolean add(Instruction instruction) {
        boolean fits = true;
        for (int start = 0, end; start < instruction.targetCount(); start = end) {
            end = instruction.endOfApplication(start);
            Pauli product = instruction.product(start, end);
            for (int qubit : product.qubits()) {
                List<Pauli> others = byQubit.computeIfAbsent(qubit, key -> new ArrayList<>());
                fits = fits && others.stream().allMatch(other -> !other.equals(product) && other.commutesWith(product));
                others.add(product);
            }
        }
        return fits;
    }
}
