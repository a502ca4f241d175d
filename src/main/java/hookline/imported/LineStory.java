package hookline.imported;

import static java.util.stream.Collectors.joining;

import hookline.algebra.Pauli;
import hookline.channel.FaultKind;
import hookline.channel.Moment;
import hookline.channel.Story;
import hookline.faults.Fault;
import hookline.support.Words;
import java.util.Arrays;

/** A fault of a circuit from a file, named by its qubits and its line. */
record LineStory(Fault fault, ImportedCircuit circuit) implements Story {
    private int[] struck() {
        return fault.error().isIdentity() ? fault.qubits() : fault.error().qubits();
    }

    @Override
    public FaultKind kind() {
        if (fault.error().isIdentity()) {
            return FaultKind.OUTCOME;
        }
        return struck().length > 1 ? FaultKind.TWO_QUBIT : circuit.kindOn(struck()[0], fault.position());
    }

    @Override
    public Moment moment() {
        return circuit.moment(fault.position());
    }

    @Override
    public double[] place() {
        return circuit.placeOf(fault, struck());
    }

    @Override
    public String placeText() {
        return fault.error().isIdentity()
                ? "outcome " + Words.some(Arrays.stream(struck()).boxed().toList(), 2)
                : fault.error().spelled(Integer::toString, " ");
    }

    @Override
    public String spreadText() {
        return "line " + fault.instruction().origin().line();
    }

    @Override
    public String description() {
        if (circuit.source().errorModel()) {
            return "the error on " + spreadText();
        }
        Pauli error = fault.error();
        String qubits = Arrays.stream(struck())
                .mapToObj(qubit -> (error.isIdentity() ? "" : error.letter(qubit) + " on ")
                        + circuit.program().qubitName(qubit))
                .collect(joining(" and "));
        String what = fault.isOutcomeFlip()
                ? "flipped outcome" + (qubits.isEmpty() ? "" : " of ")
                : fault.instruction().outcomes() == 0 ? "" : error.isIdentity() ? "false herald on " : "heralded ";
        return what + qubits + ", " + spreadText() + ", tick " + fault.tick();
    }
}
