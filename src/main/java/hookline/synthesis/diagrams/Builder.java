package hookline.synthesis.diagrams;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Point;
import hookline.base.lattice.Regions;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Goal;
import hookline.design.LogicalQubit;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.blocks.Axis;
import hookline.design.blocks.BlockProblem;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.Link;
import hookline.design.logical.LogicalBasis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns each layer of a diagram into d rounds, with the Hadamards of the pipes in time between them. They are one stage, but for
 * the first round if a Y cube measures, and the last if one prepares.
 *
 * <p>A transition keeps the distance only beside its patch's own orders, so these are locked in the Y cube and for d rounds
 * along its pipe. A bend or a junction needs other orders, so d rounds are put between it and the transition.
 */
public final class Builder {
    private static final long MOST_QUBIT_ROUNDS = 2_500_000;

    private final Diagram diagram;
    private final CubeFrames frames;
    private final Tiling tiling;
    private final int distance;
    private final List<Stage> stages = new ArrayList<>();

    /** For each Y cube, where its transition is among the stages. */
    private final Map<YEnd, Integer> transitions = new HashMap<>();

    /** The code after the latest stage, and the basis in which each of its qubits is read if it goes. */
    private Tiling.Floor last = new Tiling.Floor(Code.EMPTY, Map.of());

    private Builder(Diagram diagram, CubeFrames frames, int distance) {
        this.diagram = diagram;
        this.frames = frames;
        this.distance = distance;
        tiling = new Tiling(diagram, frames, distance);
    }

    public static Built lay(String name, Blueprint blueprint) {
        List<BlockProblem> problems = new ArrayList<>(BlockProblem.of(blueprint.diagram()));
        if (blueprint.diagram().cubes().isEmpty()) {
            problems.add(new BlockProblem("There are no cubes yet.", List.of()));
        }
        if (!problems.isEmpty()) {
            return new Built.Refused(problems);
        }
        Diagram carried = PortWires.carry(blueprint, problems);
        Builder builder = new Builder(carried, new CubeFrames(carried, problems), blueprint.distance());
        if (builder.isTooLarge()) {
            problems.add(new BlockProblem(
                    "At distance " + blueprint.distance() + " the diagram is larger than the limit of "
                            + Words.count(MOST_QUBIT_ROUNDS, "qubit round") + ", or wider than "
                            + Words.count(Regions.LARGEST_COORDINATE, "qubit") + ".",
                    List.of()));
        }
        if (!problems.isEmpty()) {
            return new Built.Refused(problems);
        }
        Design design = builder.design().describedAs(name, "").withGoal(Goal.of(blueprint.distance(), ""));
        return new Built.Laid(design.withSettings(design.settings().withBlueprint(Optional.of(blueprint))));
    }

    private boolean isTooLarge() {
        return (diagram.cubes().size() - diagram.ports().size()) * Math.pow(distance, 3) > MOST_QUBIT_ROUNDS
                || tiling.span() >= Regions.LARGEST_COORDINATE;
    }

    private Design design() {
        NavigableMap<Integer, List<Cell>> layers = diagram.cubes().keySet().stream()
                .filter(cell -> !(diagram.cubes().get(cell) instanceof Cube.Port))
                .collect(Collectors.groupingBy(Cell::layer, TreeMap::new, Collectors.toList()));
        List<Link> inputs = timePipes(layers.get(layers.firstKey()), -1);
        List<Link> outputs = timePipes(layers.get(layers.lastKey()), 0);
        Code input = carried(inputs, Link::head);
        last = new Tiling.Floor(input, Map.of());
        layers.forEach(this::addLayer);
        cross(outputs);
        Code output = carried(outputs, Link::tail);
        endWith("End", output);
        transitions.forEach(this::lockAround);
        return Design.empty()
                .withParts(input, stages, output)
                .withDrawnBasis(Design.INPUT, labelled(inputs, Link::head))
                .withDrawnBasis(stages.size() + 1, labelled(inOrderOf(inputs, outputs), Link::tail));
    }

    private void addLayer(int layer, List<Cell> cells) {
        List<Link> below = timePipes(cells, -1);
        Code entering = carried(below, Link::tail);
        Tiling.Floor walled =
                tiling.floor(cells.stream().filter(cell -> !isY(cell)).toList());
        List<YEnd> ends = yEnds(cells.stream());
        List<YEnd> measuring = ends.stream().filter(end -> !end.prepares()).toList();
        List<YEnd> preparing = ends.stream().filter(YEnd::prepares).toList();
        Tiling.Floor padded = walled.beside(ends.stream().map(YEnd::padding).toList());

        boolean settles = !suit(last.code(), measuring)
                || !suit(padded.code(), yEnds(below.stream().map(Link::head)));
        cross(below);
        if (settles) {
            addRounds("Standard orders", distance, new Tiling.Floor(entering, Map.of()), entering);
        }
        if (!measuring.isEmpty()) {
            addRounds("Measure Y", 1, padded, entering);
            addTransitions(measuring);
        }
        int rounds = distance - (measuring.isEmpty() ? 0 : 1) - (preparing.isEmpty() ? 0 : 1);
        addRounds("Layer " + layer, rounds, padded, measuring.isEmpty() ? entering : padded.code());
        if (!preparing.isEmpty()) {
            Tiling.Floor opened = walled.beside(ends.stream()
                    .map(end -> end.prepares() ? new Tiling.Floor(end.patch().code(), Map.of()) : end.padding())
                    .toList());
            addRounds("Prepare Y", 1, opened, opened.code());
            addTransitions(preparing);
        }
    }

    private boolean isY(Cell cell) {
        return diagram.cubes().get(cell) instanceof Cube.HalfY;
    }

    private List<YEnd> yEnds(Stream<Cell> cells) {
        return cells.filter(this::isY)
                .map(cell -> YEnd.at(cell, diagram, tiling))
                .toList();
    }

    /** Whether, in the code of the next cubes along their pipes, each lies in a straight patch that has its own orders. */
    private boolean suit(Code code, List<YEnd> ends) {
        List<Patch> straight = ends.isEmpty()
                ? List.of()
                : Patches.of(code).stream()
                        .map(Patch::of)
                        .flatMap(Optional::stream)
                        .toList();
        return ends.stream().allMatch(end -> {
            Patch own = tiling.patchAt(end.pipe(), end.neighbour());
            return !isY(end.neighbour())
                    && straight.stream()
                            .anyMatch(patch -> patch.ends() == own.ends()
                                    && patch.box().union(own.box()).equals(patch.box()));
        });
    }

    /** To the latest stage. */
    private void addTransitions(List<YEnd> ends) {
        int index = stages.size() - 1;
        GateRound gates =
                ends.stream().map(YEnd::transition).reduce(GateRound::beside).orElseThrow();
        stages.set(index, ((Stage.Rounds) stages.get(index)).withGates(List.of(gates)));
        ends.forEach(end -> transitions.put(end, index));
    }

    private void lockAround(YEnd end, int transition) {
        int alongPipe = end.prepares() ? 1 : -1;
        lock(end.sites(), transition + alongPipe, alongPipe, distance);
        lock(end.sites(), transition - alongPipe, -alongPipe, distance - 1);
    }

    /** From one stage on, forwards or backwards, for a number of rounds. */
    private void lock(Set<Site> sites, int from, int step, int rounds) {
        int left = rounds;
        for (int index = from; left > 0 && 0 <= index && index < stages.size(); index += step) {
            if (stages.get(index) instanceof Stage.Rounds stage) {
                Set<Site> locked = new HashSet<>(stage.locked());
                sites.stream()
                        .filter(site -> stage.code().checkAt(site).isPresent())
                        .forEach(locked::add);
                stages.set(index, stage.locking(locked));
                left -= stage.rounds();
            }
        }
    }

    /** Those whose heads lie in the cells' own layer (0) or the one below (-1). */
    private List<Link> timePipes(@Nullable List<Cell> cells, int offset) {
        return Objects.requireNonNull(cells).stream()
                .map(cell -> new Link(cell.step(Axis.TIME, offset), Axis.TIME))
                .filter(diagram.pipes()::containsKey)
                .toList();
    }

    private Code carried(List<Link> pipes, Function<Link, Cell> end) {
        return Patches.union(pipes.stream()
                .map(link -> tiling.patchAt(link, end.apply(link)).code())
                .toList());
    }

    private void addRounds(String name, int rounds, Tiling.Floor floor, Code staying) {
        Function<Tiling.Floor, Map<Point, Basis>> others = of -> of.code().qubitsNotIn(staying).stream()
                .collect(Collectors.toMap(
                        qubit -> qubit,
                        qubit -> Objects.requireNonNull(of.timeWalls().get(qubit))));
        stages.add(new Stage.Rounds(name, rounds, floor.code())
                .measuring(others.apply(last))
                .preparing(others.apply(floor)));
        last = floor;
    }

    /** Reads out all but the patches that go on, which takes a round. */
    private void endWith(String name, Code patches) {
        if (!last.code().qubitsNotIn(patches).isEmpty()) {
            addRounds(name, 1, new Tiling.Floor(patches, Map.of()), patches);
        }
    }

    /** A patch that shifts goes one qubit left, grows back over its own place for a round, and then drops the extra column. */
    private void cross(List<Link> pipes) {
        Function<Predicate<Link>, Set<Point>> qubits = chosen ->
                carried(pipes.stream().filter(chosen).toList(), Link::head).qubits();
        Set<Point> turning = qubits.apply(frames::needsHadamard);
        Set<Point> shifting = qubits.apply(frames::needsShift);
        if (!turning.isEmpty() || !shifting.isEmpty()) {
            endWith("Split", carried(pipes, Link::head));
        }
        if (!turning.isEmpty()) {
            stages.add(new Stage.Hadamard("Hadamard", turning));
        }
        if (!shifting.isEmpty()) {
            Stage shift = Stage.Shift.towards(Side.LEFT, shifting);
            stages.add(shift);
            last = new Tiling.Floor(shift.codeAfter(last.code()), Map.of());
            List<Patch> wide = pipes.stream()
                    .map(link -> {
                        Patch patch = tiling.patchAt(link, link.tail());
                        return frames.needsShift(link)
                                ? patch.at(patch.box().union(patch.box().beyond(Side.LEFT)))
                                : patch;
                    })
                    .toList();
            Map<Point, Basis> ends = new HashMap<>();
            wide.forEach(patch -> ends.putAll(Patches.all(patch.box().points(), patch.ends())));
            addRounds(
                    "Step back",
                    1,
                    new Tiling.Floor(
                            Patches.union(wide.stream().map(Patch::code).toList()), ends),
                    last.code());
            endWith("Trim", carried(pipes, Link::tail));
        }
    }

    /** Each output takes the number of the input that has its name, or else its place. */
    private List<Link> inOrderOf(List<Link> inputs, List<Link> outputs) {
        Function<Cell, String> stem = port -> diagram.labelAt(port).replaceFirst("(?i)^(in|out)(put)?", "");
        Function<Link, Integer> rank = output -> IntStream.concat(
                        IntStream.range(0, inputs.size())
                                .filter(i -> stem.apply(inputs.get(i).head()).equals(stem.apply(output.tail()))),
                        IntStream.range(0, inputs.size())
                                .filter(i -> inputs.get(i).head().x()
                                                == output.tail().x()
                                        && inputs.get(i).head().y()
                                                == output.tail().y()))
                .findFirst()
                .orElse(inputs.size());
        return outputs.stream().sorted(Comparator.comparing(rank)).toList();
    }

    private List<LogicalQubit> labelled(List<Link> pipes, Function<Link, Cell> port) {
        return pipes.stream()
                .map(link -> LogicalBasis.of(
                                tiling.patchAt(link, port.apply(link)).code())
                        .get(0)
                        .labelled(diagram.labelAt(port.apply(link))))
                .toList();
    }
}
