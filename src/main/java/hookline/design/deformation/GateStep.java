package hookline.design.deformation;

import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import hookline.design.Check;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.Stage;
import hookline.design.compiler.Qubits;
import hookline.engine.parities.GateFlows;
import hookline.engine.parities.StabilizerFlow;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one round of gates does to a stabilizer group, by its flows and without their signs. */
final class GateStep {
    private final Stage.Rounds stage;
    private final Qubits qubits;
    private final GateRound whole;
    private final BitSet touched = new BitSet();
    private final BitSet data = new BitSet();
    private final BitSet kept = new BitSet();
    private final BitSet inputs;
    private final List<StabilizerFlow> flows;

    /** {@code live} are the qubits that hold a state before the round, and {@code needed} those that the next gates go on with. */
    GateStep(Stage.Rounds stage, Qubits qubits, BitSet live, Predicate<Place> needed) {
        this.stage = stage;
        this.qubits = qubits;
        whole = stage.wholeRound(0);
        whole.qubits().forEach(qubit -> touched.set(qubits.of(qubit)));
        stage.code().qubits().forEach(qubit -> data.set(qubits.of(qubit), touched.get(qubits.of(qubit))));
        whole.qubits().stream().filter(needed).forEach(qubit -> kept.set(qubits.of(qubit)));
        kept.or(data);
        inputs = (BitSet) live.clone();
        inputs.and(touched);
        BitSet zeros = (BitSet) touched.clone();
        zeros.andNot(inputs);
        flows = new GateFlows(PlacedGate.instructions(whole.gates().toList(), qubits::of), inputs, zeros, kept).all();
    }

    void update(BitSet live) {
        live.andNot(touched);
        live.or(kept);
    }

    /** A product of stabilizers passes if a product of flows starts from its part on the gates' qubits. */
    List<Pauli> after(List<Pauli> group) {
        record Ends(Bits before, Bits after) {}
        List<Ends> all = Stream.concat(
                        group.stream()
                                .map(each -> new Ends(
                                        each.bits().filter(bit -> touched.get(bit / 2)),
                                        each.bits().filter(bit -> !touched.get(bit / 2)))),
                        flows.stream()
                                .map(flow -> new Ends(
                                        flow.before().bits(), flow.after().bits())))
                .toList();
        Span independent = new Span();
        return Span.kernel(all, Ends::before).stream()
                .map(factors ->
                        Pauli.positive(factors.sumOf(factor -> all.get(factor).after())))
                .filter(pauli -> independent.grow(pauli.bits()))
                .toList();
    }

    /** Whether the round reads each check of its code at that check's ancilla, and leaves all that commutes with them alone. */
    boolean onlyMeasuresChecks() {
        List<Place> read =
                whole.measurements().stream().map(gate -> gate.qubits().get(0)).toList();
        List<Optional<Check>> checks = read.stream()
                .map(qubit -> stage.code().checkAt(qubit.site()).filter(check -> qubit.isSite()))
                .toList();
        if (!inputs.equals(data)
                || !kept.equals(data)
                || read.size() != stage.code().checks().size()
                || Set.copyOf(read).size() < read.size()
                || checks.contains(Optional.<Check>empty())) {
            return false;
        }
        List<Bits> paulis = checks.stream()
                .map(check -> qubits.pauli(check.orElseThrow()).bits())
                .toList();
        return flows.stream()
                        .allMatch(flow -> flow.before()
                                .bits()
                                .plus(flow.after().bits())
                                .equals(flow.outcomes().sumOf(paulis::get)))
                && Span.of(flows.stream().map(flow -> flow.before().bits()).toList())
                                .rank()
                        == 2 * data.cardinality() - Span.of(paulis).rank()
                && Span.of(flows.stream().map(StabilizerFlow::outcomes).toList())
                                .rank()
                        == read.size();
    }
}
