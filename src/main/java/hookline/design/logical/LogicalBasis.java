package hookline.design.logical;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.PauliString;
import hookline.design.Subsystem;
import hookline.design.Validation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Chooses a code's logical operators: straight rows and columns where they exist, in the reading order of patches. */
public final class LogicalBasis {
    private final List<Subsystem.Product> stabilizers;
    private final Subsystem code;
    private final Function<PauliString, Bits> syndromes;
    private final List<Point> points;
    private final Map<Point, Integer> numbers = new HashMap<>();

    private LogicalBasis(Subsystem code) {
        this.code = code;
        stabilizers = code.stabilizers();
        syndromes = code.syndromes();
        points = List.copyOf(code.qubits());
        points.forEach(point -> numbers.put(point, numbers.size()));
    }

    /** The code's checks must commute. */
    public static List<LogicalQubit> of(Code code) {
        return of(Subsystem.of(code, List.of()));
    }

    /** They commute with every gauge check, so a gauge qubit is none of them. */
    public static List<LogicalQubit> of(Subsystem code) {
        return Check.firstMixed(code.checks()).isPresent() ? MixedBasis.of(code) : new LogicalBasis(code).paired();
    }

    /** The logical qubits drawn on a stage, or else those of its code; none if its checks do not commute. */
    public static List<LogicalQubit> at(Design design, int stageIndex) {
        if (!design.drawnBasis(stageIndex).isEmpty()) {
            return design.drawnBasis(stageIndex);
        }
        Code code = design.codeAt(stageIndex);
        return Validation.commutes(code) ? of(Subsystem.at(design, stageIndex)) : List.of();
    }

    /** Symplectic Gram-Schmidt. Operators of different patches never overlap, so those stay as they are. */
    private List<LogicalQubit> paired() {
        Span xChecks = checks(Basis.X);
        Span zChecks = checks(Basis.Z);
        Span withGauge = code.hasGauge()
                ? Span.of(code.checks().stream()
                        .filter(check -> check.basis() == Basis.Z)
                        .map(check -> bits(check.qubits()))
                        .toList())
                : zChecks;
        int count = points.size() - xChecks.rank() - withGauge.rank();
        List<Bits> xs = operators(Basis.X, xChecks, count);
        List<Bits> zs = operators(Basis.Z, zChecks, count);
        xs.sort(Comparator.comparingInt(operator -> operator.get(0)));
        List<LogicalQubit> logicals = new ArrayList<>();
        while (!xs.isEmpty()) {
            Cancellation.check();
            Bits x = xs.remove(0);
            Bits z = zs.stream().filter(x::meetsOddly).findFirst().orElseThrow();
            zs.remove(z);
            xs.replaceAll(other -> other.meetsOddly(z) ? other.plus(x) : other);
            zs.replaceAll(other -> other.meetsOddly(x) ? other.plus(z) : other);
            logicals.add(new LogicalQubit(pointsOf(x), pointsOf(z)));
        }
        return logicals;
    }

    private Span checks(Basis basis) {
        Span span = new Span();
        stabilizers.stream().filter(check -> check.basis() == basis).forEach(check -> span.grow(bits(check.qubits())));
        return span;
    }

    /** Extends the span of one type's checks to everything that commutes with the other type's. */
    private List<Bits> operators(Basis basis, Span span, int count) {
        List<Bits> found = new ArrayList<>();
        for (int start = 0; start < points.size() && found.size() < count; start++) {
            for (Side direction : List.of(Side.RIGHT, Side.BOTTOM)) {
                Bits run = runFrom(points.get(start), direction);
                if (!run.isZero() && syndrome(basis, run).isZero() && span.grow(run)) {
                    found.add(run);
                }
            }
        }
        Span seen = new Span();
        for (int qubit = 0; qubit < points.size() && found.size() < count; qubit++) {
            if (!span.isPivot(qubit)) {
                seen.add(syndrome(basis, Bits.of(qubit)), qubit).ifPresent(found::add);
            }
        }
        return found;
    }

    /** The whole unbroken row or column that starts here, or nothing if one only passes through. */
    private Bits runFrom(Point start, Side direction) {
        List<Point> run = new ArrayList<>();
        if (!numbers.containsKey(start.plus(-direction.dx(), -direction.dy()))) {
            for (Point at = start; numbers.containsKey(at); at = at.plus(direction.dx(), direction.dy())) {
                run.add(at);
            }
        }
        return bits(run);
    }

    private Bits syndrome(Basis basis, Bits operator) {
        return syndromes.apply(new PauliString(basis, pointsOf(operator), Map.of()));
    }

    private int number(Point point) {
        return requireNonNull(numbers.get(point));
    }

    private Bits bits(Collection<Point> qubits) {
        return Bits.of(qubits.stream().mapToInt(this::number));
    }

    private Set<Point> pointsOf(Bits operator) {
        return operator.stream().mapToObj(points::get).collect(toSet());
    }
}
