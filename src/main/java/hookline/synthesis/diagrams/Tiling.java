package hookline.synthesis.diagrams;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.Orders;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.blocks.Axis;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.Link;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the cubes and pipes of a diagram lie on the lattice. A cube is d by d qubits, and a pipe in space is the gap between
 * two: one qubit, or two if some patch needs room to shift.
 */
final class Tiling {
    /**
     * One layer.
     *
     * @param timeWalls for each qubit, the basis in which it is prepared and read, unless a pipe in time carries it
     */
    record Floor(Code code, Map<Point, Basis> timeWalls) {
        /** With others that lie apart from it. */
        Floor beside(List<Floor> others) {
            Map<Point, Basis> walls = new HashMap<>(timeWalls);
            others.forEach(other -> walls.putAll(other.timeWalls));
            return new Floor(
                    Patches.union(Stream.concat(Stream.of(this), others.stream())
                            .map(Floor::code)
                            .toList()),
                    walls);
        }
    }

    private final Diagram diagram;
    private final CubeFrames frames;
    private final int distance;
    private final int pitch;
    private final Box cells;

    Tiling(Diagram diagram, CubeFrames frames, int distance) {
        this.diagram = diagram;
        this.frames = frames;
        this.distance = distance;
        pitch = distance + (diagram.pipes().keySet().stream().anyMatch(frames::needsShift) ? 2 : 1);
        cells = diagram.footprint().orElseThrow();
    }

    /** Qubits along the longer side. */
    int span() {
        return pitch * Math.max(cells.width(), cells.height());
    }

    private Box boxOf(Cell cell) {
        return new Box(0, 0, distance - 1, distance - 1)
                .moved(pitch * (cell.x() - cells.left()), pitch * (cell.y() - cells.top()));
    }

    /** What a pipe in time carries, at one of its ends. */
    Patch patchAt(Link link, Cell end) {
        return new Patch(
                boxOf(end), frames.onLattice(end, diagram.pipe(link).wall(link, end, Axis.X)), frames.boardAt(end));
    }

    /** Of cubes with walls. */
    Floor floor(Collection<Cell> layer) {
        Map<Point, Cube.Walls> walls = new HashMap<>();
        Map<Point, Checkerboard> boards = new HashMap<>();
        for (Cell cell : layer) {
            Cube.Walls own = diagram.wallsAt(cell);
            Cube.Walls seen = Cube.Walls.of(axis -> frames.onLattice(cell, own.facing(axis)));
            boxOf(cell).points().forEach(qubit -> walls.put(qubit, seen));
            boards.put(boxOf(cell).topLeft(), frames.boardAt(cell));
            // A pipe continues the walls of its cubes.
            diagram.linksAt(cell).stream()
                    .filter(link -> link.axis() != Axis.TIME && link.head().equals(cell))
                    .forEach(link -> boxOf(cell)
                            .union(boxOf(link.tail()))
                            .points()
                            .forEach(qubit -> walls.putIfAbsent(qubit, seen)));
        }
        Code code = Patches.union(Patches.connected(walls.keySet()).stream()
                .map(qubits -> {
                    Orders orders =
                            Objects.requireNonNull(walls.get(qubits.iterator().next()))
                                                    .x()
                                            == Basis.X
                                    ? Orders.STANDARD
                                    : Orders.SWAPPED;
                    return Patches.laid(
                            qubits,
                            boards.getOrDefault(qubits.iterator().next(), Checkerboard.EVEN_Z),
                            (site, basis) -> wallAt(site, qubits, walls) == basis,
                            site -> orders);
                })
                .toList());
        return new Floor(
                code,
                code.qubits().stream()
                        .collect(Collectors.toMap(
                                qubit -> qubit,
                                qubit ->
                                        Objects.requireNonNull(walls.get(qubit)).time())));
    }

    /** At an inner corner, the cube's own qubit is the one opposite the gap. */
    private static Basis wallAt(Site site, Set<Point> qubits, Map<Point, Cube.Walls> walls) {
        List<Side> faced = Side.facedBy(site, qubits);
        Point own = Corner.ALL.stream()
                .filter(corner ->
                        qubits.contains(site.corner(corner)) && !qubits.contains(site.corner(corner.opposite())))
                .map(site::corner)
                .findFirst()
                .orElseThrow();
        return Objects.requireNonNull(walls.get(own))
                .facing(faced.isEmpty() || faced.get(0).dx() != 0 ? Axis.X : Axis.Y);
    }
}
