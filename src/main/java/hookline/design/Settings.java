package hookline.design;

import hookline.circuit.Noise;
import hookline.design.blocks.Blueprint;
import java.util.List;
import java.util.Optional;

/**
 * What a design says beyond its geometry. An empty logical basis stands for the default one.
 *
 * @param blueprint the block diagram that it was built from
 * @param completes whether detectors are derived where those that it states leave some out
 */
public record Settings(
        Goal goal,
        Noise noise,
        List<LogicalQubit> inputBasis,
        List<LogicalQubit> outputBasis,
        Optional<Blueprint> blueprint,
        Chip chip,
        Optional<Fit> fit,
        boolean completes) {
    public static final Settings DEFAULT = new Settings(
            Goal.NONE, Noise.DEFAULT, List.of(), List.of(), Optional.empty(), Chip.PERFECT, Optional.empty(), true);

    public Settings {
        inputBasis = List.copyOf(inputBasis);
        outputBasis = List.copyOf(outputBasis);
    }

    public Settings withGoal(Goal changed) {
        return new Settings(changed, noise, inputBasis, outputBasis, blueprint, chip, fit, completes);
    }

    public Settings withNoise(Noise changed) {
        return new Settings(goal, changed, inputBasis, outputBasis, blueprint, chip, fit, completes);
    }

    public Settings withBases(List<LogicalQubit> input, List<LogicalQubit> output) {
        return new Settings(goal, noise, input, output, blueprint, chip, fit, completes);
    }

    public Settings withBlueprint(Optional<Blueprint> changed) {
        return new Settings(goal, noise, inputBasis, outputBasis, changed, chip, fit, completes);
    }

    public Settings completing(boolean changed) {
        return new Settings(goal, noise, inputBasis, outputBasis, blueprint, chip, fit, changed);
    }

    public Settings withFit(Optional<Fit> changed) {
        return new Settings(goal, noise, inputBasis, outputBasis, blueprint, chip, changed, completes);
    }

    public Settings withChip(Chip changed) {
        return new Settings(
                goal,
                noise,
                inputBasis,
                outputBasis,
                blueprint,
                changed,
                fit.filter(kept -> changed.hasPartsOf(chip)),
                completes);
    }
}
