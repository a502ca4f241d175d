package hookline.cli;

import hookline.app.sources.Import;
import hookline.base.Deadline;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.design.Design;
import hookline.synthesis.orders.CircuitSearch;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Repair;
import hookline.synthesis.orders.Request;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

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
    private final @Nullable Integer distance;
    private final @Nullable Integer layers;
    private final List<String> stages;
    private final boolean alone;
    private final boolean first;

    ScheduleCommand(Arguments given, Console console) {
        file = TextFiles.path(given.operands().get(0));
        search = new SearchOptions(given, console);
        distance = given.integer(DISTANCE).orElse(null);
        layers = given.integer(LAYERS).orElse(null);
        stages = given.all(STAGE);
        alone = given.flag(ALONE);
        first = given.flag(FIRST);
    }

    int run() {
        DesignOutput target = search.output();
        Optional<Import> text = Import.ofFile(file);
        if (text.isPresent() && target.isStim()) {
            return reorder(text.get());
        }
        Design design = Input.asDesign(file, search.progress()::working);
        Set<Integer> stageIndices = new HashSet<>();
        for (String name : stages) {
            if (design.stagesNamed(name).isEmpty()) {
                throw new InputException("--stage: the design has no stage " + Words.quoted(name));
            }
            stageIndices.addAll(design.stagesNamed(name));
        }

        return search.run(file, () -> OrderSearch.run(design, request(stageIndices), search.progress()));
    }

    private Request request(Set<Integer> stageIndices) {
        return new Request(
                Stream.ofNullable(distance).mapToInt(each -> each).findFirst(),
                Stream.ofNullable(layers).mapToInt(each -> each).findFirst(),
                (stageIndex, site) -> stageIndices.isEmpty() || stageIndices.contains(stageIndex),
                !alone,
                !first,
                search.seconds());
    }

    private int reorder(Import text) {
        if (!stages.isEmpty()) {
            throw new InputException("--stage: a Stim circuit has no stages");
        }
        Request request = request(Set.of());
        Deadline deadline = request.end();
        Repair repair = InputException.naming(
                file.toString(),
                () -> CircuitSearch.run(text.load().annotated(), request.until(deadline), search.progress()::working));
        TextFiles.write(search.output().file(), repair.textOr(text.text()));
        return search.tell(repair.assessment());
    }
}
