package hookline.app.sources;

import hookline.base.InputException;
import hookline.circuit.Circuit;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.inference.Inference;
import hookline.circuit.stim.StimText;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Settings;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A design, under the noise of its own settings. */
public record DesignSource(Design design) implements Source {
    @Override
    public String name() {
        return design.name();
    }

    @Override
    public String text() {
        return DesignFile.text(design);
    }

    @Override
    public String extension() {
        return DesignFile.EXTENSION;
    }

    @Override
    public void write(Path file) {
        DesignFile.write(design, file);
    }

    @Override
    public Optional<Noise> noise() {
        return Optional.of(design.settings().noise());
    }

    @Override
    public DesignSource withNoise(Noise changed) {
        return new DesignSource(design.withSettings(design.settings().withNoise(changed)));
    }

    @Override
    public Channel load() {
        return Compiled.require(design, design.settings().noise());
    }

    @Override
    public Conversion convert() {
        return new Conversion(design, List.of());
    }

    /** Its circuit is read as a file's would be. Uniform noise stood in for circuit noise while the rounds were not known. */
    @Override
    public Conversion asChecks() {
        if (!design.hasGates()) {
            return convert();
        }
        Settings settings = design.settings();
        if (!settings.chip().with(Chip.Gates.CX).equals(Chip.PERFECT)) {
            throw new InputException("the design has a map of its chip, which checks read from its gates may not fit");
        }
        Conversion read = readAsChecks(Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.NONE))
                .circuit());
        List<String> changes = new ArrayList<>(read.changes());
        changes.add(
                "Its rounds of gates became checks, in new stages, and their detectors and observables are derived.");
        Noise noise = settings.noise();
        if (design.statesParities() && noise.model() == NoiseModel.UNIFORM) {
            noise = noise.withModel(NoiseModel.CIRCUIT);
            changes.add("It has circuit noise in place of uniform noise.");
        }
        Design checks = read.design();
        return new Conversion(
                checks.withSettings(settings.withChip(checks.settings().chip())
                                .withNoise(noise)
                                .completing(true))
                        .describedAs(design.name(), (design.description() + " " + checks.description()).strip()),
                changes);
    }

    /** The user has no such text, so the error names no line of it, and gives no advice for it. */
    private Conversion readAsChecks(Circuit circuit) {
        Import text = Import.ofText(name(), StimText.of(circuit));
        try {
            return new ImportedCircuit(text, Inference.ofCircuit(name(), circuit), List.of()).asChecks();
        } catch (InputException e) {
            throw new InputException("the design's gates do not have the form of checks: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }
}
