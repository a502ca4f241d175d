package hookline.synthesis.diagrams;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Checkerboard;
import hookline.design.blocks.Axis;
import hookline.design.blocks.BlockProblem;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves every Hadamard onto a pipe in time, where it is a layer of H gates, and gives each cube its checkerboard.
 *
 * <p>A Hadamard in space goes away if the cubes on one side of it are held with X and Z exchanged. That fails only for a loop
 * within a layer that holds an odd number of them. H gates also put a patch on the other checkerboard. Patches that never
 * merge can stay so, and only where a loop through time does not allow it is a patch shifted back.
 */
final class CubeFrames {
    private final Diagram diagram;
    private final Map<Cell, Boolean> exchanged = new HashMap<>();
    private final Map<Cell, Checkerboard> boards = new HashMap<>();

    CubeFrames(Diagram diagram, List<BlockProblem> problems) {
        this.diagram = diagram;
        diagram.ports().keySet().forEach(port -> exchanged.put(port, false));
        // Exchanging X and Z would turn the sign of Y.
        diagram.yCubes().forEach(cell -> exchanged.put(cell, false));
        diagram.cubes().keySet().stream()
                .filter(cell -> !exchanged.containsKey(cell))
                .forEach(cell -> exchangeFrom(cell, problems));
        diagram.cubes().keySet().stream()
                .filter(cell -> !boards.containsKey(cell))
                .forEach(this::boardsFrom);
    }

    private void exchangeFrom(Cell start, List<BlockProblem> problems) {
        List<Cell> joined = new ArrayList<>(List.of(start));
        exchanged.put(start, false);
        for (int i = 0; i < joined.size(); i++) {
            Cell cell = joined.get(i);
            for (Link link : diagram.linksAt(cell).stream()
                    .filter(each -> each.axis() != Axis.TIME)
                    .toList()) {
                if (exchanged.putIfAbsent(
                                link.otherThan(cell),
                                isExchanged(cell) != diagram.pipe(link).hadamard())
                        == null) {
                    joined.add(link.otherThan(cell));
                } else if (needsHadamard(link) && cell.equals(link.head())) {
                    problems.add(new BlockProblem(
                            "The pipe " + link
                                    + " closes a loop within its layer that holds an odd number of Hadamards,"
                                    + " which the layout cannot hold. Lead the loop through another layer.",
                            link.ends()));
                }
            }
        }
        int excess = joined.stream()
                .flatMap(cell -> diagram.linksAt(cell).stream())
                .filter(link -> link.axis() == Axis.TIME && exchanged.keySet().containsAll(link.ends()))
                .mapToInt(link -> needsHadamard(link) ? 1 : -1)
                .sum();
        joined.forEach(cell -> exchanged.put(cell, isExchanged(cell) != (excess > 0)));
    }

    /** Pipes in space go first, since the cubes that they join must share a checkerboard. */
    private void boardsFrom(Cell start) {
        Deque<Map.Entry<Cell, Checkerboard>> pending = new ArrayDeque<>(List.of(Map.entry(start, Checkerboard.EVEN_Z)));
        while (!pending.isEmpty()) {
            Map.Entry<Cell, Checkerboard> next = pending.remove();
            if (boards.putIfAbsent(next.getKey(), next.getValue()) == null) {
                for (Link link : diagram.linksAt(next.getKey())) {
                    if (link.axis() == Axis.TIME) {
                        pending.addLast(Map.entry(
                                link.otherThan(next.getKey()),
                                needsHadamard(link) ? next.getValue().other() : next.getValue()));
                    } else {
                        pending.addFirst(Map.entry(link.otherThan(next.getKey()), next.getValue()));
                    }
                }
            }
        }
    }

    private boolean isExchanged(Cell cell) {
        return exchanged.getOrDefault(cell, false);
    }

    /** What a basis of the diagram is on the lattice, at a cube. */
    Basis onLattice(Cell cell, Basis basis) {
        return isExchanged(cell) ? basis.other() : basis;
    }

    Checkerboard boardAt(Cell cell) {
        return boards.getOrDefault(cell, Checkerboard.EVEN_Z);
    }

    boolean needsHadamard(Link link) {
        return diagram.pipe(link).hadamard() ^ isExchanged(link.head()) ^ isExchanged(link.tail());
    }

    boolean needsShift(Link link) {
        return needsHadamard(link) == (boardAt(link.head()) == boardAt(link.tail()));
    }
}
