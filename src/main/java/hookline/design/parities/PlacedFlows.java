package hookline.design.parities;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.circuit.LocalPauli;
import hookline.design.Check;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.engine.parities.GateFlows;
import hookline.engine.parities.RoundFlows;
import hookline.engine.parities.StabilizerFlow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The flows of one round that a design gives gate by gate, on qubits that are numbered for this round alone. Equal rounds in equal
 * surroundings have equal flows, so a stage that repeats is solved once.
 *
 * @param inputs the qubits that hold a state before the round. The rest start in |0>.
 * @param kept those that hold one after it
 * @param before the checks that it may read
 */
record PlacedFlows(GateRound round, Set<Place> inputs, Set<Place> kept, List<Check> before, List<Check> after) {
    /** In the order of their numbers. */
    List<Place> qubits() {
        return round.qubits().stream().sorted().toList();
    }

    RoundFlows solve() {
        List<Place> qubits = qubits();
        Map<Place, Integer> numbers = new HashMap<>();
        qubits.forEach(qubit -> numbers.put(qubit, numbers.size()));
        ToIntFunction<Place> number = qubit -> Objects.requireNonNull(numbers.get(qubit));
        List<PlacedGate> measurements = round.measurements();
        return RoundFlows.of(
                new GateFlows(
                        PlacedGate.instructions(round.gates().toList(), number),
                        among(qubits, inputs::contains),
                        among(qubits, qubit -> !inputs.contains(qubit)),
                        among(qubits, kept::contains)),
                numbered(before, numbers),
                numbered(after, numbers),
                flow -> named(flow, qubits, measurements));
    }

    private static BitSet among(List<Place> qubits, Predicate<Place> chosen) {
        BitSet set = new BitSet();
        IntStream.range(0, qubits.size()).forEach(qubit -> set.set(qubit, chosen.test(qubits.get(qubit))));
        return set;
    }

    /** Gates can neither read nor leave a check that has a qubit which they do not touch. */
    private static List<RoundFlows.Check> numbered(List<Check> checks, Map<Place, Integer> numbers) {
        List<RoundFlows.Check> found = new ArrayList<>();
        for (Check check : checks) {
            if (check.qubits().stream().map(Place::of).allMatch(numbers::containsKey)) {
                found.add(new RoundFlows.Check(
                        check.operator().pauli(qubit -> 2 * Objects.requireNonNull(numbers.get(Place.of(qubit)))),
                        check.basis(),
                        Place.of(check.site())));
            }
        }
        return found;
    }

    /** After its last outcome, or else after its first qubit. */
    private static RoundFlows.Named named(StabilizerFlow flow, List<Place> qubits, List<PlacedGate> measurements) {
        if (flow.outcomes().isZero()) {
            int bit = (flow.before().isIdentity() ? flow.after() : flow.before())
                    .bits()
                    .get(0);
            return new RoundFlows.Named(flow, Basis.ofBit(bit), qubits.get(bit / 2));
        }
        PlacedGate last = measurements.get(flow.outcomes().last());
        return new RoundFlows.Named(
                flow,
                last.gate().axis() == LocalPauli.X ? Basis.X : Basis.Z,
                last.qubits().get(0));
    }
}
