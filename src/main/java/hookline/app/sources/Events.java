package hookline.app.sources;

import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.extraction.Coupling;
import hookline.circuit.extraction.Extraction;
import hookline.circuit.extraction.Round;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What a circuit does to its qubits, in order: whole rounds, and single gates between them. */
final class Events {
    sealed interface Event {}

    record Checks(Round round) implements Event {}

    /**
     * One application.
     *
     * @param prepares whether the state that it leaves is used, other than as room to move into
     */
    record Single(Instruction instruction, boolean noiseless, boolean prepares) implements Event {}

    private final AnnotatedCircuit circuit;
    private final Deque<Event> all = new ArrayDeque<>();
    private final Set<Integer> qubits = new TreeSet<>();
    private final Set<Integer> data = new TreeSet<>();
    private final Set<List<Integer>> pairs = new LinkedHashSet<>();
    private final boolean spellsChecksWithHadamards;

    /** While the circuit is gone through backwards, the qubits whose state is yet to be used. */
    private final BitSet wanted = new BitSet();

    Events(AnnotatedCircuit circuit) {
        this.circuit = circuit;
        Extraction extraction = Extraction.of(circuit);
        List<Round> rounds = extraction.rounds();
        for (Round round : rounds) {
            for (Coupling coupling : round.couplings()) {
                pairs.add(List.of(coupling.qubit(), coupling.ancilla()));
                data.add(coupling.qubit());
            }
        }
        spellsChecksWithHadamards = rounds.stream()
                .anyMatch(round -> !Collections.disjoint(data, round.hadamards().keySet()));
        for (int gap = rounds.size(); gap >= 0; gap--) {
            if (gap < rounds.size()) {
                all.addFirst(new Checks(rounds.get(gap)));
                rounds.get(gap).couplings().forEach(coupling -> wanted.set(coupling.qubit()));
            }
            List<Extraction.Piece> pieces = extraction.gaps().get(gap);
            IntStream.range(0, pieces.size()).forEach(i -> addBefore(pieces.get(pieces.size() - 1 - i)));
        }
        pairs.forEach(qubits::addAll);
    }

    private void addBefore(Extraction.Piece piece) {
        if (piece.operation() instanceof Instruction whole && whole.gate().isQuantum() && whole.gate() != Gate.I) {
            List<Instruction> parts = whole.eachApplication();
            boolean noiseless = circuit.schedule().isNoiseless(piece.position());
            for (int i = parts.size() - 1; i >= 0; i--) {
                List<Integer> own = Arrays.stream(
                                parts.get(i).qubits(0, parts.get(i).targetCount()))
                        .boxed()
                        .toList();
                all.addFirst(new Single(parts.get(i), noiseless, own.stream().anyMatch(wanted::get)));
                if (parts.get(i).entangles()) {
                    pairs.add(own.subList(0, 2));
                    wanted.set(own.get(0));
                    wanted.clear(own.get(1));
                } else if (whole.gate().kind() != Gate.Kind.UNITARY) {
                    own.forEach(qubit -> wanted.set(qubit, whole.gate().isMeasurement()));
                }
                qubits.addAll(noiseless ? List.of() : own);
            }
        }
    }

    Collection<Event> all() {
        return all;
    }

    /** Whether H gates stand among the couplings of data qubits. Those between rounds are then part of that spelling too. */
    boolean spellsChecksWithHadamards() {
        return spellsChecksWithHadamards;
    }

    Grid grid() {
        return Grid.of(circuit.program(), qubits, List.copyOf(pairs), data);
    }
}
