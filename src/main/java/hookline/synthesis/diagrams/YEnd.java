package hookline.synthesis.diagrams;

import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.GateRound;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.YBasis;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.Link;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A Y cube on the lattice. It fills its layer with a transition, in the round next to its pipe, and with padding: the closed
 * code, for one round more than the distance needs.
 */
record YEnd(Link pipe, Patch patch, boolean prepares) {
    static YEnd at(Cell cell, Diagram diagram, Tiling tiling) {
        Link pipe = diagram.linksAt(cell).get(0);
        return new YEnd(pipe, tiling.patchAt(pipe, cell), pipe.head().equals(cell));
    }

    /** The cell at the far end of its pipe. */
    Cell neighbour() {
        return prepares ? pipe.tail() : pipe.head();
    }

    Tiling.Floor padding() {
        YBasis basis = new YBasis(patch);
        Code closed = (prepares ? basis.preparation() : basis.measurement(false))
                .get(0)
                .code();
        return new Tiling.Floor(closed, Patches.all(closed.qubits(), basis.closedBasis()));
    }

    GateRound transition() {
        YBasis basis = new YBasis(patch);
        return (prepares ? basis.preparation().get(1) : basis.measurement(false).get(0))
                .gates()
                .get(0);
    }

    /** Those of its qubits, the rim included. */
    Set<Site> sites() {
        return patch.box().points().stream()
                .flatMap(qubit -> qubit.sites().stream())
                .collect(Collectors.toSet());
    }
}
