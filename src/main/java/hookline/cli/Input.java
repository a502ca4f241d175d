package hookline.cli;

import hookline.app.sources.Conversion;
import hookline.app.sources.Import;
import hookline.app.sources.ImportedCircuit;
import hookline.base.DistinctNames;
import hookline.base.InputException;
import hookline.base.Lazy;
import hookline.base.TextFiles;
import hookline.circuit.Noise;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.stim.CrumbleLink;
import hookline.design.Design;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import hookline.synthesis.diagrams.Building;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;

/** The file that a command reads, and what to do to it first. */
final class Input {
    static final Operands FILE =
            Operands.one("FILE", "A design (.hookline), a circuit (.stim), an error model (.dem) or a Crumble link.");
    private static final Option DERIVE_CHECKS =
            Usage.option("--derive-checks", "Complete a Stim circuit's detectors with local ones.");
    private static final Option MEND_DETECTORS =
            Usage.option("--mend-detectors", "Also drop its duplicate detectors, and rewrite unmatchable ones.");

    static final List<Option> OPTIONS = Stream.concat(
                    NoiseOptions.OPTIONS.stream(), Stream.of(DERIVE_CHECKS, MEND_DETECTORS))
            .toList();

    private final String name;
    private final NoiseOptions noise;
    private final boolean deriveChecks;
    private final boolean mendDetectors;

    private final boolean besideStimText;
    private final Lazy<Optional<Import>> stimText;
    private final Lazy<Design> design;

    Input(Arguments given) {
        this(given, given.operands().get(0), false);
    }

    private Input(Arguments given, String name, boolean besideStimText) {
        this.besideStimText = besideStimText;
        this.name = name;
        noise = new NoiseOptions(given);
        deriveChecks = given.flag(DERIVE_CHECKS);
        mendDetectors = given.flag(MEND_DETECTORS);
        stimText = new Lazy<>(() -> stimText(name)
                .map(text -> text.withNoise(noise.replacement(text)).with(detectors())));
        design = new Lazy<>(() -> noise.withGates(DesignFile.read(TextFiles.path(name))));
    }

    /** Every operand, with the same options. Where those add noise to a Stim file, the designs get the same model. */
    static List<Input> all(Arguments given) {
        boolean any = given.operands().stream().anyMatch(name -> stimText(name).isPresent());
        return given.operands().stream()
                .map(name -> new Input(given, name, any))
                .toList();
    }

    /** Names for several files that differ, and are as short as that allows. */
    static List<String> namesOf(List<Input> sources) {
        return DistinctNames.of(sources.stream()
                .map(each -> List.of(
                        each.stem(),
                        CrumbleLink.isLink(each.name)
                                ? each.stem()
                                : String.valueOf(TextFiles.path(each.name).getFileName()),
                        CrumbleLink.isLink(each.name) ? each.stem() : each.name))
                .toList());
    }

    /** That of a fault, unless the file keeps its own noise. */
    OptionalDouble probability() {
        return stimText().map(Import::noise).orElseGet(() -> Optional.of(noise(design()))).stream()
                .mapToDouble(Noise::probability)
                .findFirst();
    }

    CircuitSource loadAt(double probability) {
        return stimText()
                .<CircuitSource>map(text -> text.withProbability(probability).load())
                .orElseGet(() -> {
                    Design design = design();
                    return Compiled.require(design, noise(design).withProbability(probability));
                });
    }

    String stem() {
        return CrumbleLink.isLink(name) ? "the link" : TextFiles.stem(TextFiles.path(name));
    }

    private Import.Detectors detectors() {
        return mendDetectors
                ? Import.Detectors.MENDED
                : deriveChecks ? Import.Detectors.COMPLETED : Import.Detectors.AS_WRITTEN;
    }

    /** Empty for a design. */
    Optional<Import> stimText() {
        return stimText.get();
    }

    private static Optional<Import> stimText(String name) {
        return CrumbleLink.isLink(name)
                ? Optional.of(Import.ofText("the link", name))
                : Import.ofFile(TextFiles.path(name));
    }

    /** A second file that stands for some of this one's faults. It keeps its own noise. */
    CircuitSource sameWithFewerFaults(String other) {
        Import text = stimText(other)
                .orElseThrow(() -> new InputException(other + " is a design, and a subset must be Stim text"));
        return InputException.naming(other, text.with(detectors())::load);
    }

    /** A design file, or a circuit that has the form of one. {@code tell} hears what the circuit loses by that. */
    static Design asDesign(Path file, Consumer<String> tell) {
        return Import.ofFile(file)
                .map(text -> converted(InputException.naming(file.toString(), text::load), tell))
                .orElseGet(() -> DesignFile.read(file));
    }

    static Design converted(ImportedCircuit circuit, Consumer<String> tell) {
        Conversion conversion = circuit.convert();
        conversion.changes().forEach(change -> tell.accept(circuit.source().name() + ", as a design: " + change));
        return conversion.design();
    }

    Design design() {
        return design.get();
    }

    String diagramText(Consumer<String> warn) {
        Design design = Building.open(TextFiles.path(name));
        return naming(() -> Building.diagramText(design, warn));
    }

    Noise noise(Design design) {
        Noise chosen = noise.applyTo(design.settings().noise());
        return besideStimText && noise.namesAModel() ? chosen.withoutRounds() : chosen;
    }

    Channel channel(Design design) {
        Noise chosen = noise(design);
        return naming(() -> Compiled.require(design, chosen));
    }

    CircuitSource load() {
        return stimText().<CircuitSource>map(text -> naming(text::load)).orElseGet(() -> channel(design()));
    }

    <T> T naming(Supplier<T> work) {
        return InputException.naming(CrumbleLink.isLink(name) ? "the link" : name, work);
    }
}
