package hookline.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.circuit.Fault;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.stim.CrumbleLink;
import hookline.circuit.stim.StimText;
import hookline.engine.faults.ErrorModelText;
import hookline.engine.faults.Faults;
import hookline.figure.Picture;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The kinds of file that a circuit can be exported as. A file's extension chooses among them. */
public enum Format {
    STIM,
    DEM,
    URL,
    SVG,
    PNG;

    /** What an export may draw on. Only what its format needs is asked for. */
    public interface Content {
        Source source();

        /** The faults that a link marks. */
        List<Fault> marked();

        Picture picture();
    }

    public static Optional<Format> named(Path file) {
        return Arrays.stream(values())
                .filter(format -> Words.lowerCase(format).equals(TextFiles.extension(file)))
                .findFirst();
    }

    public static Format of(Path file) {
        return named(file)
                .orElseThrow(() -> new InputException(file + ": the name must end in .stim, .dem, .url, .svg or .png"));
    }

    /** A circuit whose detectors are random is refused in every format. */
    private static Faults faultsOf(CircuitSource circuit, Consumer<String> warn) {
        circuit.annotated().noisiness().notes().forEach(warn);
        return Faults.of(circuit.program());
    }

    private static String text(Format format, Content content, Consumer<String> warn) {
        if (format == URL && content.source().isErrorModel()) {
            throw new InputException("an error model has no gates, so Crumble cannot show it");
        }
        CircuitSource circuit = content.source().load();
        Faults faults = faultsOf(circuit, warn);
        return format == STIM
                ? StimText.of(circuit.circuit())
                : format == DEM
                        ? ErrorModelText.of(faults, warn)
                        : CrumbleLink.of(circuit.circuit(), content.marked(), warn) + "\n";
    }

    /** {@code warn} is told what the format cannot hold, and what the noise model assumed. */
    public byte[] render(Content content, Consumer<String> warn) {
        return switch (this) {
            case STIM, DEM, URL -> text(this, content, warn).getBytes(UTF_8);
            case SVG -> content.picture().svg().getBytes(UTF_8);
            case PNG -> content.picture().png();
        };
    }
}
