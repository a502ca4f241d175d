package hookline.figure;

import hookline.circuit.FaultSet;

/** How an edge is drawn, and what the graph can be filtered by. */
public enum EdgeClass {
    PHENOMENOLOGICAL("Phenomenological edges"),
    DIAGONAL("Diagonal edges"),
    CIRCUIT("Harmless circuit edges"),
    HAZARDOUS("Hazardous hooks"),
    BRAZEN("Brazen hooks");

    private final String label;

    EdgeClass(String label) {
        this.label = label;
    }

    static EdgeClass of(FaultSet smallestSet) {
        return switch (smallestSet) {
            case PHENOMENOLOGICAL -> PHENOMENOLOGICAL;
            case DIAGONAL -> DIAGONAL;
            case CIRCUIT -> CIRCUIT;
        };
    }

    public String label() {
        return label;
    }

    boolean isHarmful() {
        return this == HAZARDOUS || this == BRAZEN;
    }
}
