package hookline.design.deformation;

import static java.util.stream.Collectors.joining;

import hookline.base.Words;
import hookline.base.lattice.DataPauli;
import hookline.design.Check;
import hookline.design.compiler.Outcome;
import hookline.engine.distance.Distance;
import java.util.List;
import java.util.Optional;

/**
 * One stage as a code deformation step, for an unknown encoded input.
 *
 * @param stabilizers how many independent generators the group has afterwards
 * @param logicals the X and then the Z of each logical qubit
 * @param newChecks those that the stage before did not have
 * @param random outcomes that earlier ones do not determine
 * @param omission what a round of gates keeps it from saying
 */
public record Deformation(
        int qubits,
        int stabilizers,
        List<DataPauli> logicals,
        Distance codeDistance,
        List<Check> newChecks,
        List<RandomOutcome> random,
        Omission omission) {
    /** What is not worked out for a stage. */
    public enum Omission {
        NONE(""),
        RANDOM_OUTCOMES("its gates do more than measure its checks, so their random outcomes are not listed"),
        CODE("gates leave a state on qubits that no code names, so it is not described");

        private final String reason;

        Omission(String reason) {
            this.reason = reason;
        }

        public String reason() {
            return reason;
        }
    }
    /**
     * A generator of the measured group, with its partner in the common symplectic basis.
     *
     * @param factors the outcomes whose parity it is. There are several only when it measures a logical operator.
     * @param fixUp the Pauli that turns the state after a 1 into the state after a 0
     */
    public record RandomOutcome(List<Outcome> factors, boolean logical, DataPauli fixUp) {
        /** The measurement that completes it. */
        public Outcome last() {
            return factors.get(factors.size() - 1);
        }

        public String name() {
            return logical
                    ? "logical outcome, the parity of "
                            + factors.stream().map(Outcome::name).collect(joining(", "))
                    : last().name();
        }

        @Override
        public String toString() {
            return name() + "; fix-up " + fixUp;
        }
    }

    public boolean isRandom(Check check) {
        return random.stream()
                .flatMap(each -> each.factors().stream())
                .anyMatch(outcome -> outcome.check().equals(Optional.of(check)));
    }

    /** "55 qubits, 54 stabilizers, 1 logical qubit, code distance 5". */
    public String summary() {
        if (omission == Omission.CODE) {
            return omission.reason();
        }
        return Words.count(qubits, "qubit") + ", " + Words.count(stabilizers, "stabilizer") + ", "
                + Words.count(logicals.size() / 2, "logical qubit")
                + (logicals.isEmpty() ? "" : ", code distance " + codeDistance)
                + (omission == Omission.NONE ? "" : "; " + omission.reason());
    }
}
