package hookline.engine.parities;

import java.util.stream.IntStream;

/**
 * Measurements that commute and happen together.
 *
 * @param index its place in time
 * @param stageIndex the stage that it belongs to
 * @param round its round, or the one that follows it
 * @param first the number of its first measurement
 * @param end one more than the number of its last
 */
public record Layer(int index, Kind kind, int stageIndex, int round, int first, int end) {
    public enum Kind {
        BELL_PAIRS,
        READOUT,
        PREPARATION,
        CHECKS,
        /** The checks that a round of gates reads. Those that it leaves are a layer of {@link #CHECKS}. */
        READ_BY_GATES,
        /** Its other flows, each of which holds wires from before the round and after it. */
        GATES;

        boolean holdsChecks() {
            return this == CHECKS || this == READ_BY_GATES;
        }
    }

    public boolean holds(int measurement) {
        return first <= measurement && measurement < end;
    }

    public IntStream measurements() {
        return IntStream.range(first, end);
    }
}
