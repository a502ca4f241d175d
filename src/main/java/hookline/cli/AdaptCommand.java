package hookline.cli;

import hookline.app.Repairs;
import hookline.app.sources.DesignSource;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.file.DesignFile;
import hookline.synthesis.orders.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

final class AdaptCommand {

    private static final Option DEAD_QUBIT =
            Usage.option("--dead-qubit X,Y", "A dead data qubit. May be repeated, as may the next two.");
    private static final Option DEAD_ANCILLA =
            Usage.option("--dead-ancilla I,J", "A dead ancilla, at (I + 1/2, J + 1/2).");
    private static final Option DEAD_COUPLER = Usage.option(
            "--dead-coupler I,J,CORNER", "A dead coupler, from that ancilla to its NW, NE, SW or SE qubit.");
    private static final Option MAP =
            Usage.option("--map MAP", "A JSON map of the chip, in place of the design's own.");

    static final Usage USAGE = new Usage(
                    "Fits a design to a chip with dead parts, and finds CNOT orders for it.",
                    Operands.one("FILE", "A design."),
                    List.of(DEAD_QUBIT, DEAD_ANCILLA, DEAD_COUPLER, MAP))
            .with(SearchOptions.OPTIONS);

    private final Path file;
    private final SearchOptions search;
    private final List<String> qubits;
    private final List<String> ancillas;
    private final List<String> couplers;
    private final @Nullable Path map;

    AdaptCommand(Arguments given, Console console) {
        file = TextFiles.path(given.operands().get(0));
        search = new SearchOptions(given, console);
        qubits = given.all(DEAD_QUBIT);
        ancillas = given.all(DEAD_ANCILLA);
        couplers = given.all(DEAD_COUPLER);
        map = given.path(MAP).orElse(null);
    }

    int run() {

        Design design = Input.asDesign(file, search.progress()::working);
        Chip own = design.settings().chip();
        Chip chip = (map == null ? own : DesignFile.readChip(map, own.gates()))
                .withMoreDead(
                        parsed("--dead-qubit", qubits, Regions::parsePoint),
                        parsed("--dead-ancilla", ancillas, Regions::parseSite),
                        parsed("--dead-coupler", couplers, Coupler::parse));
        Set<Point> used = IntStream.rangeClosed(Design.INPUT, design.outputIndex())
                .boxed()
                .flatMap(stageIndex -> design.codeAt(stageIndex).qubits().stream())
                .collect(Collectors.toSet());
        chip.deadQubits().stream()
                .filter(qubit -> !used.contains(qubit) && !qubits.isEmpty())
                .forEach(qubit -> search.progress().working("the design does not use the dead qubit " + qubit));
        return search.run(
                file,
                () -> Repairs.of(
                        new DesignSource(design.withChip(chip)), Request.within(search.seconds()), search.progress()));
    }

    private static <T> List<T> parsed(String option, List<String> texts, Function<String, T> parse) {
        return texts.stream()
                .map(text -> InputException.naming(option, () -> parse.apply(text)))
                .toList();
    }
}
