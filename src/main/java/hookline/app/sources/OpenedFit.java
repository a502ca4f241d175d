package hookline.app.sources;

import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Settings;
import hookline.design.compiler.Compiled;
import java.util.ArrayList;
import java.util.List;

/** Turns a design that runs in mid-cycle rounds into a design of those rounds' gates, on the same chip. */
public final class OpenedFit {
    private OpenedFit() {}

    public static Conversion of(Design fitted) {
        Settings settings = fitted.settings();
        Design inCnots = fitted.withChip(settings.chip().with(Chip.Gates.CX));
        Design gates = KeptGates.stating(Compiled.require(inCnots, Noise.DEFAULT.withModel(NoiseModel.NONE))
                        .annotated())
                .design();
        Noise noise = settings.noise().withoutRounds();
        List<String> changes = new ArrayList<>();
        changes.add("The mid-cycle rounds are now plain gates that state their detectors. The patches and the logical"
                + " action are no longer known, so the design cannot be fitted again.");
        if (noise.model() != settings.noise().model()) {
            changes.add("It has " + Words.lowerCase(noise.model()) + " noise in place of "
                    + Words.lowerCase(settings.noise().model()) + " noise, so its rate differs.");
        }
        return new Conversion(
                gates.withSettings(gates.settings()
                                .withChip(settings.chip())
                                .withGoal(settings.goal())
                                .withNoise(noise))
                        .describedAs(fitted.name(), fitted.description()),
                changes);
    }

    /** The noiseless products that open a channel become a layer before the design's own. */
    public static int layersAddedInFront(Design fitted) {
        return fitted.input().qubits().isEmpty() ? 0 : 1;
    }
}
