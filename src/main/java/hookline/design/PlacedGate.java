package hookline.design;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.LocalPauli;
import hookline.circuit.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One application of one of Stim's Clifford gates, resets or measurements, on qubits that are named by their places.
 *
 * @param paulis for a gate on a Pauli product, such as MPP, a letter for each qubit; else empty
 * @param inverted whether its outcome is recorded inverted, or its product negated
 */
public record PlacedGate(Gate gate, List<Place> qubits, String paulis, boolean inverted) {
    public PlacedGate {
        qubits = List.copyOf(qubits);
        if (!gate.isQuantum()) {
            throw new InputException(gate + " is no gate, reset or measurement");
        }
        boolean fits = gate.arity() == 0
                ? !qubits.isEmpty() && paulis.length() == qubits.size() && paulis.matches("[XYZ]+")
                : qubits.size() == gate.arity() && paulis.isEmpty();
        if (!fits) {
            throw new InputException(gate + " takes "
                    + (gate.arity() == 0
                            ? "a product, with X, Y or Z on each qubit"
                            : Words.count(gate.arity(), "qubit") + ", with no letter"));
        }
        if (qubits.size() > 1 && new HashSet<>(qubits).size() < qubits.size()) {
            throw new InputException(gate + " names one qubit twice, among " + Words.some(qubits, 4));
        }
        if (inverted && !gate.isMeasurement() && gate.arity() > 0) {
            throw new InputException(gate + " has no outcome to invert");
        }
    }

    public PlacedGate(Gate gate, Place... qubits) {
        this(gate, List.of(qubits), "", false);
    }

    /** One application of an instruction that has no classical controls. */
    public static PlacedGate of(Instruction application, IntFunction<Place> places) {
        int[] targets =
                Arrays.stream(application.targets()).filter(Target::isQubit).toArray();
        return new PlacedGate(
                application.gate(),
                Arrays.stream(targets).map(Target::value).mapToObj(places).toList(),
                application.gate().arity() > 0
                        ? ""
                        : Arrays.stream(targets)
                                .mapToObj(target -> String.valueOf(LocalPauli.letter(Target.pauliOf(target), 0)))
                                .collect(Collectors.joining()),
                Arrays.stream(targets)
                                        .filter(target -> (target & Target.INVERTED) != 0)
                                        .count()
                                % 2
                        == 1);
    }

    public PlacedGate moved(UnaryOperator<Place> move) {
        return new PlacedGate(gate, qubits.stream().map(move).toList(), paulis, inverted);
    }

    public boolean resets() {
        return gate.kind() == Gate.Kind.RESET || gate.kind() == Gate.Kind.MEASURE_RESET;
    }

    /** Neighbours of one kind share an instruction, as long as no qubit comes twice in one that has a fixed arity. */
    public static List<Instruction> instructions(List<PlacedGate> gates, ToIntFunction<Place> numbers) {
        List<Instruction> instructions = new ArrayList<>();
        for (int next = 0; next < gates.size(); ) {
            Gate gate = gates.get(next).gate();
            IntArrayList targets = new IntArrayList();
            for (; next < gates.size() && gates.get(next).gate() == gate; next++) {
                gates.get(next).addTargets(targets, numbers);
            }
            Instruction run = new Instruction(gate, targets.toArray());
            instructions.addAll(gate.arity() == 0 ? List.of(run) : run.cutAtRepeatedQubits());
        }
        return instructions;
    }

    private void addTargets(IntArrayList targets, ToIntFunction<Place> numbers) {
        for (int i = 0; i < qubits.size(); i++) {
            int target = numbers.applyAsInt(qubits.get(i)) | (inverted && i == 0 ? Target.INVERTED : 0);
            if (i > 0 && !paulis.isEmpty()) {
                targets.add(Target.COMBINER);
            }
            targets.add(paulis.isEmpty() ? target : Target.pauli(LocalPauli.parse(paulis.substring(i, i + 1)), target));
        }
    }

    /** "CX (0.5, 0.5) (0, 0)". */
    @Override
    public String toString() {
        return gate + " "
                + IntStream.range(0, qubits.size())
                        .mapToObj(i -> (paulis.isEmpty() ? "" : paulis.substring(i, i + 1)) + qubits.get(i))
                        .collect(Collectors.joining(" "));
    }
}
