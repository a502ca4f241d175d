package hookline.circuit;

/** The paper's fault sets. Each holds the ones before it. */
public enum NoiseModel {
    NONE,
    PHENOMENOLOGICAL,
    DIAGONAL,
    CIRCUIT;

    public boolean holds(NoiseModel other) {
        return compareTo(other) >= 0;
    }
}
