package hookline.cli;

import static java.util.stream.Collectors.toSet;

import hookline.app.Format;
import hookline.app.FreshExport;
import hookline.app.sources.Conversion;
import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.design.Design;
import hookline.design.blocks.file.BlockFile;
import hookline.design.file.DesignFile;
import hookline.figure.Overlay;
import hookline.figure.Picture;
import hookline.synthesis.diagrams.Building;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.cli.Option;

record ExportCommand(Arguments given, Console console) {

    private static final Option VIEW =
            Usage.option("--view VIEW", "What a picture shows: slice (the default), stages, graph or volume.");
    private static final Option OVERLAYS = Usage.option(
            "--overlays LIST",
            "What a picture adds: steps and chip (the default), graph, logicals, new-checks, hook-directions, heat.");
    private static final Option ROUND =
            Usage.option("--round N", "The round of the slice (default: the first with the worst kind of hook).");
    private static final Option AS_CHECKS = Usage.option(
            "--as-checks", "For a .hookline file: make every round one of checks, even if the gates change.");
    private static final Option OUTPUT = Usage.option(
            "-o --output OUT",
            "A .stim, .dem, .url, .svg or .png file; .bgraph for a diagram; or .hookline, to turn a circuit into a design.");

    static final Usage USAGE = new Usage(
                    "Writes a Stim circuit, a detector error model, a Crumble link or a picture.",
                    Input.FILE,
                    List.of(VIEW, OVERLAYS, ROUND, AS_CHECKS, OUTPUT))
            .with(Input.OPTIONS);

    int run() {
        Path output = given.path(OUTPUT).orElseThrow(() -> given.missing(OUTPUT));
        if (given.flag(AS_CHECKS) && !TextFiles.extension(output).equals(DesignFile.EXTENSION)) {
            throw new InputException("--as-checks makes a design, so the output's name must end in .hookline");
        }
        if (TextFiles.extension(output).equals(BlockFile.EXTENSION)) {
            String name = given.operands().get(0);
            Design design = Building.open(TextFiles.path(name));
            TextFiles.write(output, InputException.naming(name, () -> Building.diagramText(design, console::tell)));
        } else if (TextFiles.extension(output).equals(DesignFile.EXTENSION)) {
            Function<Source, Conversion> way = given.flag(AS_CHECKS) ? Source::asChecks : Source::convert;
            DesignFile.write(Input.of(given).asDesign(way, console::tell), output);
        } else {
            Format format = Format.of(output);
            Input input = Input.of(given);
            FreshExport content = new FreshExport(
                    input.source(),
                    given.choice(VIEW, Picture.View.class).orElse(Picture.View.SLICE),
                    overlays(),
                    given.integer(ROUND),
                    console::tell);
            TextFiles.write(output, input.naming(() -> format.render(content, console::tell)));
        }
        return Main.SUCCESS;
    }

    private Set<Overlay> overlays() {
        return !given.flag(OVERLAYS)
                ? Overlay.USUAL
                : given.list(OVERLAYS).stream()
                        .map(name -> InputException.naming("--overlays", () -> Words.choice(Overlay.class, name)))
                        .collect(toSet());
    }
}
