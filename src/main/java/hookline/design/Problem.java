package hookline.design;

import hookline.base.Remedy;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import java.util.List;
import java.util.Optional;

/** Why a design cannot be analyzed: what is wrong, on which stage, at which qubits and sites, and what to try. */
public record Problem(
        int stageIndex, String message, String advice, List<Point> qubits, List<Site> sites, Optional<Remedy> remedy) {
    public Problem(int stageIndex, String message, String advice, List<Point> qubits, List<Site> sites) {
        this(stageIndex, message, advice, qubits, sites, Optional.empty());
    }

    public Problem {
        qubits = List.copyOf(qubits);
        sites = List.copyOf(sites);
    }

    /** What to try, in one front's words where it takes a tool. */
    public String advice(Remedy.Wording wording) {
        return remedy.map(wording::sentence).orElse(advice);
    }

    public String text(Design design) {
        return design.labelOf(stageIndex) + ": " + message + " " + advice(Remedy.PLAIN);
    }
}
