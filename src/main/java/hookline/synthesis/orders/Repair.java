package hookline.synthesis.orders;

import hookline.circuit.Circuit;
import hookline.circuit.stim.StimText;
import java.util.Optional;

/**
 * A circuit from a file with other orders, and what the engine says of it.
 *
 * @param changed whether it differs from the file
 * @param growth how it grew, if it did
 */
public record Repair(Circuit circuit, boolean changed, Optional<String> growth, Assessment assessment) {
    public boolean meetsTarget() {
        return assessment.meetsTarget();
    }

    public String message() {
        return assessment.message();
    }

    Repair with(Assessment other) {
        return new Repair(circuit, changed, growth, other);
    }

    /** A circuit that needed no change keeps its own text, with its comments and spacing. */
    public String textOr(String original) {
        return changed ? StimText.of(circuit) : original;
    }
}
