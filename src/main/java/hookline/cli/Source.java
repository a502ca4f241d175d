package hookline.cli;

import hookline.channel.Channel;
import hookline.channel.Compiled;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.file.DesignFile;
import hookline.support.InputException;
import hookline.support.Words;
import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command reads, and the noise to give it. */
final class Source {
    @Parameters(index = "0", paramLabel = "FILE", description = "A design (.hookline).")
    private Path file;

    @Option(
            names = "--noise",
            paramLabel = "MODEL",
            description = "circuit (the default), diagonal, phenomenological or none.")
    private String model = "circuit";

    @Option(
            names = {"-p", "--probability"},
            paramLabel = "P",
            description = "The probability of a fault at each instruction (default: 0.001).")
    private double probability = Noise.DEFAULT_PROBABILITY;

    Design design() {
        return DesignFile.read(file);
    }

    Noise noise() {
        return new Noise(InputException.naming("--noise", () -> Words.choice(NoiseModel.class, model)), probability);
    }

    Channel channel(Design design) {
        Noise noise = noise();
        return InputException.naming(file.toString(), () -> Compiled.require(design, noise));
    }
}
