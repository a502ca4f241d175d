package hookline.engine.detectors;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Program;
import hookline.engine.parities.GateFlows;
import hookline.engine.parities.Layer;
import hookline.engine.parities.Measurements;
import hookline.engine.parities.Parities;
import hookline.engine.parities.RoundFlows;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A circuit from a file as {@link Measurements}. It is cut into rounds of gates, each of which ends with its measurements. No code
 * is stated, so the checks of a round are taken to be the lightest Paulis that it reads.
 */
final class CircuitMeasurements extends Measurements {
    /** Equal rounds in equal surroundings are solved once. */
    private record Round(List<String> text, BitSet inputs, BitSet zeros, BitSet kept) {}

    /** A round, with the checks that it reads. */
    private record Solved(Round round, GateFlows flows, List<RoundFlows.Check> checks) {}

    private static final Place NOWHERE = new Place(0, 0);

    CircuitMeasurements(Declared declared) {
        Program program = declared.program;
        List<List<Instruction>> rounds = cut(program);
        List<Solved> solved = solve(rounds, declared.unknownQubits);
        Map<List<Round>, RoundFlows> flows = new HashMap<>();
        int[] wireOf = new int[Arrays.stream(program.qubits()).max().orElse(0) + 1];
        int recorded = 0;
        for (int index = 0; index < rounds.size(); index++) {
            Solved own = solved.get(index);
            Solved next = solved.get(Math.min(index + 1, rounds.size() - 1));
            int[] before = wireOf.clone();
            BitSet ended = new BitSet();
            own.round().inputs().stream().forEach(qubit -> ended.set(before[qubit]));
            own.round().kept().stream().forEach(qubit -> wireOf[qubit] = newWires(1));
            addGates(
                    flows.computeIfAbsent(
                            List.of(own.round(), next.round()),
                            key -> RoundFlows.of(
                                    own.flows(),
                                    own.checks(),
                                    Stream.concat(own.checks().stream(), next.checks().stream())
                                            .distinct()
                                            .toList(),
                                    flow -> new RoundFlows.Named(flow, Basis.Z, NOWHERE))),
                    new Setting(
                            index + 1,
                            index + 1,
                            recorded,
                            ended,
                            bit -> 2 * before[bit / 2] + bit % 2,
                            bit -> 2 * wireOf[bit / 2] + bit % 2));
            recorded +=
                    rounds.get(index).stream().mapToInt(Instruction::outcomes).sum();
        }
    }

    /** A round ends with a run of measurements on distinct qubits, which nothing but detectors and noise interrupt. */
    private static List<List<Instruction>> cut(Program program) {
        List<List<Instruction>> rounds = new ArrayList<>();
        List<Instruction> round = new ArrayList<>();

        BitSet measured = new BitSet();
        for (Instruction instruction : program.instructions().stream()
                .flatMap(CircuitMeasurements::apart)
                .toList()) {
            Gate gate = instruction.gate();
            boolean interrupts = gate.isMeasurement()
                    ? Arrays.stream(instruction.qubits()).anyMatch(measured::get)
                    : gate.isQuantum() || gate == Gate.TICK;
            if (!measured.isEmpty() && interrupts) {
                rounds.add(round);
                round = new ArrayList<>();
                measured.clear();
            }
            if (gate.isQuantum() || instruction.outcomes() > 0) {
                round.add(instruction);
            }
            if (gate.isMeasurement()) {
                Arrays.stream(instruction.qubits()).forEach(measured::set);
            }
        }

        rounds.add(round);
        return rounds;
    }

    /** The reset of an MR belongs to the next round, whose checks then do not hold the ancilla. */
    private static Stream<Instruction> apart(Instruction instruction) {
        List<Gate> two = switch (instruction.gate()) {
            case MR -> List.of(Gate.M, Gate.R);
            case MRX -> List.of(Gate.MX, Gate.RX);
            case MRY -> List.of(Gate.MY, Gate.RY);
            default -> List.of();
        };
        return two.isEmpty()
                ? Stream.of(instruction)
                : instruction.cutAtRepeatedQubits().stream()
                        .flatMap(part -> two.stream().map(gate -> new Instruction(gate, part.targets())));
    }

    /** A basis of the deterministic parities of outcomes. */
    List<Bits> parities() {
        return new Parities(this, (layer, known) -> {})
                .briefestFirst().stream()
                        .map(this::outcomes)
                        .filter(new Span()::grow)
                        .toList();
    }

    private static List<Solved> solve(List<List<Instruction>> rounds, BitSet unknownQubits) {
        List<BitSet> kept = keptBy(rounds);
        Map<Round, Solved> known = new HashMap<>();
        List<Solved> solved = new ArrayList<>();
        BitSet live = new BitSet();
        BitSet started = (BitSet) unknownQubits.clone();
        for (List<Instruction> gates : rounds) {
            BitSet touched = touchedBy(gates);
            BitSet inputs = (BitSet) touched.clone();
            inputs.and(live);
            BitSet zeros = (BitSet) touched.clone();
            zeros.andNot(started);
            Round round = new Round(
                    gates.stream().map(Instruction::toString).toList(), inputs, zeros, kept.get(solved.size()));
            solved.add(known.computeIfAbsent(round, key -> {
                GateFlows flows = new GateFlows(gates, inputs, zeros, key.kept());
                return new Solved(
                        key,
                        flows,
                        RoundFlows.checksReadBy(flows).stream()
                                .map(pauli -> new RoundFlows.Check(pauli, Basis.Z, NOWHERE))
                                .toList());
            }));
            started.or(touched);
            live.andNot(touched);
            live.or(round.kept());
        }
        return solved;
    }

    /** For each round, those of its qubits whose next use is no reset. */
    private static List<BitSet> keptBy(List<List<Instruction>> rounds) {
        Deque<BitSet> kept = new ArrayDeque<>();
        BitSet used = new BitSet();
        for (int index = rounds.size() - 1; index >= 0; index--) {
            List<Instruction> gates = rounds.get(index);
            BitSet own = touchedBy(gates);
            own.and(used);
            kept.push(own);
            for (int i = gates.size() - 1; i >= 0; i--) {
                Gate gate = gates.get(i).gate();
                for (int qubit : gate.isQuantum() ? gates.get(i).qubits() : new int[0]) {
                    used.set(qubit, gate.kind() != Gate.Kind.RESET);
                }
            }
        }
        return List.copyOf(kept);
    }

    private static BitSet touchedBy(List<Instruction> gates) {
        BitSet touched = new BitSet();
        gates.stream()
                .filter(each -> each.gate().isQuantum())
                .forEach(each -> Arrays.stream(each.qubits()).forEach(touched::set));
        return touched;
    }

    @Override
    public boolean isNoiseless(Layer layer) {
        return false;
    }
}
