package hookline.design;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that need not commute. Their stabilizers are the products that commute with all of them.
 *
 * <p><b>Example.</b> Around a dead qubit, each of the two cut X checks anticommutes with both cut Z checks. So their
 * product commutes with all, and is a superstabilizer.
 *
 * @param checks X before Z
 */
public record Subsystem(Set<Point> qubits, List<Check> checks, boolean hasGauge) {
    /** One check, or a superstabilizer. */
    public record Product(List<Check> factors) {
        public Basis basis() {
            return factors.get(0).basis();
        }

        public PauliString operator() {
            PauliString product = factors.get(0).operator();
            for (int i = 1; i < factors.size(); i++) {
                product = product.times(factors.get(i).operator());
            }
            return product;
        }

        public List<Point> qubits() {
            return factors.size() == 1
                    ? factors.get(0).qubits()
                    : List.copyOf(operator().qubits());
        }

        public Place place() {
            if (factors.size() == 1) {
                return Place.of(factors.get(0).site());
            }
            return Place.middleOf(
                    factors.stream().map(check -> Place.of(check.site())).toList());
        }
    }

    public static Subsystem of(Code code, List<Check> gauge) {
        return new Subsystem(
                code.qubits(),
                Stream.concat(
                                code.checks().stream(),
                                gauge.stream()
                                        .map(check -> check.trimmedTo(code.qubits()))
                                        .filter(check -> check.order().weight() > 0))
                        .sorted(Comparator.comparing(Check::basis))
                        .toList(),
                !gauge.isEmpty());
    }

    /** Only the input and the output have gauge checks. */
    public static Subsystem at(Design design, int stageIndex) {
        Code code = design.codeAt(stageIndex);
        return of(code, code.gauge());
    }

    /** For an operator, the numbers of the checks that it anticommutes with. */
    public Function<PauliString, Bits> syndromes() {
        Map<Point, IntArrayList> on = new HashMap<>();
        IntArrayList none = new IntArrayList();
        for (int i = 0; i < checks.size(); i++) {
            for (Corner corner : Corner.ALL) {
                if (checks.get(i).order().has(corner)) {
                    on.computeIfAbsent(checks.get(i).site().corner(corner), key -> new IntArrayList(4))
                            .add(i);
                }
            }
        }
        return operator -> {
            IntArrayList flipped = new IntArrayList();
            for (Point qubit : operator.qubits()) {
                for (int check : on.getOrDefault(qubit, none).toArray()) {
                    if (checks.get(check).letterAt(qubit) != operator.letterAt(qubit)) {
                        flipped.add(check);
                    }
                }
            }
            return Bits.of(flipped.toArray());
        };
    }

    /** In the order of their last factors. */
    public List<Product> stabilizers() {
        if (!hasGauge) {
            return checks.stream().map(check -> new Product(List.of(check))).toList();
        }
        Function<PauliString, Bits> syndromes = syndromes();
        Span span = new Span();
        return IntStream.range(0, checks.size())
                .boxed()
                .flatMap(i -> span.add(syndromes.apply(checks.get(i).operator()), i).stream())
                .map(factors ->
                        new Product(factors.stream().mapToObj(checks::get).toList()))
                .filter(product -> !product.qubits().isEmpty())
                .toList();
    }
}
