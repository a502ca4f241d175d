package hookline.circuit.annotated;

/**
 * Where an instruction stands in time.
 *
 * @param round the round that it belongs to, or between rounds the next one
 * @param step the layer within its round, from 1; or 0 outside the layers
 */
public record Moment(int stageIndex, int round, Phase phase, int step) {
    /** The parts of a round, and the ticks outside rounds. */
    public enum Phase {
        /** Data qubits are measured and prepared, and ancillas reset. Also the noiseless opening and closing layers. */
        BETWEEN_ROUNDS,
        CNOTS,
        READOUT,
        /** A layer of H gates, or part of a shift. */
        TRANSVERSAL
    }

    /** Whether it is a layer of gates, during which other qubits idle. */
    public boolean isGateLayer() {
        return phase == Phase.CNOTS || phase == Phase.TRANSVERSAL;
    }
}
