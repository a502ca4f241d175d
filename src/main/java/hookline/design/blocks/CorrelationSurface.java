package hookline.design.blocks;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sheet of X or Z through the pipes, which ends only on walls of its own basis, at Y cubes and at ports. One that reaches
 * ports is a flow, and one that reaches none is a deterministic parity.
 *
 * <p><b>Idea.</b> A cube has one pair of walls that differs from the other two, so it is a ZX spider. A sheet of the common
 * basis lies flat between the odd walls, and fills all of the cube's pipes or none. A sheet of the odd basis joins its pipes in
 * pairs. A Hadamard exchanges the bases. A Y cube is a spider of phase π/2, which takes both sheets or neither. These are linear
 * equations, and the surfaces are a basis of their solutions.
 *
 * <p><b>Example.</b> A ZXZ cube with one pipe, upwards, lets Z out and no X: it prepares Z.
 *
 * @param sheets by pipe, the bases that it carries at its head
 * @param filled the cubes that hold a flat sheet
 * @param atPorts by label, the letter X, Y or Z
 */
public record CorrelationSurface(Map<Link, Set<Basis>> sheets, Set<Cell> filled, SortedMap<String, Character> atPorts) {
    /** Those of a valid diagram: first one for each port, and then the closed ones. */
    public static List<CorrelationSurface> of(Diagram diagram) {
        List<Link> links = List.copyOf(diagram.pipes().keySet());
        List<Cell> cells = List.copyOf(diagram.cubes().keySet());
        Function<Link, Integer> number = link -> Collections.binarySearch(links, link);
        List<Bits> equations = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            int flat = 2 * links.size() + i;
            if (diagram.cubes().get(cell) instanceof Cube.Walls) {
                Basis common = commonBasis(diagram.wallsAt(cell));
                diagram.linksAt(cell)
                        .forEach(link -> equations.add(Bits.of(
                                flat, atHead(diagram, link, cell, common).bit(number.apply(link)))));
                equations.add(Bits.of(diagram.linksAt(cell).stream()
                        .mapToInt(link ->
                                atHead(diagram, link, cell, common.other()).bit(number.apply(link)))
                        .toArray()));
            } else {
                equations.add(Bits.of(flat));
            }
        }
        diagram.yCubes().stream()
                .flatMap(cell -> diagram.linksAt(cell).stream())
                .map(number)
                .forEach(link -> equations.add(Bits.of(Basis.X.bit(link), Basis.Z.bit(link))));
        List<Bits> columns = Bits.transposed(equations, 2 * links.size() + cells.size());
        Span span = new Span();
        List<Bits> solutions = IntStream.range(0, columns.size())
                .mapToObj(unknown -> span.add(columns.get(unknown), unknown))
                .flatMap(Optional::stream)
                .toList();
        int[] open = diagram.ports().keySet().stream()
                .flatMap(cell -> diagram.linksAt(cell).stream())
                .map(number)
                .flatMapToInt(link -> IntStream.of(2 * link, 2 * link + 1))
                .toArray();
        return reduced(solutions, open).stream()
                .map(solution -> read(diagram, links, cells, solution))
                .toList();
    }

    public static Basis commonBasis(Cube.Walls walls) {
        return walls.x() == walls.y() ? walls.x() : walls.time();
    }

    /** What a basis at one end of a pipe is at its head. */
    public static Basis atHead(Diagram diagram, Link link, Cell end, Basis basis) {
        return diagram.pipe(link).hadamard() && !end.equals(link.head()) ? basis.other() : basis;
    }

    /** Gauss-Jordan elimination on the ports, earliest first, so that each input is in as few flows as it can be. */
    private static List<Bits> reduced(List<Bits> solutions, int[] pivots) {
        List<Bits> rows = new ArrayList<>(solutions);
        int done = 0;
        for (int pivot : pivots) {
            OptionalInt found = IntStream.range(done, rows.size())
                    .filter(row -> rows.get(row).contains(pivot))
                    .findFirst();
            if (found.isPresent()) {
                Bits chosen = rows.remove(found.getAsInt());
                rows.replaceAll(row -> row.contains(pivot) ? row.plus(chosen) : row);
                rows.add(done++, chosen);
            }
        }
        return rows;
    }

    private static CorrelationSurface read(Diagram diagram, List<Link> links, List<Cell> cells, Bits solution) {
        Map<Link, Set<Basis>> sheets = new TreeMap<>();
        solution.stream()
                .filter(bit -> bit < 2 * links.size())
                .forEach(bit -> sheets.computeIfAbsent(links.get(bit / 2), key -> EnumSet.noneOf(Basis.class))
                        .add(Basis.ofBit(bit)));
        SortedMap<String, Character> atPorts = new TreeMap<>();
        sheets.forEach((link, bases) -> link.ends().forEach(end -> {
            if (diagram.cubes().get(end) instanceof Cube.Port port) {
                atPorts.put(
                        port.label(),
                        bases.size() == 2
                                ? 'Y'
                                : atHead(diagram, link, end, bases.iterator().next())
                                        .name()
                                        .charAt(0));
            }
        }));
        return new CorrelationSurface(
                sheets,
                solution.stream()
                        .filter(bit -> bit >= 2 * links.size())
                        .mapToObj(bit -> cells.get(bit - 2 * links.size()))
                        .collect(Collectors.toSet()),
                atPorts);
    }

    /** "X(a) X(b)", or "closed surface". */
    @Override
    public String toString() {
        return atPorts.isEmpty()
                ? "closed surface"
                : atPorts.entrySet().stream()
                        .map(each -> each.getValue() + "(" + each.getKey() + ")")
                        .collect(Collectors.joining(" "));
    }
}
