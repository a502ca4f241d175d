package hookline.design.blocks;

import hookline.base.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Why a diagram cannot be built, and the cubes at fault. Those of a pipe are its two ends. */
public record BlockProblem(String message, List<Cell> cells) {
    public static List<BlockProblem> of(Diagram diagram) {
        List<BlockProblem> problems = new ArrayList<>();
        Map<String, Cell> labels = new HashMap<>();
        diagram.cubes().forEach((cell, cube) -> {
            List<Link> links = diagram.linksAt(cell);
            Consumer<String> report = text -> problems.add(new BlockProblem(text, List.of(cell)));
            if (cube instanceof Cube.HalfY) {
                misplacedY(links)
                        .ifPresent(cause -> report.accept("The Y cube at " + cell + " has " + cause
                                + ". It needs exactly one pipe, to the layer above or below."));
            } else if (cube instanceof Cube.Port port) {
                if (links.size() != 1) {
                    report.accept("The port " + port.label() + " at " + cell + " must have exactly one pipe.");
                }
                Optional.ofNullable(labels.put(port.label(), cell))
                        .ifPresent(other -> report.accept(
                                "The ports at " + other + " and " + cell + " are both called " + port.label() + "."));
            } else if (links.stream().map(Link::axis).distinct().count() == 3) {
                report.accept("The cube at " + cell
                        + " has pipes along all three axes, which no walls can fit. Move one to a cube of its own.");
            } else if (cube instanceof Cube.Walls walls) {
                links.forEach(link -> mismatch(diagram, cell, walls, link).ifPresent(problems::add));
            }
        });
        return problems;
    }

    private static Optional<String> misplacedY(List<Link> links) {
        if (links.size() != 1) {
            return Optional.of(links.isEmpty() ? "no pipe" : Words.count(links.size(), "pipe"));
        }
        return links.get(0).axis() == Axis.TIME ? Optional.empty() : Optional.of("a pipe in space");
    }

    private static Optional<BlockProblem> mismatch(Diagram diagram, Cell cell, Cube.Walls walls, Link link) {
        return link.axis().across().stream()
                .filter(axis -> diagram.linksAt(cell).stream()
                                .filter(each -> each.axis() == axis)
                                .count()
                        < 2)
                .filter(axis -> diagram.pipe(link).wall(link, cell, axis) != walls.facing(axis))
                .findFirst()
                .map(axis -> new BlockProblem(
                        "The pipe " + diagram.pipe(link).kind(link) + " " + link + " does not match the cube " + walls
                                + " at " + cell + ": their walls that face " + Words.lowerCase(axis)
                                + " differ. Change a kind, or put a Hadamard on the pipe.",
                        link.ends()));
    }
}
