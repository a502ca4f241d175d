package hookline.design.blocks;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Edits of a diagram. After each, the kinds are inferred again, with as little change as the pipes allow. */
public final class DiagramEdits {
    private static final Cube.Walls FIRST = new Cube.Walls(Basis.X, Basis.Z, Basis.Z);

    private final SortedMap<Cell, Cube> cubes;
    private final NavigableMap<Link, Pipe> pipes;

    private final Map<Cell, String> labels;

    private DiagramEdits(Diagram diagram) {
        labels = diagram.labels();
        cubes = new TreeMap<>(diagram.cubes());
        pipes = new TreeMap<>(diagram.pipes());
    }

    /** A cube in each of the cells, and a pipe between each two that follow one another. */
    public static Diagram draw(Diagram diagram, List<Cell> path) {
        Diagram drawn = diagram;
        for (int i = 0; i < path.size(); i++) {
            DiagramEdits edits = new DiagramEdits(drawn);
            edits.cubes.compute(path.get(i), (cell, old) -> old instanceof Cube.Walls ? old : FIRST);
            drawn = edits.inferred(Set.of());
            Optional<Link> link = Link.between(path.get(Math.max(0, i - 1)), path.get(i));
            drawn = link.isPresent() && !drawn.pipes().containsKey(link.get())
                    ? togglePipe(drawn, link.get(), path.get(i - 1))
                    : drawn;
        }
        return drawn;
    }

    /** A new pipe fits the cube that it starts from, and ends in a port if there is no cube at its far end. */
    public static Diagram togglePipe(Diagram diagram, Link link, Cell from) {
        DiagramEdits edits = new DiagramEdits(diagram);
        if (edits.pipes.remove(link) == null) {
            List<Axis> across = link.axis().across();
            Axis normal = diagram.linksAt(from).stream().anyMatch(other -> other.axis() == across.get(0))
                    ? across.get(1)
                    : across.get(0);
            edits.pipes.put(
                    link, Pipe.with(link, from, normal, diagram.wallsAt(from).facing(normal), false));
        }
        return edits.inferred(Set.of(from));
    }

    /** The side of the head stays as it is. */
    public static Diagram toggleHadamard(Diagram diagram, Link link) {
        DiagramEdits edits = new DiagramEdits(diagram);
        edits.pipes.put(
                link, new Pipe(diagram.pipe(link).first(), !diagram.pipe(link).hadamard()));
        return edits.inferred(Set.of(link.head()));
    }

    /** With its pipes. */
    public static Diagram remove(Diagram diagram, Cell cell) {
        DiagramEdits edits = new DiagramEdits(diagram);
        edits.cubes.remove(cell);
        cell.links().forEach(edits.pipes::remove);
        return edits.inferred(Set.of());
    }

    public static Diagram put(Diagram diagram, Cell cell, Cube cube) {
        DiagramEdits edits = new DiagramEdits(diagram);
        edits.cubes.put(cell, cube);
        return edits.inferred(Set.of());
    }

    /**
     * An end takes the next basis of Z, X and, in time, Y. A lone cube takes the next kind, and a misplaced Y cube gets walls.
     * Any other exchanges X and Z in all that it is joined to.
     */
    public static Diagram nextKind(Diagram diagram, Cell cell) {
        List<Link> links = diagram.linksAt(cell);
        Cube.Walls walls = diagram.wallsAt(cell);
        if (diagram.cubes().get(cell) instanceof Cube.HalfY) {
            return put(diagram, cell, walls);
        }
        if (links.isEmpty()) {
            List<String> kinds = List.of("XZZ", "XZX", "ZXZ", "ZXX", "XXZ", "ZZX");
            return put(diagram, cell, Cube.parse(kinds.get((kinds.indexOf(walls.toString()) + 1) % kinds.size()), ""));
        }
        if (links.size() == 1) {
            Axis axis = links.get(0).axis();
            Letter next = walls.facing(axis) == Basis.Z ? Letter.X : axis == Axis.TIME ? Letter.Y : Letter.Z;
            return put(diagram, cell, diagram.endOf(links.get(0), cell, next));
        }
        DiagramEdits edits = new DiagramEdits(diagram);
        links.forEach(link -> edits.pipes.put(link, diagram.pipe(link).exchanged()));
        return edits.inferred(Set.of(cell));
    }

    /** Spreads the walls outwards from some cubes, and then from the earliest. Where a loop does not close, a mismatch stays. */
    private Diagram inferred(Set<Cell> kept) {
        cubes.entrySet()
                .removeIf(each -> each.getValue() instanceof Cube.Port
                        && each.getKey().links().stream().noneMatch(pipes::containsKey));
        Set<Link> settled = new HashSet<>();
        Set<Cell> seen = new HashSet<>();
        for (Cell start : Stream.concat(kept.stream(), List.copyOf(cubes.keySet()).stream())
                .toList()) {
            Deque<Cell> pending = new ArrayDeque<>(List.of(start));
            while (!pending.isEmpty()) {
                Cell cell = pending.remove();
                if (seen.add(cell)) {
                    settle(cell, settled).forEach(link -> pending.add(link.otherThan(cell)));
                }
            }
        }
        Diagram diagram = new Diagram(cubes, pipes);
        cubes.replaceAll((cell, cube) -> cube instanceof Cube.Walls ? diagram.wallsAt(cell) : cube);
        return new Diagram(cubes, pipes, labels);
    }

    /** The pipes of a cube agree on the walls that face an axis which none of them runs along. */
    private List<Link> settle(Cell cell, Set<Link> settled) {
        List<Link> links = cell.links().stream()
                .filter(pipes::containsKey)
                .sorted(Comparator.comparing(link -> !settled.contains(link)))
                .toList();
        Stream.of(Axis.values())
                .filter(axis -> !links.isEmpty() && links.stream().noneMatch(link -> link.axis() == axis))
                .findFirst()
                .ifPresent(normal -> {
                    Basis wall = Objects.requireNonNull(pipes.get(links.get(0))).wall(links.get(0), cell, normal);
                    links.stream()
                            .filter(settled::add)
                            .forEach(link -> pipes.computeIfPresent(
                                    link, (key, pipe) -> Pipe.with(link, cell, normal, wall, pipe.hadamard())));
                });
        return links;
    }
}
