package hookline.synthesis.orders;

import hookline.base.Words;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One question for the solver: are there orders with this distance, in this many layers? */
record Attempt(int distance, int layers, Way way) {
    /** Hooks on opposite corners fit into this many layers on any patch. */
    static final int LAYERS_FOR_OPPOSITE_CORNERS = 7;

    enum Way {
        AS_ASKED,
        PART_BY_PART,
        MORE_LAYERS,
        SPLIT_STAGES,
        /** Also with hooks that flip more than two detectors. */
        WIDE_HOOKS,
        LOWER_DISTANCE
    }

    /** One for each number of layers, the fewest first. */
    static Stream<Attempt> inLayers(int distance, int least, int most) {
        return IntStream.rangeClosed(least, most).mapToObj(layers -> new Attempt(distance, layers, Way.AS_ASKED));
    }

    boolean allowsWideHooks() {
        return way == Way.WIDE_HOOKS;
    }

    String inWords() {
        return "Looking for distance " + distance + " in " + Words.count(layers, "layer");
    }
}
