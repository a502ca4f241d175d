package hookline.circuit;

/** Where a {@link NoiseModel} may put a fault. The error there is depolarizing, unless it is called a flip. */
public enum Location {
    TWO_QUBIT_GATE(Noise.Place.TWO_QUBIT_GATE),
    ONE_QUBIT_GATE(Noise.Place.ONE_QUBIT_GATE),
    OUTCOME_FLIP(Noise.Place.MEASUREMENT),
    AFTER_MEASUREMENT(Noise.Place.MEASUREMENT),
    AFTER_ANCILLA_RESET(Noise.Place.RESET),
    AFTER_ANY_RESET(Noise.Place.RESET),
    /** A reset leaves the opposite state. */
    RESET_FLIP(Noise.Place.RESET),
    /** A qubit that no gate touches in a layer of a round's gates. */
    IDLE_AMONG_GATES(Noise.Place.IDLE),
    /** The same in any layer in which something happens. */
    IDLE_IN_USED_LAYER(Noise.Place.IDLE),
    /** The same in any layer at all. */
    IDLE_IN_ANY_LAYER(Noise.Place.IDLE),
    /** A qubit that would reach its first gate for free, with no reset and no idle layer before it. */
    BEFORE_FIRST_GATE(Noise.Place.IDLE),
    /** Every data qubit, busy or not, after each layer of a round's gates. */
    DATA_IN_ROUND(Noise.Place.IDLE),
    /** Every data qubit, once before each round and after the last. It stands for the whole wait, and for the preparation. */
    DATA_BETWEEN_ROUNDS(Noise.Place.DATA),
    /** A qubit that waits while others are measured, and again while they are reset. */
    WAIT_FOR_RESONATOR(Noise.Place.DATA);

    /** The kind under which the user can set its probability. */
    public final Noise.Place place;

    Location(Noise.Place place) {
        this.place = place;
    }
}
