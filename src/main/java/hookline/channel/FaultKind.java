package hookline.channel;

import static java.util.stream.Collectors.toSet;

import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.NoiseModel;
import hookline.circuit.Target;
import hookline.faults.Faults;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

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
        return (instruction, position) -> {
            Moment moment = channel.moment(position);
            boolean data = kinds.contains(ofOneQubit(true, moment));
            boolean ancilla = kinds.contains(ofOneQubit(false, moment));
            return atApplications(instruction, kinds, qubit -> channel.qubits().isData(qubit) ? data : ancilla);
        };
    }

    /** For one instruction, given on which qubits its one-qubit faults are kept. */
    public static IntUnaryOperator atApplications(Instruction instruction, Set<FaultKind> kinds, IntPredicate keeps) {
        Gate gate = instruction.gate();
        if (!gate.isNoise()) {
            int flip = kinds.contains(OUTCOME) ? LocalPauli.ALL : 0;
            return application -> flip;
        }
        if (gate.arity() == 0) {
            int[] qubits = instruction.qubits(0, instruction.targetCount());
            return application ->
                    (qubits.length == 1 ? keeps.test(qubits[0]) : kinds.contains(TWO_QUBIT)) ? LocalPauli.ALL : 0;
        }
        if (gate.arity() == 1) {
            return application -> keeps.test(Target.value(instruction.target(application))) ? LocalPauli.ALL : 0;
        }
        int both =
                kinds.contains(TWO_QUBIT) ? LocalPauli.ALL & ~(LocalPauli.ALL_ON_FIRST | LocalPauli.ALL_ON_SECOND) : 0;
        return application -> both
                | (keeps.test(instruction.target(2 * application)) ? LocalPauli.ALL_ON_FIRST : 0)
                | (keeps.test(instruction.target(2 * application + 1)) ? LocalPauli.ALL_ON_SECOND : 0);
    }
}
