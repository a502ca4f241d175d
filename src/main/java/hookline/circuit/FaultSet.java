package hookline.circuit;

/** The paper's sets of faults, for which a distance is given. Each holds the ones before it. */
public enum FaultSet {
    PHENOMENOLOGICAL,
    DIAGONAL,
    CIRCUIT;

    public boolean holds(FaultSet other) {
        return compareTo(other) >= 0;
    }
}
