package hookline.ui.state;

import hookline.base.Words;
import hookline.circuit.annotated.Moment;
import hookline.circuit.edit.Sketch;
import hookline.design.PlacedGate;
import hookline.design.Problem;
import hookline.engine.detectors.Breakage;
import java.util.List;
import java.util.Optional;

/** The parities that a design's gates have lost, and the gate that is likely to blame. Positions are those of the sketch. */
public record Blame(Breakage breakage, Sketch sketch) {
    /** Where that gate first stands. */
    Optional<Moment> moment() {
        return breakage.suspect()
                .map(suspect -> sketch.circuit().moment(suspect.positions().get(0)));
    }

    /** The gate, in a form that can be listed beside what it broke. */
    Optional<Problem> problem() {
        return breakage.suspect().map(suspect -> {
            Moment moment = moment().orElseThrow();
            int more = suspect.positions().size() - 1;
            String restored =
                    suspect.restored() == breakage.size() ? "all" : suspect.restored() + " of the " + breakage.size();
            return new Problem(
                    moment.stageIndex(),
                    "Likely cause: " + PlacedGate.of(suspect.gate(), sketch::placeOf)
                            + (suspect.missing() ? " is missing" : "")
                            + " in round " + moment.round() + ", layer " + moment.step()
                            + (more > 0 ? ", and in " + Words.count(more, "later layer") : "") + ".",
                    suspect.cure() + " restores " + restored + " parities that were lost.",
                    List.of(),
                    List.of());
        });
    }
}
