package hookline.circuit.extraction;

import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.annotated.AnnotatedCircuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the gates that make up each round. An ancilla measures a check if it meets some data qubits once each, in controlled
 * Paulis along one axis of its own, and is then measured. Those gates are its {@link Coupling}s, and can run in any order.
 *
 * <p>H gates among a round's couplings only change the frame in which the next coupling is spelt, so {@code H 0; CZ 1 0;
 * H 0} is read as {@code CX 1 0}. If the three share a layer, they move as one gate.
 */
final class RoundGates {
    private static final Set<Gate> CONTROLLED_PAULIS =
            EnumSet.of(Gate.CX, Gate.CY, Gate.CZ, Gate.XCX, Gate.XCY, Gate.XCZ, Gate.YCX, Gate.YCY, Gate.YCZ);

    /** By position. */
    final List<List<Use>> uses = new ArrayList<>();

    /** By round, the positions of its couplings. */
    final List<IntSummaryStatistics> windows = new ArrayList<>();

    private final AnnotatedCircuit circuit;
    private final Map<Integer, List<Use>> byQubit = new TreeMap<>();

    RoundGates(AnnotatedCircuit circuit) {
        this.circuit = circuit;
        circuit.schedule().whyNoRoles().ifPresent(why -> {
            throw new InputException(why);
        });
        for (int position = 0; position < circuit.program().length(); position++) {
            cut(position);
        }
        byQubit.forEach(this::findChecksOn);
        numberRounds();
        if (circuit.program().tick(circuit.program().length() - 1) > 0) {
            byQubit.values().forEach(this::findWraps);
        }
        byQubit.forEach((qubit, own) ->
                followFrames(qubit, own.stream().filter(use -> !use.wraps).toList()));
    }

    private void cut(int position) {
        Cancellation.check();
        Instruction instruction = circuit.program().instruction(position);
        List<Use> own = new ArrayList<>();
        // An I gate marks a wait, and is read as the noise of waiting is.
        if (instruction.gate().isQuantum() && instruction.gate() != Gate.I) {
            instruction.eachApplication().forEach(application -> own.add(new Use(position, application)));
        } else if (instruction.gate() == Gate.OBSERVABLE_INCLUDE && instruction.qubits().length > 0) {
            own.add(new Use(position, instruction));
        }
        own.forEach(use -> Arrays.stream(use.qubits)
                .distinct()
                .forEach(qubit ->
                        byQubit.computeIfAbsent(qubit, key -> new ArrayList<>()).add(use)));
        uses.add(own);
    }

    List<Use> usesOf(int qubit) {
        return byQubit.getOrDefault(qubit, List.of());
    }

    private boolean isData(int qubit, Use use) {
        return circuit.schedule().rolesAt(use.position).apply(qubit).isData();
    }

    private void findChecksOn(int qubit, List<Use> own) {
        Cancellation.check();
        for (int start = 0, end = 0; end < own.size(); end++) {
            Gate gate = own.get(end).gate.gate();
            if (gate.arity() == 1 && gate.kind() != Gate.Kind.UNITARY) {
                List<Use> lifetime = own.subList(start, end);
                if (gate.isMeasurement() && measuresCheck(qubit, lifetime, gate.axis())) {
                    for (Use use : lifetime) {
                        if (use.qubits.length == 2) {
                            use.round = circuit.moment(own.get(end).position).round();
                            use.ancillaSide = use.sideOf(qubit);
                        }
                    }
                }
                start = end + 1;
            }
        }
    }

    private boolean measuresCheck(int ancilla, List<Use> lifetime, int measured) {
        Set<Integer> met = new HashSet<>();
        // The couplings' axis, carried through one-qubit gates. Measured along it, the ancilla would learn nothing.
        int axis = 0;
        for (Use use : lifetime) {
            Gate gate = use.gate.gate();
            if (gate.kind() == Gate.Kind.UNITARY && gate.arity() == 1) {
                axis = gate.apply(axis);
            } else if (!use.gate.hasControls()) {
                int side = use.sideOf(ancilla);
                if (!CONTROLLED_PAULIS.contains(gate)
                        || isData(ancilla, use)
                        || !isData(use.qubits[1 - side], use)
                        || !met.add(use.qubits[1 - side])
                        || (axis != 0 && axis != gate.couplingAxis(side))) {
                    return false;
                }
                axis = gate.couplingAxis(side);
            }
        }
        return axis != 0 && axis != measured;
    }

    /** Rounds with no such check are skipped, and the rest numbered from 0. */
    private void numberRounds() {
        List<Use> couplings =
                uses.stream().flatMap(List::stream).filter(Use::isCoupling).toList();
        if (couplings.isEmpty()) {
            throw uses.stream()
                    .flatMap(List::stream)
                    .filter(use -> use.gate.entangles())
                    .findFirst()
                    .map(
                            use -> use.error(
                                    use.gate.gate() + " on " + circuit.program().qubitName(use.qubits[0])
                                            + " is no part of a check that one ancilla measures with CX or CZ gates, and no other gate is"))
                    .orElseGet(() -> new InputException("no gate joins a data qubit and an ancilla"));
        }
        int[] numbers = couplings.stream()
                .mapToInt(use -> use.round)
                .distinct()
                .sorted()
                .toArray();
        Arrays.stream(numbers).forEach(number -> windows.add(new IntSummaryStatistics()));
        for (Use use : couplings) {
            use.round = Arrays.binarySearch(numbers, use.round);
            windows.get(use.round).accept(use.position);
        }
    }

    private void findWraps(List<Use> own) {
        for (int i = 1; i + 1 < own.size(); i++) {
            Use coupling = own.get(i);
            int tick = circuit.program().tick(coupling.position);
            List<Use> around = List.of(own.get(i - 1), own.get(i + 1));
            if (coupling.isCoupling()
                    && around.stream()
                            .allMatch(use -> use.gate.gate() == Gate.H
                                    && !use.wraps
                                    && circuit.program().tick(use.position) == tick)) {
                for (Use hadamard : around) {
                    hadamard.wrap(coupling);
                    windows.get(coupling.round).accept(hadamard.position);
                }
            }
        }
    }

    private void followFrames(int qubit, List<Use> own) {
        int[] couplings = IntStream.range(0, own.size())
                .filter(i -> own.get(i).isCoupling())
                .toArray();
        int done = 0;
        for (int first = 0, last = 0; first < couplings.length; first = ++last) {
            Use opening = own.get(couplings[first]);
            while (last + 1 < couplings.length && own.get(couplings[last + 1]).round <= opening.round) {
                last++;
            }
            int from = couplings[first];
            int to = couplings[last];
            IntSummaryStatistics window = windows.get(opening.round);
            IntPredicate isInner = i -> opening.sideOf(qubit) != opening.ancillaSide
                    && own.get(i).gate.gate() == Gate.H
                    && window.getMin() < own.get(i).position
                    && own.get(i).position < window.getMax();
            // A data qubit's H gates outside its own couplings belong to the round too, if they lie among its layers.
            while (from > done && isInner.test(from - 1)) {
                from--;
            }
            while (to + 1 < own.size() && isInner.test(to + 1)) {
                to++;
            }
            own.subList(done, from).forEach(use -> use.nextRound = Math.min(use.nextRound, opening.round));
            takeIntoRound(qubit, own.subList(from, to + 1), opening.round);
            done = to + 1;
        }
    }

    private void takeIntoRound(int qubit, List<Use> inner, int round) {
        boolean turned = false;
        for (Use use : inner) {
            if (use.round == round) {
                use.turned[use.sideOf(qubit)] = turned;
            } else if (use.isCoupling()) {
                throw use.error(circuit.program().qubitName(qubit) + " begins a round before it has finished the last");
            } else if (use.gate.gate() == Gate.H || use.isEcho()) {
                turned ^= use.gate.gate() == Gate.H;
                use.round = round;
            } else {
                throw use.error(circuit.program().qubitName(qubit) + " gets " + use.gate.gate()
                        + " between its gates of one round, where only H and Pauli gates can stand");
            }
        }
    }
}
