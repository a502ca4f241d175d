package hookline.design;

import hookline.base.InputException;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Letter;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Point;
import hookline.circuit.Gate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** X and Z change places throughout a design, as if every qubit were seen through H. A ZZ measurement becomes one of XX. */
public final class Exchange {
    private static final int[] AS_GIVEN = {0, 1};
    private static final int[] REVERSED = {1, 0};

    private Exchange() {}

    public static Design of(Design design) {
        Settings settings = design.settings();
        return design.withFit(Optional.empty())
                .withParts(
                        of(design.input()),
                        design.stages().stream().map(Exchange::of).toList(),
                        of(design.output()))
                .withDrawnBasis(Design.INPUT, of(settings.inputBasis()))
                .withDrawnBasis(design.outputIndex(), of(settings.outputBasis()));
    }

    private static Code of(Code code) {
        return code.map(Check::exchanged)
                .withGauge(code.gauge().stream().map(Check::exchanged).toList());
    }

    private static List<LogicalQubit> of(List<LogicalQubit> basis) {
        return basis.stream()
                .map(each -> new LogicalQubit(
                        each.z(), each.x(), each.label(), letters(each.othersOfZ()), letters(each.othersOfX())))
                .toList();
    }

    private static Map<Point, Letter> letters(Map<Point, Letter> given) {
        return given.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().exchanged()));
    }

    private static Map<Point, Basis> bases(Map<Point, Basis> given) {
        return given.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().other()));
    }

    private static String letters(String text) {
        return text.replace('X', '\0').replace('Z', 'X').replace('\0', 'Z');
    }

    private static Stage of(Stage stage) {
        if (!(stage instanceof Stage.Rounds rounds)) {
            return stage;
        }
        Map<String, ParityRole> parities = new HashMap<>();
        rounds.parities().forEach((key, role) -> parities.put(letters(key), role));
        return rounds.withCode(of(rounds.code()))
                .cycling(rounds.cycle().stream().map(Exchange::of).toList())
                .measuring(bases(rounds.measured()))
                .preparing(bases(rounds.prepared()))
                .withParities(parities)
                .withGates(rounds.gates().stream()
                        .map(round -> round.withLayers(round.layers().stream()
                                .map(layer -> layer.stream().map(Exchange::of).toList())
                                .toList()))
                        .toList());
    }

    /** With its sign. H takes Y to minus Y, which a measurement can record and a reset cannot. */
    static PlacedGate of(PlacedGate placed) {
        Gate gate = placed.gate();
        if (gate.arity() == 0) {
            boolean negated =
                    placed.paulis().chars().filter(letter -> letter == 'Y').count() % 2 == 1;
            return new PlacedGate(gate, placed.qubits(), letters(placed.paulis()), placed.inverted() != negated);
        }
        Optional<PlacedGate> exchanged = gate.kind() == Gate.Kind.UNITARY
                ? unitary(placed)
                : Stream.of(Gate.values())
                        .filter(other -> other.kind() == gate.kind() && other.arity() == gate.arity())
                        .filter(other -> other.axis() == (gate.axis() >> 1 | (gate.axis() & 1) << 1))
                        .filter(other -> !(placed.resets() && gate.makesY()))
                        .map(other ->
                                new PlacedGate(other, placed.qubits(), "", placed.inverted() != (gate == Gate.MY)))
                        .findFirst();
        return exchanged.orElseThrow(() -> new InputException(
                "X and Z cannot be exchanged in " + placed + ", since no single gate does that with the right sign"));
    }

    /** The same gate the other way round is tried first, so that a CX stays a CX. */
    private static Optional<PlacedGate> unitary(PlacedGate placed) {
        Gate gate = placed.gate();
        List<Pauli> wanted = IntStream.range(0, 2 * gate.arity())
                .mapToObj(generator -> of(gate.image(generator ^ 1, AS_GIVEN)))
                .toList();
        return Stream.concat(Stream.of(gate), Stream.of(Gate.values()))
                .filter(other -> other.kind() == Gate.Kind.UNITARY && other.arity() == gate.arity())
                .flatMap(other -> Stream.of(AS_GIVEN, REVERSED)
                        .limit(gate.arity())
                        .filter(order -> IntStream.range(0, wanted.size())
                                .allMatch(generator -> other.image(2 * order[generator / 2] + generator % 2, order)
                                        .equals(wanted.get(generator))))
                        .map(order -> new PlacedGate(
                                other,
                                IntStream.range(0, gate.arity())
                                        .mapToObj(i -> placed.qubits().get(order[i]))
                                        .toList(),
                                "",
                                false)))
                .findFirst();
    }

    private static Pauli of(Pauli pauli) {
        Bits bits = pauli.bits();
        int ys = bits.filter(bit -> bit % 2 == 0 && bits.contains(bit + 1)).size();
        return Pauli.positive(bits.map(bit -> bit ^ 1)).turned(2 * (ys + (pauli.isNegative() ? 1 : 0)));
    }
}
