package hookline.cli;

import hookline.channel.Channel;
import hookline.channel.Compiled;
import hookline.circuit.Noise;
import hookline.design.Design;
import hookline.design.file.DesignFile;
import hookline.support.InputException;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The file that a command reads, and the noise to give it. */
final class Source {
    @Parameters(index = "0", paramLabel = "FILE", description = "A design (.hookline).")
    private Path file;

    @Mixin
    private NoiseOptions noise;

    Design design() {
        return DesignFile.read(file);
    }

    Noise noise(Design design) {
        return noise.applyTo(design.settings().noise());
    }

    Channel channel(Design design) {
        Noise chosen = noise(design);
        return InputException.naming(file.toString(), () -> Compiled.require(design, chosen));
    }
}
