package hookline.design;

import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import java.util.List;

/** Why a design cannot be analyzed: what is wrong, on which stage, at which qubits and sites, and what to try. */
public record Problem(int stageIndex, String message, String advice, List<Point> qubits, List<Site> sites) {
    public Problem {
        qubits = List.copyOf(qubits);
        sites = List.copyOf(sites);
    }

    public String text(Design design) {
        return design.labelOf(stageIndex) + ": " + message + " " + advice;
    }
}
