package hookline.ui.state;

import hookline.base.Remedy;

/** How each remedy is done in the window. */
public final class Advice {
    public static final Remedy.Wording WORDING = remedy -> switch (remedy) {
        case CHOOSE_NOISE -> " in the Noise form";
        case DERIVE_DETECTORS -> " with Circuit → Derive Checks";
        case DROP_RANDOM_DETECTORS, MEND_THEN_CONVERT -> ", with Circuit → Mend the Detectors";
        case REORDER_CIRCUIT, REORDER_DESIGN -> " with Fix hooks";
        case BUILD_DIAGRAM -> ", by opening and saving it";
        case DRAW_PATCH -> " with the Patch tool";
        case ADD_PATCH -> " with a click";
        case REDRAW_LOGICAL -> " with the Logical tool";
    };

    private Advice() {}
}
