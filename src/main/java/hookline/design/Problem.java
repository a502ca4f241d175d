package hookline.design;

import hookline.support.Words;
import java.util.List;
import java.util.Locale;

/** Why a design cannot be analyzed: what is wrong, on which card, at which qubits and sites, and what to try. */
public record Problem(int card, String message, String advice, List<Point> qubits, List<Site> sites) {
    public Problem {
        qubits = List.copyOf(qubits);
        sites = List.copyOf(sites);
    }

    public String text(Design design) {
        String place = design.stageAt(card).isPresent()
                ? "stage " + card + " (" + Words.oneLine(design.nameOf(card)) + ")"
                : design.nameOf(card).toLowerCase(Locale.ROOT);
        return place + ": " + message + " " + advice;
    }
}
