package hookline.design.blocks;

import java.util.List;
import java.util.stream.Stream;

/** A direction of a diagram. The files call time z. */
public enum Axis {
    X,
    Y,
    TIME;

    /** The two across it, in order. */
    public List<Axis> across() {
        return Stream.of(values()).filter(other -> other != this).toList();
    }
}
