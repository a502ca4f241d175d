package hookline.cli;

import hookline.app.LoadedMap;
import hookline.app.Repairs;
import hookline.app.report.PlaceReport;
import hookline.app.sources.DesignSource;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.synthesis.orders.Request;
import hookline.synthesis.orders.StyleSearch;
import hookline.synthesis.placing.Position;
import hookline.synthesis.placing.Ranking;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.cli.Option;

record AdaptCommand(Arguments given, Console console) {

    private static final Option DEAD_QUBIT =
            Usage.option("--dead-qubit X,Y", "A dead data qubit. May be repeated, as may the next two.");
    private static final Option DEAD_ANCILLA =
            Usage.option("--dead-ancilla I,J", "A dead ancilla, at (I + 1/2, J + 1/2).");
    private static final Option DEAD_COUPLER = Usage.option(
            "--dead-coupler I,J,CORNER", "A dead coupler, from that ancilla to its NW, NE, SW or SE qubit.");
    private static final Option MAP =
            Usage.option("--map MAP", "A map of the chip, in JSON or CSV, in place of the design's own.");
    private static final Option PLACE =
            Usage.option("--place", "Move the design to where its rate is lowest, on a chip that has an outline.");

    private static final Option STYLE = Usage.option(
            "--style STYLE",
            "ancillas, mid-cycle, or auto for the one with the higher distance and then the lower rate (default).");

    static final Usage USAGE = new Usage(
                    "Fits a design to a chip with dead parts, and finds CNOT orders for it.",
                    Operands.one("FILE", "A design."),
                    List.of(DEAD_QUBIT, DEAD_ANCILLA, DEAD_COUPLER, MAP, STYLE, PLACE))
            .with(SearchOptions.OPTIONS);

    int run() {
        Path file = TextFiles.path(given.operands().get(0));
        SearchOptions search = new SearchOptions(given, console);

        Design design = Input.asDesign(file, search.progress()::working);
        Optional<LoadedMap> map = given.path(MAP).map(path -> LoadedMap.of(design, path));
        map.ifPresent(loaded -> console.tell(loaded.message()));
        Chip chip = map.map(LoadedMap::design)
                .orElse(design)
                .settings()
                .chip()
                .withMoreDead(
                        parsed(DEAD_QUBIT, Regions::parsePoint),
                        parsed(DEAD_ANCILLA, Regions::parseSite),
                        parsed(DEAD_COUPLER, Coupler::parse));
        Set<Point> used = IntStream.rangeClosed(Design.INPUT, design.outputIndex())
                .boxed()
                .flatMap(stageIndex -> design.codeAt(stageIndex).qubits().stream())
                .collect(Collectors.toSet());
        chip.deadQubits().stream()
                .filter(qubit -> !used.contains(qubit) && given.flag(DEAD_QUBIT) && !given.flag(PLACE))
                .forEach(qubit -> search.progress().working("the design does not use the dead qubit " + qubit));
        StyleSearch.Style style = parsed(STYLE, text -> Words.choice(StyleSearch.Style.class, text)).stream()
                .reduce(StyleSearch.Style.AUTO, (earlier, later) -> later);
        if (given.flag(PLACE)) {
            return place(file, design.withChip(chip), style, search);
        }
        return search.run(
                file,
                () -> Repairs.of(
                        new DesignSource(design.withChip(chip)),
                        style,
                        Request.within(search.seconds()),
                        search.progress()));
    }

    private static int place(Path file, Design design, StyleSearch.Style style, SearchOptions search) {
        DesignOutput target = search.output();
        Ranking found = InputException.naming(
                file.toString(),
                () -> Repairs.bestPlace(design, style, Request.within(search.seconds()), search.progress()));
        return search.finish(
                target,
                found.best().map(DesignSource::new),
                "\n" + PlaceReport.text(found, Position.of(design)),
                PlaceReport.tree(found));
    }

    private <T> List<T> parsed(Option option, Function<String, T> parse) {
        return given.all(option).stream()
                .map(text -> InputException.naming("--" + option.getLongOpt(), () -> parse.apply(text)))
                .toList();
    }
}
