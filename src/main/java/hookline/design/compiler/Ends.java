package hookline.design.compiler;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.design.Design;
import hookline.design.Subsystem;
import hookline.design.midcycle.MidCycleParities;
import hookline.design.midcycle.MidCycleRounds;
import hookline.design.midcycle.Piece;
import hookline.design.parities.Derivation;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The noiseless layers that open and close a channel, as Paulis on numbered qubits.
 *
 * @param bellPairs X and then Z for each input logical qubit, times the same on its reference
 */
record Ends(List<Pauli> bellPairs, End input, End output, List<Flow> flows) {
    /** The code at one end. */
    @SuppressWarnings("ArrayRecordComponent") // ends are never compared
    record End(int[] qubits, List<Pauli> stabilizers) {}

    /** An observable: a last measurement, and the outcomes that it is compared with. */
    record Flow(Pauli measured, Bits outcomes) {}

    static Ends of(Design design, Qubits qubits, Derivation derivation) {
        IntFunction<End> end = stageIndex -> new End(
                qubits.of(design.codeAt(stageIndex).qubits()),
                Subsystem.at(design, stageIndex).stabilizers().stream()
                        .map(each -> qubits.pauli(each.operator()))
                        .toList());
        return of(
                qubits,
                derivation,
                List.of(end.apply(Design.INPUT), end.apply(design.outputIndex())),
                List.of(
                        bit -> qubits.operator(derivation.inputBasis(), bit),
                        bit -> qubits.operator(derivation.outputBasis(), bit)),
                derivation.flows().stream().map(Derivation.FlowRow::outcomes).toList());
    }

    /** With the codes of mid-cycle rounds in place of the drawn ones. */
    static Ends of(MidCycleRounds run, MidCycleParities parities, Qubits qubits, Derivation drawn, int outputIndex) {
        Function<Piece, Pauli> pauli = piece -> Pauli.of(
                piece.basis(), piece.qubits().stream().mapToInt(qubits::of).toArray());
        IntFunction<End> end = stageIndex -> new End(
                run.qubitsAt(stageIndex).stream().mapToInt(qubits::of).toArray(),
                run.stabilizersAt(stageIndex).stream().map(pauli).toList());
        IntFunction<IntFunction<Pauli>> logicals = stageIndex -> bit -> pauli.apply(run.logicalAt(stageIndex, bit));
        return of(
                qubits,
                drawn,
                List.of(end.apply(Design.INPUT), end.apply(outputIndex)),
                List.of(logicals.apply(Design.INPUT), logicals.apply(outputIndex)),
                parities.flows());
    }

    /** {@code logicals} give the X or Z of a logical qubit by its bit, at the input and at the output. */
    private static Ends of(
            Qubits qubits,
            Derivation derivation,
            List<End> ends,
            List<IntFunction<Pauli>> logicals,
            List<Bits> outcomes) {
        int ofReferences = 2 * derivation.inputBasis().size();
        IntFunction<Pauli> physical = bit -> bit < ofReferences
                ? Pauli.of(Basis.ofBit(bit), qubits.reference(bit / 2))
                : logicals.get(1).apply(bit - ofReferences);
        return new Ends(
                IntStream.range(0, ofReferences)
                        .mapToObj(
                                bit -> physical.apply(bit).times(logicals.get(0).apply(bit)))
                        .toList(),
                ends.get(0),
                ends.get(1),
                IntStream.range(0, outcomes.size())
                        .mapToObj(flow -> new Flow(
                                derivation.flows().get(flow).logical().stream()
                                        .mapToObj(physical)
                                        .reduce(Pauli.IDENTITY, Pauli::times),
                                outcomes.get(flow)))
                        .toList());
    }
}
