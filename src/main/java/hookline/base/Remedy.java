package hookline.base;

import java.util.Optional;

/** What a user can do about a problem. The engine knows no flags or menus, so each front says how it is done there. */
public enum Remedy {
    CHOOSE_NOISE("Choose a noise model"),
    DERIVE_DETECTORS("Add them, or derive them"),
    DROP_RANDOM_DETECTORS("Or drop what is random by mending the detectors"),
    MEND_THEN_CONVERT("It has that form once its detectors are mended"),
    REORDER_CIRCUIT("Its gates can be reordered"),
    REORDER_DESIGN("The whole design can be reordered"),
    BUILD_DIAGRAM("Make a design of it first"),
    DRAW_PATCH("Draw one"),
    ADD_PATCH("Add another"),
    REDRAW_LOGICAL("Go back to the default basis, or redraw it");

    /** How one front gets a remedy done, as words that continue its sentence; or nothing. */
    public interface Wording {
        String howTo(Remedy remedy);

        default String sentence(Remedy remedy) {
            return remedy.what + howTo(remedy) + ".";
        }

        /** The message, and then the remedy if there is one. */
        default String after(String message, Optional<Remedy> remedy) {
            return remedy.map(each -> message + (message.endsWith(".") ? " " : ". ") + sentence(each))
                    .orElse(message);
        }
    }

    /** Says what to do, and not how. */
    public static final Wording PLAIN = remedy -> "";

    private final String what;

    Remedy(String what) {
        this.what = what;
    }
}
