package hookline.api;

import java.util.List;

/**
 * A circuit, turned into a design.
 *
 * @param text the contents of a design file
 * @param notes what the design keeps of the circuit and what it does not, in sentences
 */
public record Converted(String text, List<String> notes) {
    public Converted {
        notes = List.copyOf(notes);
    }
}
