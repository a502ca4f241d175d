package hookline.circuit.annotated;

import hookline.circuit.FaultSet;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import java.util.List;
import java.util.Optional;

/** Where a circuit's noise comes from. */
public sealed interface Noisiness {
    static Noisiness none() {
        return new Added(Noise.DEFAULT.withModel(NoiseModel.NONE), false, List.of());
    }

    /** A file's own noise, which is taken to hold every fault set. */
    record Own() implements Noisiness {}

    /**
     * A model's noise.
     *
     * @param calibrated whether some parts of the chip have a probability of their own
     * @param notes what had to be assumed to add it
     */
    record Added(Noise noise, boolean calibrated, List<String> notes) implements Noisiness {}

    default Optional<Noise> added() {
        return this instanceof Added added ? Optional.of(added.noise()) : Optional.empty();
    }

    default List<String> notes() {
        return List.of();
    }

    default boolean holds(FaultSet set) {
        return added().map(noise -> noise.model().holds(set)).orElse(true);
    }
}
