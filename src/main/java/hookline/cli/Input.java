package hookline.cli;

import hookline.app.sources.Conversion;
import hookline.app.sources.Import;
import hookline.app.sources.Source;
import hookline.base.DistinctNames;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.stim.CrumbleLink;
import hookline.design.Design;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;

/** A file that a command reads, as its options change it. */
record Input(String name, Source source) {
    static final Operands FILE =
            Operands.one("FILE", "A design (.hookline), a circuit (.stim), an error model (.dem) or a Crumble link.");
    private static final Option DERIVE_CHECKS =
            Usage.option("--derive-checks", "Complete a Stim circuit's detectors with local ones.");
    private static final Option MEND_DETECTORS =
            Usage.option("--mend-detectors", "Also drop its duplicate detectors, and rewrite unmatchable ones.");
    static final List<Option> OPTIONS = Stream.concat(
                    NoiseOptions.OPTIONS.stream(), Stream.of(DERIVE_CHECKS, MEND_DETECTORS))
            .toList();

    static Input of(Arguments given) {
        return all(given).get(0);
    }

    /** Every operand, with the same options. Where those add noise to a Stim file, the designs get the same model. */
    static List<Input> all(Arguments given) {
        List<Source> sources = given.operands().stream().map(Source::open).toList();
        NoiseOptions noise = new NoiseOptions(
                given, sources.stream().anyMatch(each -> each.stimText().isPresent()));
        Import.Detectors detectors = given.flag(MEND_DETECTORS)
                ? Import.Detectors.MENDED
                : given.flag(DERIVE_CHECKS) ? Import.Detectors.COMPLETED : Import.Detectors.AS_WRITTEN;
        return IntStream.range(0, sources.size())
                .mapToObj(i -> new Input(
                        CrumbleLink.isLink(given.operands().get(i))
                                ? sources.get(i).name()
                                : given.operands().get(i),
                        sources.get(i) instanceof Import text
                                ? noise.applyTo(text).with(detectors)
                                : noise.applyTo(sources.get(i).drawn().orElseThrow())))
                .toList();
    }

    /** Names for several files that differ, and are as short as that allows. */
    static List<String> shortNames(List<Input> inputs) {
        return DistinctNames.of(inputs.stream()
                .map(each -> TextFiles.path(each.name))
                .map(file -> List.of(TextFiles.stem(file), String.valueOf(file.getFileName()), file.toString()))
                .toList());
    }

    /** A design or a circuit, as checks if it can be read so. {@code tell} hears what it loses by that. */
    static Design asDesign(Path file, Consumer<String> tell) {
        return new Input(file.toString(), Source.open(file)).asDesign(Source::preferringChecks, tell);
    }

    Design asDesign(Function<Source, Conversion> way, Consumer<String> tell) {
        if (source instanceof Import text) {
            // Only an error in the text itself lacks the file's name.
            naming(text::load);
        }
        Conversion conversion = source instanceof Import ? way.apply(source) : naming(() -> way.apply(source));
        String subject = source instanceof Import ? source.name() + ", as a design: " : name + ", as checks: ";
        conversion.changes().forEach(change -> tell.accept(subject + change));
        return conversion.design();
    }

    CircuitSource load() {
        return naming(source::load);
    }

    <T> T naming(Supplier<T> work) {
        return InputException.naming(name, work);
    }
}
