package hookline.design.blocks.file;

import hookline.base.InputException;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.Link;
import hookline.design.blocks.Pipe;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The cubes and pipes that a reader has found so far, put together by tqec's rules. */
final class Parts {
    private static final Cube UNNAMED_PORT = new Cube.Port("");

    private final SortedMap<Cell, Cube> cubes = new TreeMap<>();
    private final NavigableMap<Link, Pipe> pipes = new TreeMap<>();
    private final Map<Cell, String> labels = new HashMap<>();
    private final Set<Cell> endsInFileOrder = new LinkedHashSet<>();

    void addCube(Cell cell, String kind, String label) {
        if (cubes.put(cell, Cube.parse(kind, label)) != null) {
            throw new InputException("another cube has the place " + cell);
        }
        labels.put(cell, label.strip());
        Diagram.requireRoom(cubes.size());
    }

    /** The kind speaks of the end with the lower coordinate, whichever is given first. */
    void addPipe(Cell from, Cell to, String kind) {
        Link link = Link.between(from, to)
                .orElseThrow(
                        () -> new InputException("a pipe joins neighbours, and " + from + " and " + to + " are none"));
        if (pipes.put(link, Pipe.parse(kind, link)) != null) {
            throw new InputException("the pipe " + link + " is listed twice");
        }
        endsInFileOrder.addAll(List.of(from, to));
        Diagram.requireRoom(endsInFileOrder.size());
    }

    boolean hasCube(Cell cell) {
        return cubes.containsKey(cell);
    }

    boolean hasPort(Cell cell, String label) {
        return new Cube.Port(label.strip()).equals(cubes.get(cell));
    }

    /** Open ends with no label are called Port0, Port1 and so on, in the order in which the file's pipes reach them. */
    Diagram diagram() {
        Set<Cube> taken = new HashSet<>(cubes.values());
        Iterator<Cube.Port> free = IntStream.iterate(0, number -> number + 1)
                .mapToObj(number -> new Cube.Port("Port" + number))
                .filter(port -> !taken.contains(port))
                .iterator();
        for (Cell end : endsInFileOrder) {
            if (cubes.getOrDefault(end, UNNAMED_PORT).equals(UNNAMED_PORT)) {
                cubes.put(end, free.next());
            }
        }
        return new Diagram(cubes, pipes, labels);
    }
}
