package hookline.cli;

import hookline.app.sources.DesignSource;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.algebra.Letter;
import hookline.design.Design;
import hookline.design.blocks.Blueprint;
import hookline.synthesis.diagrams.Building;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

record BuildCommand(Arguments given, Console console) {
    private enum Ports {
        OPEN,
        X,
        Y,
        Z
    }

    private static final Option DISTANCE =
            Usage.option("-d --distance D", "An odd distance (default: 5, or the design's own).");
    private static final Option PORTS =
            Usage.option("--ports BASIS", "open (the default), or X, Y or Z to close them all.");

    static final Usage USAGE = new Usage(
                    "Lays a block diagram out as a design, and finds CNOT orders that reach the distance.",
                    Operands.one("FILE", "A .bgraph, .dae or .json diagram, or a design that was built from one."),
                    List.of(DISTANCE, PORTS))
            .with(SearchOptions.OPTIONS);

    int run() {
        Path file = TextFiles.path(given.operands().get(0));
        SearchOptions search = new SearchOptions(given, console);

        Design source = Building.open(file);
        Blueprint saved = InputException.naming(file.toString(), () -> Building.blueprintOf(source));
        Optional<Letter> closing = given.choice(PORTS, Ports.class)
                .map(choice ->
                        choice == Ports.OPEN ? Optional.<Letter>empty() : Optional.of(Letter.valueOf(choice.name())))
                .orElse(saved.ports());
        if (given.flag(PORTS) && saved.diagram().ports().isEmpty()) {
            if (closing.isPresent()) {
                throw new InputException(file + ": the diagram has no open port for --ports " + closing.get()
                        + " to close: its cubes set the basis of every end. Leave --ports out");
            }
            console.tell("The diagram has no open port, so --ports changes nothing.");
        }
        if (Building.hasLatticeEdits(source)) {
            console.tell(
                    "The design was changed on the lattice after it was built. The new one is laid out from the diagram, without those changes.");
        }
        Blueprint blueprint =
                new Blueprint(saved.diagram(), given.integer(DISTANCE).orElse(saved.distance()), closing);
        return search.run(
                file,
                () -> Building.build(source, blueprint, search.seconds(), search.progress())
                        .map(DesignSource::new));
    }
}
