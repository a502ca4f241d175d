package hookline.circuit.annotated;

/** A schedule that knows only when each instruction happens. No qubit idles or rests in it, and no layer is noiseless. */
public interface RolelessSchedule extends Schedule {
    @Override
    default int[] qubitsInUse(int position) {
        return new int[0];
    }

    @Override
    default int[] dataQubits(int position) {
        return new int[0];
    }

    @Override
    default boolean dataRests(int position) {
        return false;
    }

    @Override
    default boolean isNoiseless(int position) {
        return false;
    }
}
