package hookline.circuit.annotated;

/** What a qubit is for, at one time. */
public enum Role {
    /** It holds data, and no round is under way. */
    RESTING_DATA,
    /**
     * It holds data during a round, but has either done all its own gates or none. An error on it is the same as one
     * between rounds, which matters for a file that has no noise there.
     */
    WAITING_DATA,
    /** It holds data, between the first and the last entangling gate of a round. */
    WORKING_DATA,
    /** It helps to measure a check, and has gates still to come. */
    ANCILLA,
    /** It has no gate left before it is measured or reset, so an error on it can only flip its outcome. */
    SPENT;

    public boolean isData() {
        return this != ANCILLA && this != SPENT;
    }
}
