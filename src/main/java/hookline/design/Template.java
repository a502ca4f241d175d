package hookline.design;

import hookline.base.InputException;

/** The built-in channels. */
public enum Template {
    MEMORY,
    XX,
    ZZ,
    MOVE,
    CNOT,
    HADAMARD,
    Y_MEMORY,
    PREPARE_Y,
    MEASURE_Y,
    S,
    XZZX_MEMORY;

    public static final int LARGEST_DISTANCE = 101;

    public Design at(int distance) {
        return at(distance, distance);
    }

    /** A memory on a rectangle, whose distance is its shorter side. Other templates must be square. */
    public Design at(int width, int height, int rounds) {
        if (width == height) {
            return at(width, rounds);
        }
        requireDistance(width);
        requireDistance(height);
        int distance = Math.min(width, height);
        Surgeries surgeries = new Surgeries(distance, rounds);
        Design memory = switch (this) {
            case MEMORY -> surgeries.memory(width, height);
            case XZZX_MEMORY -> surgeries.xzzxMemory(width, height);
            default ->
                throw new InputException(
                        "only memory and xzzx-memory take a rectangle, so give this template one distance");
        };
        return memory.withGoal(Goal.of(distance, "identity"));
    }

    private static void requireDistance(int distance) {
        if (distance < 1 || distance > LARGEST_DISTANCE) {
            throw new InputException("the distance must be from 1 to " + LARGEST_DISTANCE + ", not " + distance);
        }
    }

    /** {@code rounds} is the length of the long stages. */
    public Design at(int distance, int rounds) {
        requireDistance(distance);
        Surgeries surgeries = new Surgeries(distance, rounds);
        return switch (this) {
            case MEMORY -> surgeries.memory().withGoal(Goal.of(distance, "identity"));
            case XZZX_MEMORY -> surgeries.xzzxMemory(distance, distance).withGoal(Goal.of(distance, "identity"));
            case XX -> surgeries.xx().withGoal(Goal.of(distance, "XX measurement"));
            case ZZ -> surgeries.zz().withGoal(Goal.of(distance, "ZZ measurement"));
            case MOVE -> surgeries.move().withGoal(Goal.of(distance, "identity"));
            case CNOT -> surgeries.cnot().withGoal(Goal.of(distance, "CNOT"));
            case HADAMARD -> surgeries.hadamard().withGoal(Goal.of(distance, "Hadamard"));
            case Y_MEMORY -> surgeries.yMemory().withGoal(Goal.of(distance, ""));
            case PREPARE_Y -> surgeries.prepareY().withGoal(Goal.of(distance, "Y preparation"));
            case MEASURE_Y -> surgeries.measureY().withGoal(Goal.of(distance, "Y measurement"));
            case S -> surgeries.s().withGoal(Goal.of(distance, "S"));
        };
    }
}
