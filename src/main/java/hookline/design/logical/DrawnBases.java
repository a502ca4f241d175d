package hookline.design.logical;

import hookline.base.Remedy;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.Problem;
import hookline.design.Subsystem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the logical bases that the user drew. The codes' own checks must commute. */
public final class DrawnBases {

    private DrawnBases() {}

    public static List<Problem> problemsOf(Design design) {
        return IntStream.of(Design.INPUT, design.outputIndex())
                .filter(stageIndex -> !design.drawnBasis(stageIndex).isEmpty())
                .boxed()
                .flatMap(stageIndex ->
                        firstProblem(stageIndex, Subsystem.at(design, stageIndex), design.drawnBasis(stageIndex))
                                .stream())
                .toList();
    }

    /** Operators that commute with the checks and pair up correctly are independent, so counting them is enough. */
    private static Optional<Problem> firstProblem(int stageIndex, Subsystem code, List<LogicalQubit> basis) {
        int count = LogicalBasis.of(code).size();
        if (basis.size() != count) {
            return problem(
                    stageIndex,
                    "The code has " + Words.count(count, "logical qubit") + ", but its drawn basis has " + basis.size()
                            + ".",
                    Set.of(),
                    List.of());
        }
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> Stream.of(
                        againstCode(stageIndex, code, basis, i, Basis.X),
                        againstCode(stageIndex, code, basis, i, Basis.Z),
                        againstEachZ(stageIndex, basis, i),
                        againstItsType(stageIndex, basis, i, Basis.X),
                        againstItsType(stageIndex, basis, i, Basis.Z)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Problem> againstCode(
            int stageIndex, Subsystem code, List<LogicalQubit> basis, int index, Basis type) {
        Set<Point> qubits = basis.get(index).of(type);
        String name = "Logical " + type + (index + 1);
        if (!code.qubits().containsAll(qubits)) {
            return problem(stageIndex, name + " lies partly off the code.", qubits, List.of());
        }
        return code.checks().stream()
                .filter(check -> !check.operator().commutesWith(basis.get(index).operator(type)))
                .findFirst()
                .flatMap(check -> problem(
                        stageIndex,
                        name + " anticommutes with the check " + check.name() + ".",
                        qubits,
                        List.of(check.site())));
    }

    private static Optional<Problem> againstEachZ(int stageIndex, List<LogicalQubit> basis, int x) {
        return IntStream.range(0, basis.size())
                .filter(z ->
                        basis.get(x).operator(Basis.X).commutesWith(basis.get(z).operator(Basis.Z)) == (x == z))
                .boxed()
                .findFirst()
                .flatMap(z -> problem(
                        stageIndex,
                        "Logical X" + (x + 1) + " must " + (x == z ? "anticommute" : "commute") + " with Z" + (z + 1)
                                + ".",
                        basis.get(x).x(),
                        List.of()));
    }

    /** Only operators with mixed letters can fail here. */
    private static Optional<Problem> againstItsType(int stageIndex, List<LogicalQubit> basis, int index, Basis type) {
        return IntStream.range(0, index)
                .filter(other -> !basis.get(index)
                        .operator(type)
                        .commutesWith(basis.get(other).operator(type)))
                .boxed()
                .findFirst()
                .flatMap(other -> problem(
                        stageIndex,
                        "Logical " + type + (index + 1) + " must commute with " + type + (other + 1) + ".",
                        basis.get(index).of(type),
                        List.of()));
    }

    private static Optional<Problem> problem(int stageIndex, String message, Set<Point> qubits, List<Site> sites) {
        return Optional.of(
                new Problem(stageIndex, message, "", List.copyOf(qubits), sites, Optional.of(Remedy.REDRAW_LOGICAL)));
    }
}
