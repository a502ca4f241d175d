package hookline.app.sources;

import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.circuit.Noise;
import hookline.circuit.annotated.AnnotatedCircuit;
import hookline.circuit.inference.Inference;
import hookline.circuit.stim.CircuitReader;
import hookline.circuit.stim.CrumbleLink;
import hookline.circuit.stim.ErrorModelReader;
import hookline.design.blocks.file.BlockFile;
import hookline.design.file.DesignFile;
import hookline.engine.detectors.Mending;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A Stim text, and what to do to it before it is analyzed.
 *
 * @param noise if present, it replaces the circuit's own
 */
public record Import(String name, String text, boolean errorModel, Optional<Noise> noise, Detectors detectors)
        implements Source {
    private static final int MOST_NAMED = 24;
    /** What becomes of a circuit's detectors. */
    public enum Detectors {
        AS_WRITTEN,
        /** With the missing ones. */
        COMPLETED,
        /** Also without random ones and duplicates, and with unmatchable ones rewritten. */
        MENDED
    }
    /** A file's name decides what it is. With a name that says nothing, anything but JSON is taken for Stim text. */
    public static Optional<Import> ofFile(Path file) {
        String extension = TextFiles.extension(file);
        if (extension.equals(DesignFile.EXTENSION) || extension.equals("json") || BlockFile.isOne(file)) {
            return Optional.empty();
        }
        return InputException.naming(file.toString(), () -> {
            String text = TextFiles.read(file);
            String name = String.valueOf(file.getFileName());
            if (extension.equals("dem")) {
                return Optional.of(new Import(name, text, true, Optional.empty(), Detectors.AS_WRITTEN));
            }
            return !extension.equals("stim") && text.stripLeading().startsWith("{")
                    ? Optional.empty()
                    : Optional.of(ofText(name, text));
        });
    }

    /** A circuit, an error model or a Crumble link. */
    public static Import ofText(String name, String text) {
        boolean errorModel = !name.toLowerCase(Locale.ROOT).endsWith(".stim")
                && text.lines().anyMatch(line -> line.stripLeading().regionMatches(true, 0, "error(", 0, 6));
        return new Import(
                name,
                CrumbleLink.isLink(text) ? CrumbleLink.toStim(text) : text,
                errorModel,
                Optional.empty(),
                Detectors.AS_WRITTEN);
    }

    public Import withNoise(Optional<Noise> newNoise) {
        return new Import(name, text, errorModel, newNoise, detectors);
    }

    @Override
    public Import withNoise(Noise changed) {
        return withNoise(Optional.of(changed));
    }

    @Override
    public Conversion convert() {
        return load().convert();
    }

    @Override
    public Conversion asChecks() {
        return load().asChecks();
    }

    @Override
    public String extension() {
        return errorModel ? "dem" : "stim";
    }

    public Import withText(String changed) {
        return new Import(name, changed, errorModel, noise, detectors);
    }

    /** With its own noise and detectors. */
    public Import asWritten() {
        return new Import(name, text, errorModel, Optional.empty(), Detectors.AS_WRITTEN);
    }

    public Import with(Detectors changed) {
        return new Import(name, text, errorModel, noise, changed);
    }

    @Override
    public ImportedCircuit load() {
        if (text.isBlank()) {
            throw new InputException("the file is empty");
        }
        if (errorModel) {
            if (noise.isPresent() || detectors != Detectors.AS_WRITTEN) {
                throw new InputException(
                        "an error model has no gates, so noise cannot be added to it, nor checks derived");
            }
            return new ImportedCircuit(this, Inference.ofErrorModel(name, ErrorModelReader.parse(text)), List.of());
        }
        AnnotatedCircuit circuit = Inference.ofCircuit(name, CircuitReader.parse(text));
        List<String> notes = new ArrayList<>();
        if (detectors == Detectors.MENDED) {
            circuit = withoutRandomDetectors(circuit, notes);
        }
        if (detectors != Detectors.AS_WRITTEN) {
            Mending mending = detectors == Detectors.MENDED ? Mending.of(circuit) : Mending.completing(circuit);
            notes.add("Derived " + Words.count(mending.added().size(), "check") + ", beside the file's "
                    + circuit.program().detectorCount()
                    + (detectors == Detectors.MENDED
                            ? ", of which " + mending.dropped().size() + " were dropped and "
                                    + mending.rewritten().size() + " rewritten"
                            : "")
                    + ". The distance is that of these checks; the circuit's author may have chosen others.");
            circuit = Inference.ofCircuit(name, mending.applyTo(circuit));
        }
        if (noise.isPresent()) {
            circuit = circuit.withNoise(noise.get());
            notes.add("The file's noise is replaced by the model \""
                    + Words.lowerCase(noise.get().withoutRounds().model()) + "\".");
            notes.addAll(circuit.notes());
        }
        return new ImportedCircuit(this, circuit, List.copyOf(notes));
    }

    private AnnotatedCircuit withoutRandomDetectors(AnnotatedCircuit circuit, List<String> notes) {
        Mending mending = Mending.droppingRandom(circuit);
        if (mending.isEmpty()) {
            return circuit;
        }
        notes.add("Dropped " + Words.count(mending.dropped().size(), "random detector") + ": "
                + Words.some(mending.namesOfDropped(circuit), MOST_NAMED) + ".");
        return Inference.ofCircuit(name, mending.applyTo(circuit));
    }
}
