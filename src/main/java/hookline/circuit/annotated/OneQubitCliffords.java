package hookline.circuit.annotated;

import hookline.base.algebra.Pauli;
import hookline.circuit.Gate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Products of one-qubit Clifford gates. Stim has a name for each of the 24, so a product is one gate again. */
final class OneQubitCliffords {
    private static final int[] QUBIT = {0};
    private static final Map<List<Pauli>, Gate> BY_IMAGES = Arrays.stream(Gate.values())
            .filter(OneQubitCliffords::includes)
            .collect(Collectors.toMap(gate -> List.of(gate.image(0, QUBIT), gate.image(1, QUBIT)), gate -> gate));

    private OneQubitCliffords() {}

    static boolean includes(Gate gate) {
        return gate.kind() == Gate.Kind.UNITARY && gate.arity() == 1;
    }

    static Gate inTurn(Gate first, Gate second) {
        if (first == Gate.I || second == Gate.I) {
            return first == Gate.I ? second : first;
        }
        return Objects.requireNonNull(
                BY_IMAGES.get(List.of(image(second, first.image(0, QUBIT)), image(second, first.image(1, QUBIT)))));
    }

    private static Pauli image(Gate gate, Pauli pauli) {
        return pauli.bits().stream()
                .mapToObj(generator -> gate.image(generator, QUBIT))
                .reduce(Pauli.IDENTITY.turned(pauli.phase()), Pauli::times);
    }
}
