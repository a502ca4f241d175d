package hookline.design.parities;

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
record Layer(int index, Kind kind, int stageIndex, int round, int first, int end) {
    enum Kind {
        BELL_PAIRS,
        READOUT,
        PREPARATION,
        CHECKS
    }

    boolean holds(int measurement) {
        return first <= measurement && measurement < end;
    }

    IntStream measurements() {
        return IntStream.range(first, end);
    }
}
