package hookline.base.algebra;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Solves for Paulis by how they commute with a list of others. */
public final class Commutation {
    private final IntObjectHashMap<IntArrayList> holding = new IntObjectHashMap<>();

    public Commutation(List<Pauli> paulis) {
        for (int i = 0; i < paulis.size(); i++) {
            for (int bit : paulis.get(i).bits().toArray()) {
                if (!holding.containsKey(bit)) {
                    holding.put(bit, new IntArrayList(2));
                }
                holding.get(bit).add(i);
            }
        }
    }

    /** Which of the listed Paulis this one anticommutes with. */
    public Bits syndrome(Pauli pauli) {
        IntArrayList flipped = new IntArrayList();
        for (int i = 0; i < pauli.bits().size(); i++) {
            IntArrayList holders = holding.get(pauli.bits().get(i) ^ 1);
            if (holders != null) {
                flipped.addAll(holders);
            }
        }
        return Bits.of(flipped.toArray());
    }

    /** Finds, for the index of a listed Pauli, a product of the factors that anticommutes with it alone. */
    public IntFunction<Optional<Pauli>> partnersFrom(List<Pauli> factors) {
        Span span = Span.labelled(factors, this::syndrome);
        return index -> span.express(Bits.of(index)).map(chosen -> product(factors, chosen));
    }

    /** Generators of the products of the factors that commute with all that are listed. */
    public List<Pauli> commutingFrom(List<Pauli> factors) {
        return Span.kernel(factors, this::syndrome).stream()
                .map(chosen -> product(factors, chosen))
                .toList();
    }

    /** Without its sign. */
    public static Pauli product(List<Pauli> factors, Bits chosen) {
        return Pauli.positive(chosen.sumOf(i -> factors.get(i).bits()));
    }

    /** X and Z on each of the qubits. */
    public static List<Pauli> singles(int... qubits) {
        return Arrays.stream(qubits)
                .boxed()
                .flatMap(qubit -> Stream.of(Pauli.of(Basis.X, qubit), Pauli.of(Basis.Z, qubit)))
                .toList();
    }
}
