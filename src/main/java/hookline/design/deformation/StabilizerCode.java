package hookline.design.deformation;

import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Pauli;
import hookline.base.algebra.Span;
import hookline.engine.distance.Distance;
import hookline.engine.distance.bounding.DetectorSeries;
import hookline.engine.distance.bounding.DistanceSearch;
import hookline.engine.faults.Edges;
import hookline.engine.faults.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The logical operators and the distance of any stabilizer group, also one that mixes X and Z. */
final class StabilizerCode {
    private final int[] qubits;
    private final List<Pauli> generators;
    private final int rank;
    private final List<Pauli> logicals = new ArrayList<>();

    /** Those of the preferred operators that are logical come first in the basis. */
    StabilizerCode(int[] qubits, List<Pauli> generators, List<Pauli> preferred) {
        this.qubits = qubits;
        this.generators = generators;
        Span span = Span.of(generators.stream().map(Pauli::bits).toList());
        rank = span.rank();
        Commutation against = new Commutation(generators);
        List<Pauli> rest = new ArrayList<>(preferred);
        rest.removeIf(each -> !against.syndrome(each).isZero() || !span.grow(each.bits()));
        if (rest.size() < 2 * (qubits.length - rank)) {
            against.commutingFrom(Commutation.singles(qubits)).stream()
                    .filter(each -> span.grow(each.bits()))
                    .forEach(rest::add);
        }
        pairUp(rest);
    }

    /** Symplectic Gram-Schmidt. */
    private void pairUp(List<Pauli> rest) {
        while (!rest.isEmpty()) {
            Pauli first = rest.remove(0);
            Pauli second = rest.stream()
                    .filter(each -> !each.commutesWith(first))
                    .findFirst()
                    .orElseThrow();
            rest.remove(second);
            rest.replaceAll(each -> each.commutesWith(second) ? each : each.times(first));
            rest.replaceAll(each -> each.commutesWith(first) ? each : each.times(second));
            logicals.addAll(first.bits().get(0) % 2 == 0 ? List.of(first, second) : List.of(second, first));
        }
    }

    int rank() {
        return rank;
    }

    List<Pauli> logicals() {
        return logicals;
    }

    /** Where no generator mixes X and Z, a Y error never helps. */
    Distance distance(Deadline deadline) {
        List<Pauli> errors = new ArrayList<>(Commutation.singles(qubits));
        if (generators.stream()
                .anyMatch(each ->
                        each.bits().stream().map(bit -> bit % 2).distinct().count() > 1)) {
            Arrays.stream(qubits).forEach(qubit -> errors.add(Pauli.positive(Bits.of(2 * qubit, 2 * qubit + 1))));
        }
        Commutation checks = new Commutation(generators);
        Commutation observables = new Commutation(logicals);
        Edges edges = Edges.of(
                generators.size(),
                errors.stream()
                        .map(error -> new Effect(checks.syndrome(error), observables.syndrome(error)))
                        .toList());
        return DistanceSearch.run(
                        edges,
                        edges.all(),
                        () -> new DetectorSeries(edges.detectorCount(), detector -> detector),
                        deadline)
                .distance();
    }
}
