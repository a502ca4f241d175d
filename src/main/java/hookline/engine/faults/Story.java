package hookline.engine.faults;

import static java.util.stream.Collectors.joining;

import hookline.base.Lazy;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Place;
import hookline.circuit.Fault;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Spread;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.annotated.Moment;
import hookline.circuit.annotated.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A fault in the user's terms: where it strikes, and how it spreads. */
public final class Story {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

    /**
     * One two-qubit gate of an ancilla.
     *
     * @param ancillaFirst whether the ancilla is the gate's first target, as the control of a CNOT is
     */
    public record Contact(int position, Gate gate, int partner, boolean ancillaFirst) {}

    private final AnnotatedCircuit circuit;
    private final Fault fault;
    private final Lazy<Pauli> spread = new Lazy<>(this::findSpread);

    public Story(AnnotatedCircuit circuit, Fault fault) {
        this.circuit = circuit;
        this.fault = fault;
    }

    public AnnotatedCircuit circuit() {
        return circuit;
    }

    public Fault fault() {
        return fault;
    }

    public FaultKind kind() {
        return FaultKind.of(fault, circuit.schedule());
    }

    public Moment moment() {
        return circuit.moment(fault.position());
    }

    /** Its line in the file, or 0 if the circuit was not read from one. */
    public int line() {
        return fault.instruction().origin().line();
    }

    /** The qubits of its error, or those whose outcome it flips. */
    public int[] struck() {
        return fault.error().isIdentity() ? fault.qubits() : fault.error().qubits();
    }

    private boolean isData(int qubit) {
        return circuit.schedule().rolesAt(fault.position()).apply(qubit).isData();
    }

    /** The ancilla of the check that it strikes. */
    public OptionalInt ancilla() {
        return moment().phase() == Moment.Phase.TRANSVERSAL
                ? OptionalInt.empty()
                : Arrays.stream(struck()).filter(qubit -> !isData(qubit)).findFirst();
    }

    /** That ancilla's two-qubit gates in the fault's round. */
    public List<Contact> contacts() {
        List<Contact> contacts = new ArrayList<>();
        ancilla().ifPresent(ancilla -> {
            for (int position : circuit.gatesIn(moment().round())) {
                Instruction gates = circuit.program().instruction(position);
                if (gates.gate().arity() == 2
                        && gates.entangles()
                        && circuit.moment(position).phase() != Moment.Phase.TRANSVERSAL) {
                    for (int start = gates.nextUse(ancilla, 0);
                            start < gates.targetCount();
                            start = gates.nextUse(ancilla, start + 2)) {
                        int[] pair = gates.qubits(start, start + 2);
                        contacts.add(new Contact(
                                position,
                                gates.gate(),
                                pair[pair[0] == ancilla ? pair.length - 1 : 0],
                                pair[0] == ancilla));
                    }
                }
            }
        });
        // Past a swap, the qubit no longer holds the ancilla.
        return contacts.stream().anyMatch(contact -> contact.gate().swaps()) ? List.of() : contacts;
    }

    /** How many of them are over when it strikes. */
    public int contactsDone() {
        return (int) contacts().stream()
                .filter(contact -> contact.position() < fault.position())
                .count();
    }

    /** What its error has become, once the gates of its round up to a position are done. */
    private Pauli errorBefore(int end) {
        Spread error = new Spread(fault.error());
        for (int position : circuit.gatesIn(moment().round())) {
            if (fault.position() < position && position < end) {
                error.pass(circuit.program().instruction(position));
            }
        }
        return error.error();
    }

    /** Its error at the end of a layer of its round; nothing if it has not struck by then. */
    public Pauli errorAfter(int layer) {
        return moment().step() > layer
                ? Pauli.IDENTITY
                : errorBefore(Arrays.stream(circuit.gatesIn(moment().round()))
                        .filter(position -> circuit.moment(position).step() > layer)
                        .findFirst()
                        .orElse(Integer.MAX_VALUE));
    }

    /** The error that it leaves on the data qubits once its round's entangling gates are done; with no fixed roles, on all qubits. */
    public Pauli spread() {
        return spread.get();
    }

    /** The position just after its round's last entangling gate, or its own if that is later. */
    private int endOfGates() {
        return Arrays.stream(circuit.gatesIn(moment().round()))
                .filter(position -> position > fault.position()
                        && circuit.program().instruction(position).entangles())
                .map(position -> position + 1)
                .max()
                .orElse(fault.position());
    }

    private Pauli findSpread() {
        int end = endOfGates();
        IntFunction<Role> roles = circuit.schedule().rolesAt(end);
        boolean onAll = circuit.schedule().whyRolesAreNotFixed().isPresent();
        return errorBefore(end)
                .restrictedTo(qubit -> onAll || roles.apply(qubit).isData());
    }

    /** Whether it leaves no error on a qubit that was taken for data. */
    public boolean sparesData() {
        IntFunction<Role> roles = circuit.schedule().rolesAt(endOfGates());
        return Arrays.stream(spread().qubits())
                .noneMatch(qubit -> roles.apply(qubit).isData());
    }

    public List<Place> spreadPlaces() {
        return placesOf(spread().qubits());
    }

    private List<Place> placesOf(int[] qubits) {
        return Arrays.stream(qubits).mapToObj(circuit.layout()::qubitPlace).toList();
    }

    /** Where it strikes: at its ancilla, or else amid its qubits. */
    public Place place() {
        if (struck().length == 0) {
            return circuit.layout().placeOfFault(fault.position());
        }
        OptionalInt ancilla = ancilla();
        return ancilla.isPresent()
                ? circuit.layout().qubitPlace(ancilla.getAsInt())
                : Place.middleOf(placesOf(struck()));
    }

    /** The place of a qubit that its description names: its ancilla, or else the first. An error model has none. */
    public Optional<Place> namedQubit() {
        return IntStream.concat(ancilla().stream(), Arrays.stream(struck()))
                .mapToObj(circuit.layout()::qubitPlace)
                .findFirst();
    }

    /** A file's qubits go by their numbers, and others by their places. */
    private String nameOf(int qubit) {
        return line() > 0
                ? Integer.toString(qubit)
                : circuit.layout().qubitPlace(qubit).toString();
    }

    /** The check or the qubits that it strikes, for a table. */
    public String placeText() {
        if (line() > 0) {
            return fault.error().isIdentity()
                    ? "outcome " + Words.some(Arrays.stream(struck()).boxed().toList(), 2)
                    : fault.error().spelled(this::nameOf, " ");
        }
        return contacts().stream()
                .findFirst()
                .map(contact -> (contact.ancillaFirst() ? Basis.X : Basis.Z) + " " + place())
                .orElseGet(() -> "qubit " + nameOf(struck()[0]));
    }

    /** "Z(3, 2) Z(3, 3)". */
    public String spreadText() {
        return spread().isIdentity() ? "no data qubit" : spread().spelled(this::nameOf, " ");
    }

    /** "Z on ancilla (2.5, 2.5) after its second CNOT, round 2", or for a file "Z on qubit 7 at (2, 0), line 33, tick 4". */
    public String description() {
        if (line() > 0) {
            return byLine();
        }
        if (fault.isOutcomeFlip()) {
            return "flipped outcome of " + placeText() + (ancilla().isPresent() ? ", round " : " before round ")
                    + moment().round();
        }
        return Arrays.stream(struck())
                        .mapToObj(qubit -> fault.error().letter(qubit)
                                + (ancilla().equals(OptionalInt.of(qubit)) ? " on ancilla " : " on qubit ")
                                + nameOf(qubit))
                        .collect(joining(" and "))
                + " " + when();
    }

    private String byLine() {
        Pauli error = fault.error();
        if (struck().length == 0) {
            return "the error on line " + line();
        }
        String qubits = Arrays.stream(struck())
                .mapToObj(qubit -> (error.isIdentity() ? "" : error.letter(qubit) + " on ")
                        + circuit.program().qubitName(qubit))
                .collect(joining(" and "));
        String what = fault.isOutcomeFlip()
                ? "flipped outcome of "
                : fault.instruction().outcomes() == 0 ? "" : error.isIdentity() ? "false herald on " : "heralded ";
        return what + qubits + ", line " + line() + ", tick " + fault.tick();
    }

    private String when() {
        Moment moment = moment();
        if (moment.phase() == Moment.Phase.TRANSVERSAL) {
            return "during " + circuit.timeline().nameOf(moment.stageIndex());
        }
        if (ancilla().isPresent()) {
            int done = contactsDone();
            String whose = struck().length == 1 ? "its " : "the ancilla's ";
            String gate = contacts().stream().allMatch(each -> each.gate() == Gate.CX || each.gate() == Gate.CZ)
                    ? "CNOT"
                    : "two-qubit gate";
            return (done == 0
                            ? "before " + whose + "first " + gate
                            : "after " + whose
                                    + (done <= ORDINALS.size()
                                            ? ORDINALS.get(done - 1) + " " + gate
                                            : gate + " number " + done))
                    + ", round " + moment.round();
        }
        if (moment.phase() == Moment.Phase.CNOTS) {
            return "after step " + moment.step() + " of round " + moment.round();
        }
        return moment.stageIndex() == circuit.timeline().outputIndex()
                ? "after the last round"
                : "before round " + moment.round();
    }
}
