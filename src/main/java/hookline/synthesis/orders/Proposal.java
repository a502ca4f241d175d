package hookline.synthesis.orders;

import hookline.base.Words;
import hookline.design.Design;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a search offers, with what the engine says of it.
 *
 * @param result a design or a circuit; the input itself if nothing better was found
 * @param growth how a round grew, if it did
 */
public record Proposal<T>(T result, Optional<String> growth, Finding finding, Assessment assessment) {
    /** What became of the request as it was made. */
    public enum Finding {
        FOUND,
        PHENOMENOLOGICAL_TOO_LOW,
        NONE_IN_THESE_LAYERS,
        OUT_OF_TIME
    }

    /** The input as it is, which misses the target. */
    public static <T> Proposal<T> unchanged(T input, Finding finding, String why) {
        return new Proposal<>(input, Optional.empty(), finding, new Assessment(false, why));
    }

    static Proposal<Design> found(Design input, Design result, String message) {
        return new Proposal<>(
                result, growth(input.layers(), result.layers()), Finding.FOUND, new Assessment(true, message));
    }

    static Optional<String> growth(int layersBefore, int layersAfter) {
        return Optional.of("A round takes " + Words.count(layersAfter, "layer") + " in place of " + layersBefore)
                .filter(how -> layersAfter > layersBefore);
    }

    public boolean meetsTarget() {
        return assessment.meetsTarget();
    }

    public String message() {
        return assessment.message();
    }

    public Proposal<T> with(Assessment other) {
        return new Proposal<>(result, growth, finding, other);
    }

    public <U> Proposal<U> map(Function<? super T, ? extends U> change) {
        return new Proposal<>(change.apply(result), growth, finding, assessment);
    }

    /** With the warning that more layers need, as long as no rates are known. */
    Proposal<T> unrated() {
        return with(assessment.weighed(growth, Optional.empty(), false));
    }
}
