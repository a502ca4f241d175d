package hookline.design.logical;

import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Letter;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.base.lattice.Point;
import hookline.design.LetterFrame;
import hookline.design.LogicalQubit;
import hookline.design.Patches;
import hookline.design.PauliString;
import hookline.design.Subsystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses the logical operators of a code with mixed checks, patch by patch. A patch with a {@link LetterFrame} takes the rows and
 * columns of its plain code. For any other, such as one with a twist, they are found by elimination.
 */
final class MixedBasis {
    private MixedBasis() {}

    static List<LogicalQubit> of(Subsystem code) {
        return LetterFrame.of(code.checks())
                .map(frame -> inFrame(code, frame))
                .orElseGet(() -> Patches.connected(code.qubits()).stream()
                        .map(qubits -> new Subsystem(
                                qubits,
                                code.checks().stream()
                                        .filter(check -> qubits.containsAll(check.qubits()))
                                        .toList(),
                                code.hasGauge()))
                        .flatMap(patch -> LetterFrame.of(patch.checks())
                                .map(frame -> inFrame(patch, frame))
                                .orElseGet(() -> eliminated(patch))
                                .stream())
                        .toList());
    }

    private static List<LogicalQubit> inFrame(Subsystem code, LetterFrame frame) {
        Subsystem plain = new Subsystem(
                code.qubits(), code.checks().stream().map(frame::plain).toList(), code.hasGauge());
        return LogicalBasis.of(plain).stream().map(frame::dressed).toList();
    }

    /** Symplectic Gram-Schmidt. An operator of X alone is preferred as a logical X, and one of Z alone as its partner. */
    private static List<LogicalQubit> eliminated(Subsystem code) {
        List<Point> points = List.copyOf(code.qubits());
        Map<Point, Integer> numbers = new HashMap<>();
        points.forEach(point -> numbers.put(point, numbers.size()));
        List<Pauli> checks = code.checks().stream()
                .map(check -> check.operator().pauli(qubit -> 2 * Objects.requireNonNull(numbers.get(qubit))))
                .toList();
        Commutation commutation = new Commutation(checks);
        Span span = Span.of(checks.stream().map(Pauli::bits).toList());
        List<Pauli> open = new ArrayList<>();
        for (List<Basis> types : List.of(List.of(Basis.X), List.of(Basis.Z), List.of(Basis.X, Basis.Z))) {
            List<Pauli> singles = IntStream.range(0, points.size())
                    .boxed()
                    .flatMap(qubit -> types.stream().map(type -> Pauli.of(type, qubit)))
                    .toList();
            commutation.commutingFrom(singles).stream()
                    .filter(each -> span.grow(each.bits()))
                    .forEach(open::add);
        }
        List<LogicalQubit> logicals = new ArrayList<>();
        while (!open.isEmpty()) {
            Cancellation.check();
            Pauli first = open.remove(0);
            Pauli second = open.stream()
                    .filter(other -> !other.commutesWith(first))
                    .findFirst()
                    .orElseThrow();
            open.remove(second);
            open.replaceAll(other -> other.commutesWith(second) ? other : other.times(first));
            open.replaceAll(other -> other.commutesWith(first) ? other : other.times(second));
            boolean allZ = first.bits().stream().allMatch(bit -> Basis.ofBit(bit) == Basis.Z);
            logicals.add(LogicalQubit.of(
                    onPoints(Basis.X, allZ ? second : first, points),
                    onPoints(Basis.Z, allZ ? first : second, points),
                    ""));
        }
        return logicals;
    }

    private static PauliString onPoints(Basis type, Pauli pauli, List<Point> points) {
        return PauliString.of(
                type,
                Arrays.stream(pauli.qubits())
                        .boxed()
                        .collect(Collectors.toMap(
                                points::get, qubit -> Letter.valueOf(String.valueOf(pauli.letter(qubit))))));
    }
}
