package hookline.channel;

import static java.util.stream.Collectors.toSet;

import hookline.circuit.LocalPauli;
import hookline.circuit.NoiseModel;
import hookline.faults.Faults;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;

/** What a fault strikes. The paper's fault sets are unions of these kinds. */
public enum FaultKind {
    OUTCOME(NoiseModel.PHENOMENOLOGICAL),
    /** One data qubit, before a round or after the last. */
    DATA_BETWEEN_ROUNDS(NoiseModel.PHENOMENOLOGICAL),
    /** One data qubit, at any other step. */
    DATA_IN_ROUND(NoiseModel.DIAGONAL),
    ANCILLA(NoiseModel.CIRCUIT),
    /** Both qubits of a CNOT. */
    TWO_QUBIT(NoiseModel.CIRCUIT);

    private final NoiseModel smallestModel;

    FaultKind(NoiseModel smallestModel) {
        this.smallestModel = smallestModel;
    }

    public static Set<FaultKind> in(NoiseModel model) {
        return Arrays.stream(values())
                .filter(kind -> model.holds(kind.smallestModel))
                .collect(toSet());
    }

    /** During a shift the data passes through the ancilla lattice, so every qubit counts as a data qubit. */
    static FaultKind ofOneQubit(boolean isData, Moment moment) {
        if (!isData && moment.phase() != Moment.Phase.TRANSVERSAL) {
            return ANCILLA;
        }
        return moment.phase() == Moment.Phase.BETWEEN_ROUNDS ? DATA_BETWEEN_ROUNDS : DATA_IN_ROUND;
    }

    /** Keeps the channel's faults of the given kinds. */
    public static Faults.Filter filter(Channel channel, Set<FaultKind> kinds) {
        return (instruction, tick) -> {
            if (instruction.outcomes() > 0) {
                int flip = kinds.contains(OUTCOME) ? LocalPauli.ALL : 0;
                return application -> flip;
            }
            int arity = instruction.gate().arity();
            boolean data = kinds.contains(ofOneQubit(true, channel.moment(tick)));
            boolean ancilla = kinds.contains(ofOneQubit(false, channel.moment(tick)));
            IntPredicate keeps = target -> channel.qubits().isData(instruction.target(target)) ? data : ancilla;
            int both = kinds.contains(TWO_QUBIT)
                    ? LocalPauli.ALL & ~(LocalPauli.ALL_ON_FIRST | LocalPauli.ALL_ON_SECOND)
                    : 0;
            return application -> both
                    | (keeps.test(arity * application) ? LocalPauli.ALL_ON_FIRST : 0)
                    | (keeps.test(arity * application + arity - 1) ? LocalPauli.ALL_ON_SECOND : 0);
        };
    }
}
