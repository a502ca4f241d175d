package hookline.cli;

import static java.util.stream.Collectors.toSet;

import hookline.app.Format;
import hookline.app.sources.Import;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.circuit.Fault;
import hookline.circuit.annotated.CircuitSource;
import hookline.design.Design;
import hookline.design.blocks.file.BlockFile;
import hookline.design.compiler.Channel;
import hookline.design.file.DesignFile;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.faults.Faults;
import hookline.figure.GraphLayout;
import hookline.figure.Overlay;
import hookline.figure.Picture;
import hookline.figure.Slice;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

final class ExportCommand implements Format.Content {
    /** A picture marks only the hooks that are proved harmful, which more time seldom changes. */
    private static final double SECONDS = 2;

    private static final Option VIEW =
            Usage.option("--view VIEW", "What a picture shows: slice (the default), stages, graph or volume.");
    private static final Option OVERLAYS = Usage.option(
            "--overlays LIST",
            "What a picture adds: steps (the default), graph, logicals, new-checks, hook-directions, heat.");
    private static final Option ROUND =
            Usage.option("--round N", "The round of the slice (default: the first with the worst kind of hook).");
    private static final Option OUTPUT = Usage.option(
            "-o --output OUT",
            "A .stim, .dem, .url, .svg or .png file; .bgraph for a diagram; or .hookline, to turn a circuit into a design.");

    static final Usage USAGE = new Usage(
                    "Writes a Stim circuit, a detector error model, a Crumble link or a picture.",
                    Input.FILE,
                    List.of(VIEW, OVERLAYS, ROUND, OUTPUT))
            .with(Input.OPTIONS);

    private final Input source;
    private final String view;
    private final List<String> overlays;
    private final @Nullable Integer round;
    private final Path output;
    private final Console console;

    ExportCommand(Arguments given, Console console) {
        this.console = console;
        source = new Input(given);
        view = given.text(VIEW).orElse("slice");
        overlays = given.all(OVERLAYS).isEmpty() ? List.of("steps") : given.list(OVERLAYS);
        round = given.integer(ROUND).orElse(null);
        output = given.path(OUTPUT).orElseThrow(() -> given.missing(OUTPUT));
    }

    int run() {
        if (TextFiles.extension(output).equals(DesignFile.EXTENSION)) {
            Design design = source.stimText()
                    .map(text -> Input.converted(source.naming(text::load), console::tell))
                    .orElseGet(source::design);
            DesignFile.write(design.withSettings(design.settings().withNoise(source.noise(design))), output);
            return Main.SUCCESS;
        }
        if (TextFiles.extension(output).equals(BlockFile.EXTENSION)) {
            TextFiles.write(output, source.diagramText(console::tell));
            return Main.SUCCESS;
        }
        TextFiles.write(output, Format.of(output).render(this, console::tell));
        return Main.SUCCESS;
    }

    @Override
    public List<Fault> marked() {
        if (source.stimText().filter(Import::errorModel).isPresent()) {
            throw new InputException("an error model has no gates, so Crumble cannot show it");
        }
        CircuitSource loaded = source.load();
        Analysis analysis = source.naming(() -> Analysis.of(loaded, Options.DEFAULT.withSeconds(SECONDS)));
        if (!analysis.distance().isExact()) {
            console.tell(
                    analysis.witness().isEmpty()
                            ? "No witness is marked: " + analysis.distance().method() + "."
                            : "The distance is " + analysis.distance()
                                    + ", so the marked configuration may not be the lightest.");
        }
        return analysis.witnessFaults();
    }

    @Override
    public CircuitSource source() {
        CircuitSource loaded = source.load();
        source.naming(() -> Faults.of(loaded.program()));
        return loaded;
    }

    @Override
    public Picture picture() {
        Picture.View chosen = InputException.naming("--view", () -> Words.choice(Picture.View.class, view));
        Optional<Design> design = source.stimText().isPresent() ? Optional.empty() : Optional.of(source.design());
        // A slice of a design with problems is still drawn, without its faults.
        boolean analyzed = design.map(each -> chosen == Picture.View.GRAPH
                        || chosen == Picture.View.VOLUME
                        || (chosen == Picture.View.SLICE
                                && Channel.compile(each, source.noise(each)) instanceof Channel))
                .orElse(true);
        Optional<GraphLayout> layout = Optional.empty();
        if (analyzed) {
            CircuitSource circuit = source.load();
            layout = Optional.of(
                    source.naming(() -> new GraphLayout(Analysis.of(circuit, Options.DEFAULT.withSeconds(SECONDS)))));
        }
        Picture.Subject subject = Picture.Subject.of(design, layout)
                .with(overlays.stream()
                        .map(name -> InputException.naming("--overlays", () -> Words.choice(Overlay.class, name)))
                        .collect(toSet()));
        int rounds = subject.timeline().totalRounds();
        if (round != null && (round < 1 || round > rounds)) {
            throw new InputException(
                    "--round: the design has " + Words.count(rounds, "round") + ", so there is no round " + round);
        }
        return Picture.of(chosen, round == null ? subject : subject.at(Slice.ofRound(subject.timeline(), round)));
    }
}
