package hookline.engine.faults;

import hookline.circuit.Fault;
import hookline.circuit.FaultSet;
import hookline.circuit.Gate;
import hookline.circuit.LocalPauli;
import hookline.circuit.Target;
import hookline.circuit.annotated.Role;
import hookline.circuit.annotated.Schedule;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/** What a fault strikes. The paper's fault sets are unions of these kinds. */
public enum FaultKind {
    /** A flipped outcome, or an error on an ancilla that has done its gates. */
    OUTCOME(FaultSet.PHENOMENOLOGICAL),
    /** One data qubit, before the first gate of a round or after the last. */
    DATA_BETWEEN_ROUNDS(FaultSet.PHENOMENOLOGICAL),
    /** One data qubit, at any other step. */
    DATA_IN_ROUND(FaultSet.DIAGONAL),
    ANCILLA(FaultSet.CIRCUIT),
    /** Both qubits of a gate. */
    TWO_QUBIT(FaultSet.CIRCUIT);

    private final FaultSet smallestSet;

    FaultKind(FaultSet smallestSet) {
        this.smallestSet = smallestSet;
    }

    public boolean isIn(FaultSet set) {
        return set.holds(smallestSet);
    }

    private static FaultKind onOneQubit(Role role) {
        return switch (role) {
            case RESTING_DATA -> DATA_BETWEEN_ROUNDS;
            case WAITING_DATA, WORKING_DATA -> DATA_IN_ROUND;
            case ANCILLA -> ANCILLA;
            case SPENT -> OUTCOME;
        };
    }

    public static FaultKind of(Fault fault, Schedule schedule) {
        int[] struck = fault.error().qubits();
        return struck.length == 0
                ? OUTCOME
                : struck.length > 1
                        ? TWO_QUBIT
                        : onOneQubit(schedule.rolesAt(fault.position()).apply(struck[0]));
    }

    /** Keeps the faults of the given kinds: what {@link #of} says of each, for a whole instruction at a time. */
    public static Faults.Filter filter(Schedule schedule, Set<FaultKind> kinds) {
        return filter(schedule, kinds::contains, role -> kinds.contains(onOneQubit(role)));
    }

    /** Keeps the faults of one of the paper's sets. */
    public static Faults.Filter filter(Schedule schedule, FaultSet set) {
        Predicate<FaultKind> held = kind -> kind.isIn(set);
        return filter(
                schedule, held, role -> held.test(role == Role.WAITING_DATA ? DATA_BETWEEN_ROUNDS : onOneQubit(role)));
    }

    private static Faults.Filter filter(Schedule schedule, Predicate<FaultKind> kinds, Predicate<Role> onOneQubit) {
        int[] byRole = Arrays.stream(Role.values())
                .mapToInt(role -> onOneQubit.test(role) ? LocalPauli.ALL : 0)
                .toArray();
        int flips = kinds.test(OUTCOME) ? LocalPauli.ALL : 0;
        int wide = kinds.test(TWO_QUBIT) ? LocalPauli.ALL : 0;
        return (instruction, position) -> {
            Gate gate = instruction.gate();
            if (!gate.isNoise()) {
                return application -> flips;
            }
            IntFunction<Role> roles = schedule.rolesAt(position);
            @SuppressWarnings("EnumOrdinal") // the table is made from values()
            IntUnaryOperator kept = target ->
                    byRole[roles.apply(Target.value(instruction.target(target))).ordinal()];
            if (gate.arity() == 0) {
                int size = instruction.qubits().length;
                return application -> size == 1 ? kept.applyAsInt(0) : wide;
            }
            if (gate.arity() == 1) {
                return application ->
                        (kept.applyAsInt(application) & ~LocalPauli.ALL_ON_SECOND) | (flips & LocalPauli.ALL_ON_SECOND);
            }
            return application -> (wide & ~(LocalPauli.ALL_ON_FIRST | LocalPauli.ALL_ON_SECOND))
                    | (kept.applyAsInt(2 * application) & LocalPauli.ALL_ON_FIRST)
                    | (kept.applyAsInt(2 * application + 1) & LocalPauli.ALL_ON_SECOND);
        };
    }
}
