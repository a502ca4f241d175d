package hookline.synthesis.diagrams;

import hookline.base.Cancellation;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.design.blocks.Axis;
import hookline.design.blocks.BlockProblem;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.Link;
import hookline.design.blocks.Pipe;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Carries each port to the input, below the first layer, or to the output, above the last. A wire is a row of cubes through
 * free cells, which changes no flow. A port whose label starts with "in" or "out" goes where that says; any other goes to the
 * input if it faces backwards along its axis, and to the output if forwards. A port in space that was closed in Y is carried
 * only as far as the first step in time, where a Y cube can stand.
 */
final class PortWires {
    private record Step(Cell cell, int cost, @Nullable Step previous) {}

    private final SortedMap<Cell, Cube> cubes;
    private final NavigableMap<Link, Pipe> pipes;
    private final Box area;
    private final int first;
    private final int last;

    private PortWires(Diagram diagram) {
        cubes = new TreeMap<>(diagram.cubes());
        pipes = new TreeMap<>(diagram.pipes());
        area = diagram.footprint().orElseThrow().grown(1);
        IntSummaryStatistics layers = cubes.keySet().stream()
                .filter(cell -> !(cubes.get(cell) instanceof Cube.Port))
                .mapToInt(Cell::layer)
                .summaryStatistics();
        // A pipe between two ports has no cube, so the layers must reach it, and be at least one.
        List<Link> bare = pipes.keySet().stream()
                .filter(link -> link.ends().stream().allMatch(end -> cubes.get(end) instanceof Cube.Port))
                .toList();
        first = bare.stream().mapToInt(link -> link.tail().layer()).reduce(layers.getMin(), Math::min);
        last = bare.stream().mapToInt(link -> link.head().layer()).reduce(Math.max(first, layers.getMax()), Math::max);
    }

    /** The diagram must be valid. Ports with no way out are added to the problems. */
    static Diagram carry(Blueprint blueprint, List<BlockProblem> problems) {
        Diagram diagram = blueprint.asBuilt();
        PortWires wires = new PortWires(diagram);
        SortedMap<Cell, String> labels = blueprint.diagram().ports();
        labels.keySet().removeIf(cell -> !needsAWire(diagram, cell));
        // Ports in time go first, since theirs is the straight way.
        List<Cell> ports = labels.keySet().stream()
                .sorted(Comparator.comparing(
                        cell -> diagram.linksAt(cell).get(0).axis() != Axis.TIME))
                .toList();
        for (Cell port : ports) {
            Link link = diagram.linksAt(port).get(0);
            String label = labels.getOrDefault(port, "");
            boolean named = label.matches("(?i)(in|out).*");
            boolean input = named ? label.matches("(?i)in.*") : port.equals(link.head());
            wires.wayFrom(port, input)
                    .or(() -> wires.wayFrom(port, !input))
                    .ifPresentOrElse(
                            way -> wires.lay(link, way),
                            () -> problems.add(new BlockProblem(
                                    "The port " + label + " at " + port + " has no room "
                                            + (blueprint.ports().isPresent()
                                                    ? "for a Y cube, which needs a pipe in time"
                                                    : "to reach the input or the output, so it needs a basis")
                                            + ". Close the ports in X or Z, or put a cube there.",
                                    List.of(port))));
        }
        return new Diagram(wires.cubes, wires.pipes);
    }

    private static boolean needsAWire(Diagram diagram, Cell port) {
        Cube end = diagram.cubes().get(port);
        return end instanceof Cube.Port
                || (end instanceof Cube.HalfY && diagram.linksAt(port).get(0).axis() != Axis.TIME);
    }

    private boolean arrives(Cell port, Step step, boolean input) {
        int layer = step.cell().layer();
        if (cubes.get(port) instanceof Cube.HalfY) {
            return layer == port.layer() + (input ? -1 : 1);
        }
        return input ? layer < first : layer > last;
    }

    /** Steps in time are cheap, so that a wire turns aside only if it must. */
    private Optional<List<Cell>> wayFrom(Cell port, boolean input) {
        PriorityQueue<Step> queue =
                new PriorityQueue<>(Comparator.comparingInt(Step::cost).thenComparing(Step::cell));
        queue.add(new Step(port, 0, null));
        Set<Cell> seen = new HashSet<>();
        while (!queue.isEmpty()) {
            Cancellation.check();
            Step step = queue.remove();
            Cell cell = step.cell();
            if (arrives(port, step, input)) {
                Deque<Cell> way = new ArrayDeque<>();
                for (Step back = step; back != null; back = back.previous()) {
                    way.addFirst(back.cell());
                }
                return Optional.of(List.copyOf(way));
            }
            if (first <= cell.layer() && cell.layer() <= last && seen.add(cell)) {
                cell.links().stream()
                        .filter(link -> !cubes.containsKey(link.otherThan(cell))
                                && area.contains(
                                        link.otherThan(cell).x(),
                                        link.otherThan(cell).y()))
                        .forEach(link -> queue.add(new Step(
                                link.otherThan(cell), step.cost() + (link.axis() == Axis.TIME ? 1 : 8), step)));
            }
        }
        return Optional.empty();
    }

    private void lay(Link entering, List<Cell> way) {
        Link before = entering;
        for (int i = 0; i + 1 < way.size(); i++) {
            Cell cell = way.get(i);
            Link next = Link.between(cell, way.get(i + 1)).orElseThrow();
            Axis normal = before.axis().across().stream()
                    .filter(axis -> axis != next.axis())
                    .findFirst()
                    .orElseThrow();
            Basis wall = Objects.requireNonNull(pipes.get(before)).wall(before, cell, normal);
            pipes.put(next, Pipe.with(next, cell, normal, wall, false));
            cubes.put(way.get(i + 1), cubes.get(cell));
            cubes.put(cell, Cube.Walls.of(axis -> axis == normal ? wall : wall.other()));
            before = next;
        }
    }
}
