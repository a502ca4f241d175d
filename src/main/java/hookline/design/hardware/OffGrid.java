package hookline.design.hardware;

import hookline.base.Words;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Patches;
import hookline.design.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where a design asks for so much that the chip was not built with that no way around is worth seeking. */
final class OffGrid {
    private OffGrid() {}

    /** The first patch with no qubit inside the outline. */
    static Optional<Problem> patchOf(Design design) {
        Chip chip = design.settings().chip();
        return IntStream.rangeClosed(Design.INPUT, design.outputIndex())
                .filter(stageIndex -> chip.outline().isPresent())
                .boxed()
                .flatMap(stageIndex -> Patches.connected(
                                design.codeAt(stageIndex).qubits())
                        .stream()
                        .filter(patch -> patch.stream().noneMatch(chip.grid()::has))
                        .map(patch -> beyond(stageIndex, patch.stream().sorted().toList())))
                .findFirst();
    }

    private static Problem beyond(int stageIndex, List<Point> patch) {
        return new Problem(
                stageIndex,
                "The patch at " + patch.get(0) + " lies beyond the outline of the chip.",
                "Move it onto the chip.",
                patch,
                List.of());
    }

    /** The first stage that reaches over the edge. That is a problem only if the design cannot be fitted. */
    static Optional<Problem> overhangOf(Design design) {
        List<Point> beyond = design.settings().chip().beyondOutline(design);
        return IntStream.rangeClosed(Design.INPUT, design.outputIndex())
                .filter(stageIndex ->
                        beyond.stream().anyMatch(design.codeAt(stageIndex).qubits()::contains))
                .mapToObj(stageIndex -> new Problem(
                        stageIndex,
                        "The design reaches beyond the outline of the chip, at " + Words.some(beyond, 4)
                                + ", and those qubits count as dead.",
                        "Move it onto the chip.",
                        beyond,
                        List.of()))
                .findFirst();
    }

    /** The first checks of weight four on a hexagonal chip, where no ancilla reaches four qubits. */
    static Optional<Problem> checksOf(Design design) {
        Optional<Corner> missing = design.settings().chip().grid().missingCouplers();
        for (int stageIndex = 1; missing.isPresent() && stageIndex < design.outputIndex(); stageIndex++) {
            List<Site> sites = design.codeAt(stageIndex).checks().stream()
                    .filter(check -> check.order().weight() == Corner.ALL.size())
                    .map(Check::site)
                    .toList();
            if (!sites.isEmpty()) {
                return Optional.of(new Problem(
                        stageIndex,
                        "The chip has no " + missing.get() + " couplers, so no ancilla can measure the checks at "
                                + Words.some(sites, 3) + ".",
                        "A hexagonal chip needs mid-cycle rounds.",
                        List.of(),
                        sites));
            }
        }
        return Optional.empty();
    }
}
