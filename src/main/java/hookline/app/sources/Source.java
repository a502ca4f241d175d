package hookline.app.sources;

import hookline.base.InputException;
import hookline.base.Remedy;
import hookline.base.TextFiles;
import hookline.circuit.Noise;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.stim.CrumbleLink;
import hookline.design.Design;
import hookline.design.file.DesignFile;
import hookline.engine.Subset;
import hookline.synthesis.diagrams.Building;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** What a user opens: a design, or Stim text. Which of the two a file holds is decided here alone. */
public sealed interface Source permits DesignSource, Import {
    /** A design file, a circuit or an error model. */
    static Source open(Path file) {
        return open(file, DesignFile::read);
    }

    /** Also a block diagram, which is laid out at once. */
    static Source openToEdit(Path file) {
        return open(file, Building::openLaid);
    }

    /** A file's name, or a Crumble link. */
    static Source open(String name) {
        return CrumbleLink.isLink(name) ? Import.ofText("the link", name) : open(TextFiles.path(name));
    }

    private static Source open(Path file, Function<Path, Design> read) {
        return Import.ofFile(file).<Source>map(text -> text).orElseGet(() -> new DesignSource(read.apply(file)));
    }

    String name();

    /** What a file of it holds. Noise that was added to Stim text, and mended detectors, are no part of that. */
    String text();

    /** The ending of such a file's name. */
    String extension();

    default boolean hasTextOf(Source other) {
        return drawn().equals(other.drawn())
                && stimText().map(Import::text).equals(other.stimText().map(Import::text));
    }

    /** A file that ends its lines as Windows does goes on doing so. */
    default void write(Path file) {
        TextFiles.write(
                file,
                stimText().isPresent() && TextFiles.hasWindowsLineEnds(file) ? text().replace("\n", "\r\n") : text());
    }

    /** Empty if it is Stim text that keeps its own. */
    Optional<Noise> noise();

    Source withNoise(Noise changed);

    /** The noisy circuit, or an error that says why there is none. */
    CircuitSource load();

    /** Itself if it is a design, and else the design that has the same gates. */
    Conversion convert();

    /** The design that measures the same checks in the same order, and has no round of gates. The error says why there is none. */
    Conversion asChecks();

    /** For what works on checks, such as a search for orders: {@link #asChecks} if there is such a design, and else {@link #convert}. */
    default Conversion preferringChecks() {
        try {
            return asChecks();
        } catch (InputException noChecks) {
            return convert();
        }
    }

    default Source withProbability(double probability) {
        return withNoise(noise().orElseThrow(() -> isErrorModel()
                        ? new InputException("an error model has its own probabilities, so p cannot be swept")
                        : new InputException("the file keeps its own noise, so p cannot be swept")
                                .with(Optional.of(Remedy.CHOOSE_NOISE)))
                .withProbability(probability));
    }

    default Optional<Design> drawn() {
        return this instanceof DesignSource source ? Optional.of(source.design()) : Optional.empty();
    }

    default Optional<Import> stimText() {
        return this instanceof Import text ? Optional.of(text) : Optional.empty();
    }

    default boolean isErrorModel() {
        return this instanceof Import text && text.errorModel();
    }

    /** As the subset that hooks are relative to. Its detectors are treated as those of the circuit that it stands beside. */
    default Subset asSubsetOf(Source whole) {
        return Subset.of(stimText()
                .orElseThrow(() -> new InputException("this is a design, and a subset must be Stim text"))
                .with(whole.stimText().map(Import::detectors).orElse(Import.Detectors.AS_WRITTEN))
                .load());
    }
}
