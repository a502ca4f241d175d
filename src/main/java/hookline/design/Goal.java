package hookline.design;

import java.util.OptionalInt;

/**
 * What a design is meant to achieve.
 *
 * @param action the name of a gate, or flows separated by commas; empty when none is stated
 */
public record Goal(OptionalInt distance, String action) {
    public static final Goal NONE = new Goal(OptionalInt.empty(), "");

    public Goal {
        action = action.strip();
    }

    public static Goal of(int distance, String action) {
        return new Goal(OptionalInt.of(distance), action);
    }
}
