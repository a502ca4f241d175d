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
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.apache.commons.cli.Option;

final class ScheduleCommand {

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

    private final Path file;
    private final SearchOptions search;
    private final OptionalInt distance;
    private final OptionalInt layers;
    private final List<String> stages;
    private final boolean alone;
    private final boolean first;

    ScheduleCommand(Arguments given, Console console) {
        file = TextFiles.path(given.operands().get(0));
        search = new SearchOptions(given, console);
        distance = given.integer(DISTANCE).map(OptionalInt::of).orElse(OptionalInt.empty());
        layers = given.integer(LAYERS).map(OptionalInt::of).orElse(OptionalInt.empty());
        stages = given.all(STAGE);
        alone = given.flag(ALONE);
        first = given.flag(FIRST);
    }

    int run() {
        // A circuit that is to be saved as a design is made one first.
        Source source = search.output().isStim()
                ? Source.open(file)
                : new DesignSource(Input.asDesign(file, search.progress()::working));
        Set<Integer> chosen = stages.stream()
                .flatMap(name -> stagesNamed(name, source).stream())
                .collect(Collectors.toSet());
        BiPredicate<Integer, Site> mayChange = (stageIndex, site) -> chosen.isEmpty() || chosen.contains(stageIndex);
        return search.run(
                file,
                () -> Repairs.of(
                        source,
                        new Request(distance, layers, mayChange, !alone, !first, search.seconds()),
                        search.progress()));
    }

    private static Collection<Integer> stagesNamed(String name, Source source) {
        Design design = source.drawn().orElseThrow(() -> new InputException("--stage: a Stim circuit has no stages"));
        if (design.stagesNamed(name).isEmpty()) {
            throw new InputException("--stage: the design has no stage " + Words.quoted(name));
        }
        return design.stagesNamed(name);
    }
}
