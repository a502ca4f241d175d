package hookline.figure;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.design.blocks.Axis;
import hookline.design.blocks.BlockProblem;
import hookline.design.blocks.Cell;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.Link;
import hookline.design.blocks.Pipe;
import hookline.figure.Surface.Font;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One layer of a block diagram, from above. A cell is one unit of the viewport. */
public record BlockLayer(Diagram diagram, int layer, Viewport view) {
    /** Half the width of a cube, and how far from its middle its marks for pipes in time stand. */
    private static final double HALF = 0.31;

    private static final double TIME_MARK = 0.18;

    /** What a point is on: a cell, or one of its links. */
    public record Hit(Cell cell, Optional<Link> link) {}

    public Cell cellAt(double pixelX, double pixelY) {
        return new Cell((int) Math.round(view.latticeX(pixelX)), (int) Math.round(view.latticeY(pixelY)), layer);
    }

    public Hit hit(double pixelX, double pixelY) {
        Cell cell = cellAt(pixelX, pixelY);
        double dx = view.latticeX(pixelX) - cell.x();
        double dy = view.latticeY(pixelY) - cell.y();
        Axis axis = Math.abs(dx) > Math.abs(dy) ? Axis.X : Axis.Y;
        if (Math.max(Math.abs(dx), Math.abs(dy)) > HALF) {
            Link link = new Link(cell.step(axis, dx + dy < 0 ? -1 : 0), axis);
            return link.ends().stream()
                    .filter(end -> diagram.cubes().get(end) instanceof Cube.Walls)
                    .findFirst()
                    .map(end -> new Hit(end, Optional.of(link)))
                    .orElse(new Hit(cell, Optional.empty()));
        }
        Link inTime = new Link(cell.step(Axis.TIME, dy > 0 ? -1 : 0), Axis.TIME);
        return new Hit(
                cell, Optional.of(inTime).filter(link -> Math.abs(dy) > TIME_MARK / 2 && hasTimeMark(link, cell)));
    }

    /** A Y cube offers no second pipe. */
    private boolean hasTimeMark(Link link, Cell cell) {
        Cube cube = diagram.cubes().get(cell);
        return cube instanceof Cube.Walls
                || (cube instanceof Cube.HalfY
                        && (diagram.pipes().containsKey(link)
                                || diagram.linksAt(cell).isEmpty()));
    }

    public void draw(
            Surface surface, Palette palette, List<BlockProblem> problems, Optional<CorrelationSurface> selected) {
        for (int y = (int) view.latticeY(0) - 1; view.pixelY(y - 1) < view.height() && view.scale() > 12; y++) {
            for (int x = (int) view.latticeX(0) - 1; view.pixelX(x - 1) < view.width(); x++) {
                double[] square = box(x, y, HALF, HALF);
                surface.stroke(square, true, Pen.solid(palette.faint(), 1).faded(0.18));
                if (diagram.cubes().get(new Cell(x, y, layer - 1)) instanceof Cube.Walls) {
                    surface.fill(square, Palette.faded(palette.faint(), 0.1));
                }
            }
        }
        diagram.pipes().keySet().stream()
                .filter(link -> link.axis() != Axis.TIME && link.head().layer() == layer)
                .forEach(link -> drawPipe(surface, palette, link));
        diagram.cubes().keySet().stream()
                .filter(cell -> cell.layer() == layer)
                .forEach(cell -> drawCube(surface, palette, cell));
        selected.ifPresent(sheet -> sheet.sheets()
                .forEach((link, bases) -> link.ends().stream()
                        .filter(end -> end.layer() == layer)
                        .findFirst()
                        .ifPresent(end -> {
                            double[] at = middle(link, end);
                            Basis here = CorrelationSurface.atHead(
                                    diagram, link, end, bases.iterator().next());
                            surface.badge(
                                    at[0] + view.scale() * (link.axis() == Axis.X ? 0 : 0.18),
                                    at[1] + view.scale() * (link.axis() == Axis.X ? 0.18 : 0),
                                    view.size(0.07, 5, 10),
                                    bases.size() > 1 ? "Y" : here.name(),
                                    BlockVolume.sheetColour(here, palette),
                                    palette.paper());
                        })));
        problems.forEach(problem -> problem.cells().stream()
                .filter(cell -> cell.layer() == layer)
                .forEach(cell -> {
                    surface.stroke(
                            box(cell.x(), cell.y(), HALF + 0.05, HALF + 0.05), true, Pen.solid(palette.brazen(), 2.5));
                    surface.badge(
                            view.pixelX(cell.x() + HALF),
                            view.pixelY(cell.y() - HALF),
                            8,
                            "!",
                            palette.brazen(),
                            palette.paper());
                }));
    }

    /** In pixels, where a link is clicked, as seen from one of its ends. */
    public double[] middle(Link link, Cell end) {
        return link.axis() == Axis.TIME
                ? view.pixels(end.x(), end.y() + (end.equals(link.head()) ? -TIME_MARK : TIME_MARK))
                : view.pixels(
                        (link.head().x() + link.tail().x()) / 2.0,
                        (link.head().y() + link.tail().y()) / 2.0);
    }

    /** Outlines what a click or a drag would touch. */
    public void drawHit(Surface surface, Palette palette, Hit hit) {
        Pen pen = Pen.dashed(palette.accent(), 2);
        hit.link()
                .map(link -> middle(link, hit.cell()))
                .ifPresentOrElse(
                        at -> surface.ring(at[0], at[1], 0.11 * view.scale(), pen),
                        () -> surface.stroke(box(hit.cell().x(), hit.cell().y(), HALF, HALF), true, pen));
    }

    private double[] box(double x, double y, double dx, double dy) {
        return view.pixels(x - dx, y - dy, x + dx, y - dy, x + dx, y + dy, x - dx, y + dy);
    }

    /** X walls are solid and Z walls dashed, so that they differ in more than colour. */
    private void drawWall(Surface surface, Palette palette, Basis basis, double... ends) {
        double[] at = view.pixels(ends);
        surface.stroke(
                at, false, Pen.solid(VolumeFigure.colourOf(Volume.Kind.of(basis), palette), view.size(0.06, 2, 7)));
        surface.stroke(
                at,
                false,
                (basis == Basis.X ? Pen.solid(palette.ink(), 1.2) : Pen.dashed(palette.ink(), 1.2)).faded(0.7));
    }

    private void drawPipe(Surface surface, Palette palette, Link link) {
        Pipe pipe = diagram.pipe(link);
        int dx = link.axis() == Axis.X ? 1 : 0;
        int dy = 1 - dx;
        double x = link.head().x() + dx / 2.0;
        double y = link.head().y() + dy / 2.0;
        for (Cell end : link.ends()) {
            double reach = (end.equals(link.head()) ? -1 : 1) * (0.5 - HALF);
            surface.fill(
                    box(x + dx * reach / 2, y + dy * reach / 2, dx * reach / 2 + dy * HALF, dy * reach / 2 + dx * HALF),
                    Palette.faded(palette.check(pipe.wall(link, end, Axis.TIME)), 0.6));
            for (double side : new double[] {-HALF, HALF}) {
                drawWall(
                        surface,
                        palette,
                        pipe.wall(link, end, dx == 1 ? Axis.Y : Axis.X),
                        x + dy * side,
                        y + dx * side,
                        x + dy * side + dx * reach,
                        y + dx * side + dy * reach);
            }
        }
        if (pipe.hadamard()) {
            surface.badge(
                    view.pixelX(x), view.pixelY(y), view.size(0.09, 5, 12), "H", palette.replaced(), palette.paper());
        }
    }

    private void drawCube(Surface surface, Palette palette, Cell cell) {
        Cube cube = Objects.requireNonNull(diagram.cubes().get(cell));
        if (cube instanceof Cube.Walls walls) {
            surface.fill(box(cell.x(), cell.y(), HALF, HALF), palette.check(walls.time()));
            for (Link link : cell.links()) {
                Cell next = link.otherThan(cell);
                double dx = HALF * (next.x() - cell.x());
                double dy = HALF * (next.y() - cell.y());
                if (link.axis() == Axis.TIME) {
                    drawTimeMark(surface, palette, link, cell);
                } else if (!diagram.pipes().containsKey(link)) {
                    drawWall(
                            surface,
                            palette,
                            walls.facing(link.axis()),
                            cell.x() + dx - dy,
                            cell.y() + dy - dx,
                            cell.x() + dx + dy,
                            cell.y() + dy + dx);
                }
            }
        } else if (cube instanceof Cube.HalfY) {
            double[] square = box(cell.x(), cell.y(), HALF, HALF);
            surface.fill(square, Palette.faded(Palette.Y_CUBE, 0.45));
            surface.stroke(square, true, Pen.solid(Palette.Y_CUBE, view.size(0.06, 2, 7)));
            cell.links().stream()
                    .filter(link -> link.axis() == Axis.TIME && hasTimeMark(link, cell))
                    .forEach(link -> drawTimeMark(surface, palette, link, cell));
        } else {
            surface.ring(
                    view.pixelX(cell.x()),
                    view.pixelY(cell.y()),
                    0.9 * HALF * view.scale(),
                    Pen.dashed(palette.faint(), 1.5));
        }
        String text = cube instanceof Cube.Port port
                ? Words.oneLine(port.label())
                : cube instanceof Cube.HalfY ? "Y" : cube.toString();
        surface.text(
                view.pixelX(cell.x()),
                view.pixelY(cell.y()),
                text,
                Font.centred(view.size(0.13, 7, 14)).inBold(),
                palette.ink());
        if (diagram.labels().containsKey(cell)) {
            surface.text(
                    view.pixelX(cell.x()),
                    view.pixelY(cell.y() + HALF + 0.11),
                    Words.oneLine(diagram.labelAt(cell)),
                    Font.centred(view.size(0.11, 7, 12)),
                    palette.ink());
        }
    }

    /** A triangle that points up to the next layer or down to the last, and is filled if a pipe is there. */
    private void drawTimeMark(Surface surface, Palette palette, Link link, Cell cell) {
        double[] at = middle(link, cell);
        double size = 0.06 * view.scale();
        double tip = cell.equals(link.head()) ? -size : size;
        double[] triangle = {at[0] - 1.3 * size, at[1] - tip, at[0] + 1.3 * size, at[1] - tip, at[0], at[1] + tip};
        Pipe pipe = diagram.pipes().get(link);
        surface.stroke(triangle, true, Pen.solid(palette.faint(), 1));
        if (pipe != null) {
            surface.fill(triangle, palette.ink());
            if (pipe.hadamard()) {
                surface.badge(
                        at[0] - 3 * size, at[1], view.size(0.07, 4, 10), "H", palette.replaced(), palette.paper());
            }
        }
    }
}
