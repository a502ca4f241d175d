package hookline.circuit;

import hookline.support.InputException;

/** Which faults a circuit gets, and how likely they are. */
public record Noise(NoiseModel model, double probability) {
    public static final double DEFAULT_PROBABILITY = 0.001;
    public static final Noise DEFAULT = new Noise(NoiseModel.CIRCUIT, DEFAULT_PROBABILITY);

    public Noise {
        if (!(probability > 0 && probability <= 0.5)) {
            throw new InputException("the probability of a fault must be above 0 and at most 0.5, not " + probability);
        }
    }
}
