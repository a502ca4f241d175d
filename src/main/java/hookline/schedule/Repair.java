package hookline.schedule;

import hookline.circuit.Circuit;
import hookline.stim.StimText;

/**
 * A circuit from a file with other orders, and what the engine says of it.
 *
 * @param changed whether it differs from the file
 */
public record Repair(Circuit circuit, boolean changed, boolean meetsTarget, String message) {
    /** A circuit that needed no change keeps its own text, with its comments and spacing. */
    public String textOr(String original) {
        return changed ? StimText.of(circuit) : original;
    }
}
