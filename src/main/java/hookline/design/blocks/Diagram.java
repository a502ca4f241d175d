package hookline.design.blocks;

import static java.util.Objects.requireNonNull;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Cubes, and the pipes between them. Both ends of a pipe hold a cube or a port. A diagram may be invalid while it is drawn.
 *
 * @param labels those of the cubes that have one. They mean nothing to the layout, unlike a port's, which the port holds.
 */
public record Diagram(SortedMap<Cell, Cube> cubes, NavigableMap<Link, Pipe> pipes, Map<Cell, String> labels) {
    public static final Diagram EMPTY = new Diagram(new TreeMap<>(), new TreeMap<>());
    public static final int MOST_CUBES = 5_000;
    public static final int LARGEST_COORDINATE = 1_000;

    /** A pipe's bare end becomes a port, and a port with no label gets one. A label goes when its cube does. */
    public Diagram {
        NavigableMap<Cell, Cube> all = new TreeMap<>(cubes);
        pipes.keySet().forEach(link -> link.ends().forEach(end -> all.putIfAbsent(end, new Cube.Port(""))));
        requireRoom(all.size());
        Set<Cube> taken = new HashSet<>(all.values());
        all.replaceAll((cell, cube) -> {
            if (IntStream.of(cell.x(), cell.y(), cell.layer())
                    .anyMatch(each -> each < -LARGEST_COORDINATE || each > LARGEST_COORDINATE)) {
                throw new InputException("the cube at " + cell + " lies beyond the limit of " + LARGEST_COORDINATE
                        + " cells from the origin");
            }
            return !cube.equals(new Cube.Port(""))
                    ? cube
                    : IntStream.iterate(0, number -> number + 1)
                            .<Cube>mapToObj(number -> new Cube.Port("Port" + number))
                            .filter(taken::add)
                            .findFirst()
                            .orElseThrow();
        });
        cubes = Collections.unmodifiableSortedMap(all);
        pipes = Collections.unmodifiableNavigableMap(new TreeMap<>(pipes));
        SortedMap<Cell, String> kept = new TreeMap<>(labels);
        kept.entrySet()
                .removeIf(each -> each.getValue().isEmpty()
                        || !all.containsKey(each.getKey())
                        || all.get(each.getKey()) instanceof Cube.Port);
        labels = Collections.unmodifiableSortedMap(kept);
    }

    public Diagram(SortedMap<Cell, Cube> cubes, NavigableMap<Link, Pipe> pipes) {
        this(cubes, pipes, Map.of());
    }

    /** For readers, so that they stop as soon as a file is too large. */
    public static void requireRoom(int cubeCount) {
        if (cubeCount > MOST_CUBES) {
            throw new InputException("the diagram has more than the limit of " + Words.count(MOST_CUBES, "cube"));
        }
    }

    /** The cells that the diagram covers, seen along time. */
    public Optional<Box> footprint() {
        return Box.around(cubes.keySet().stream()
                .map(cell -> new Point(cell.x(), cell.y()))
                .toList());
    }

    public List<Link> linksAt(Cell cell) {
        return cell.links().stream().filter(pipes::containsKey).toList();
    }

    public Pipe pipe(Link link) {
        return requireNonNull(pipes.get(link));
    }

    /** That of a cube or a port; empty if it has none. */
    public String labelAt(Cell cell) {
        return cubes.get(cell) instanceof Cube.Port port ? port.label() : labels.getOrDefault(cell, "");
    }

    /** With other labels on some cubes or ports. */
    public Diagram labelled(Map<Cell, String> changes) {
        SortedMap<Cell, Cube> renamed = new TreeMap<>(cubes);
        renamed.replaceAll((cell, cube) ->
                cube instanceof Cube.Port port ? new Cube.Port(changes.getOrDefault(cell, port.label())) : cube);
        Map<Cell, String> all = new TreeMap<>(labels);
        all.putAll(changes);
        return new Diagram(renamed, pipes, all);
    }

    /** By cell, their labels. */
    public SortedMap<Cell, String> ports() {
        SortedMap<Cell, String> ports = new TreeMap<>();
        cubes.forEach((cell, cube) -> {
            if (cube instanceof Cube.Port port) {
                ports.put(cell, port.label());
            }
        });
        return ports;
    }

    public List<Cell> yCubes() {
        return cubes.keySet().stream()
                .filter(cell -> cubes.get(cell) instanceof Cube.HalfY)
                .toList();
    }

    /** A cube's walls as its pipes continue them. A wall with a pipe on both sides is hidden, and its stated basis means nothing. */
    public Cube.Walls wallsAt(Cell cell) {
        Cube.Walls stated =
                cubes.get(cell) instanceof Cube.Walls walls ? walls : new Cube.Walls(Basis.X, Basis.Z, Basis.Z);
        List<Link> links = linksAt(cell);
        return Cube.Walls.of(axis -> links.stream()
                .filter(link -> link.axis() != axis)
                .findFirst()
                .map(link -> pipe(link).wall(link, cell, axis))
                .orElse(stated.facing(axis)));
    }

    /** With each port closed in one basis. A port in space gives a Y cube whose pipe has yet to be bent into time. */
    public Diagram closed(Letter letter) {
        NavigableMap<Cell, Cube> all = new TreeMap<>(cubes);
        ports().keySet().forEach(cell -> linksAt(cell).forEach(link -> all.put(cell, endOf(link, cell, letter))));
        return new Diagram(all, pipes, labels);
    }

    /** The cube that ends a pipe in a basis. */
    Cube endOf(Link link, Cell cell, Letter letter) {
        return letter.basis()
                .<Cube>map(basis -> Cube.Walls.of(
                        axis -> axis == link.axis() ? basis : pipe(link).wall(link, cell, axis)))
                .orElseGet(Cube.HalfY::new);
    }
}
