package hookline.app.sources;

import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import java.nio.file.Path;
import java.util.List;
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
}
