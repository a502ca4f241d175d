package hookline.synthesis.orders;

import com.carrotsearch.hppc.IntHashSet;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.LocalPauli;
import hookline.circuit.extraction.Coupling;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Order;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The {@link RoundVariables} of one stage of a design, in the lattice's terms. */
final class StageVariables {
    private static final int OFFSET = 1 << 14;

    final Code code;
    final RoundVariables round;

    private final Formula formula;
    private final Predicate<Check> free;

    StageVariables(Formula formula, Code code, Predicate<Check> free, int layers) {
        this.formula = formula;
        this.code = code;
        this.free = free;
        round = new RoundVariables(formula, couplings(code), freeAncillas(code, free), layers, false);
    }

    static int leastLayers(Code code, Predicate<Check> free) {
        return RoundVariables.leastLayers(couplings(code), freeAncillas(code, free));
    }

    static int numberOf(Point qubit) {
        return (qubit.y() + OFFSET) * 2 * OFFSET + qubit.x() + OFFSET;
    }

    static int numberOf(Site site) {
        return numberOf(site.corner(Corner.NW));
    }

    private static IntPredicate freeAncillas(Code code, Predicate<Check> free) {
        return IntHashSet.from(code.checks().stream()
                .filter(free)
                .mapToInt(check -> numberOf(check.site()))
                .toArray())::contains;
    }

    private static List<Coupling> couplings(Code code) {
        return code.checks().stream()
                .flatMap(check -> couplings(check, check.qubits()).stream())
                .toList();
    }

    private static List<Coupling> couplings(Check check, List<Point> qubits) {
        return qubits.stream().map(qubit -> coupling(check, qubit)).toList();
    }

    static Coupling coupling(Check check, Point qubit) {
        return new Coupling(
                numberOf(check.site()),
                numberOf(qubit),
                LocalPauli.parse(check.letterAt(qubit).name()),
                check.stepAt(qubit));
    }

    List<Check> freeChecks() {
        return code.checks().stream().filter(free).toList();
    }

    /** True if the check's hook lands on these two of its qubits. */
    int endsOn(Check check, List<Point> pair) {
        return round.endsOn(couplings(check, pair));
    }

    /** The pairs of qubits on which a hook of the check can land. With fewer than four corners, it equals an error on one. */
    static List<List<Point>> hookPairs(Check check) {
        List<Point> qubits = check.order().weight() == 4 ? check.qubits() : List.of();
        return qubits.stream()
                .flatMap(first -> qubits.stream()
                        .filter(second -> first.compareTo(second) < 0)
                        .map(second -> List.of(first, second)))
                .toList();
    }

    /** One literal for each corner, all true if the check has these steps. */
    int[] has(Check check) {
        return round.has(couplings(check, check.qubits()));
    }

    /** A literal that makes the corners that two checks both have take the same steps. */
    int alike(Check first, Check second) {
        int alike = formula.variable(false);
        for (Corner corner : Corner.ALL) {
            for (int step = 1;
                    step <= round.layers()
                            && first.order().has(corner)
                            && second.order().has(corner);
                    step++) {
                formula.require(
                        -alike,
                        -round.isAt(coupling(first, first.site().corner(corner)), step),
                        round.isAt(coupling(second, second.site().corner(corner)), step));
            }
        }
        return alike;
    }

    /** Makes the next search start from the check's steps. */
    void prefer(Check check) {
        round.prefer(couplings(check, check.qubits()));
    }

    Code solved() {
        return code.map(check ->
                check.withOrder(Order.map(corner -> check.order().has(corner)
                        ? round.stepOf(coupling(check, check.site().corner(corner)))
                        : 0)));
    }
}
