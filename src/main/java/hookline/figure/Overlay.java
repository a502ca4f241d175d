package hookline.figure;

import java.util.Set;

/** What can be drawn over the lattice. */
public enum Overlay {
    STEPS("CNOT steps"),
    GRAPH("Decoding graph of the round"),
    LOGICALS("Logical operators"),
    NEW_CHECKS("Checks new to the stage"),
    HOOK_DIRECTIONS("Hook directions, and which would be brazen"),
    HEAT("Heat map of minimal configurations"),
    CHIP("Error rates of the chip");

    public static final Set<Overlay> USUAL = Set.of(STEPS, CHIP);

    private final String label;

    Overlay(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
