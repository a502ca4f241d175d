package hookline.cli;

import hookline.app.Repairs;
import hookline.app.sources.DesignSource;
import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.base.lattice.Site;
import hookline.design.Design;
import hookline.synthesis.orders.Request;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.apache.commons.cli.Option;

record ScheduleCommand(Arguments given, Console console) {

    private static final Option DISTANCE =
            Usage.option("-d --distance D", "The target (default: the phenomenological distance).");
    private static final Option LAYERS =
            Usage.option("--layers N", "The most CNOT layers in a round (default: the fewest that work).");
    private static final Option STAGE =
            Usage.option("--stage NAME", "Change only this stage, by name or number. May be repeated.");
    private static final Option ALONE = Usage.option("--alone", "Do not require the distance between memory rounds.");
    private static final Option FIRST = Usage.option("--first", "Do not go on to lower the logical error rate.");

    static final Usage USAGE = new Usage(
                    "Finds CNOT orders that reach a distance.",
                    Operands.one("FILE", "A design, or a Stim circuit."),
                    List.of(DISTANCE, LAYERS, STAGE, ALONE, FIRST))
            .with(SearchOptions.OPTIONS);

    int run() {
        Path file = TextFiles.path(given.operands().get(0));
        SearchOptions search = new SearchOptions(given, console);
        // A circuit that is to be saved as a design is made one first.
        Source opened = Source.open(file);
        Source source = search.output().isStim() && opened.stimText().isPresent()
                ? opened
                : new DesignSource(new Input(file.toString(), opened)
                        .asDesign(Source::preferringChecks, search.progress()::working));
        Set<Integer> chosen = given.all(STAGE).stream()
                .flatMap(name -> stagesNamed(name, source).stream())
                .collect(Collectors.toSet());
        BiPredicate<Integer, Site> mayChange = (stageIndex, site) -> chosen.isEmpty() || chosen.contains(stageIndex);
        Request request = new Request(
                given.optionalInt(DISTANCE),
                given.optionalInt(LAYERS),
                mayChange,
                !given.flag(ALONE),
                !given.flag(FIRST),
                search.seconds());
        return search.run(file, () -> Repairs.of(source, request, search.progress()));
    }

    private static Collection<Integer> stagesNamed(String name, Source source) {
        Design design = source.drawn().orElseThrow(() -> new InputException("--stage: a Stim circuit has no stages"));
        if (design.stagesNamed(name).isEmpty()) {
            throw new InputException("--stage: the design has no stage " + Words.quoted(name));
        }
        return design.stagesNamed(name);
    }
}
