package hookline.design;

import hookline.circuit.Noise;
import java.util.List;

/** What a design says beyond its geometry. An empty logical basis stands for the default one. */
public record Settings(Goal goal, Noise noise, List<LogicalQubit> inputBasis, List<LogicalQubit> outputBasis) {
    public static final Settings DEFAULT = new Settings(Goal.NONE, Noise.DEFAULT, List.of(), List.of());

    public Settings {
        inputBasis = List.copyOf(inputBasis);
        outputBasis = List.copyOf(outputBasis);
    }

    public Settings withGoal(Goal changed) {
        return new Settings(changed, noise, inputBasis, outputBasis);
    }

    public Settings withNoise(Noise changed) {
        return new Settings(goal, changed, inputBasis, outputBasis);
    }

    public Settings withBases(List<LogicalQubit> input, List<LogicalQubit> output) {
        return new Settings(goal, noise, input, output);
    }
}
