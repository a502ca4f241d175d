package hookline.figure;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.design.blocks.Axis;
import hookline.design.blocks.Cell;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.Link;
import hookline.design.blocks.Pipe;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** A block diagram in 3D, with one of its correlation surfaces inside. Cubes stand one cube's width apart. */
public final class BlockVolume {
    /** A cube is two rounds high, and as wide as that is drawn. */
    private static final double UNIT = 1.25;

    private static final int PITCH = 4;

    private final Diagram diagram;
    private final Volume volume = new Volume(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    public BlockVolume(Diagram diagram) {
        this.diagram = diagram;
        diagram.cubes().forEach((cell, cube) -> {
            if (cube instanceof Cube.Walls) {
                addCube(cell);
            }
        });
        diagram.yCubes().forEach(this::addHalfCube);
        diagram.pipes().keySet().forEach(this::addPipe);
        diagram.cubes().keySet().stream()
                .map(Cell::layer)
                .distinct()
                .forEach(layer ->
                        volume.stages().add(new Volume.Label("Layer " + layer, PITCH * layer - 1, PITCH * layer + 1)));
    }

    /** The box from -1 to 1 around a cell, but for the axes that are given other limits. */
    private static Volume.Piece piece(Cell cell, Map<Axis, double[]> limits) {
        Function<Axis, double[]> range = axis -> limits.getOrDefault(axis, between(-1, 1));
        ToDoubleBiFunction<Axis, Integer> at = (axis, end) ->
                range.apply(axis)[end] + PITCH * (axis == Axis.X ? cell.x() : axis == Axis.Y ? cell.y() : cell.layer());
        return new Volume.Piece(
                UNIT * at.applyAsDouble(Axis.X, 0),
                UNIT * at.applyAsDouble(Axis.Y, 0),
                at.applyAsDouble(Axis.TIME, 0),
                UNIT * at.applyAsDouble(Axis.X, 1),
                UNIT * at.applyAsDouble(Axis.Y, 1),
                at.applyAsDouble(Axis.TIME, 1));
    }

    private static double[] between(double from, double to) {
        return new double[] {from, to};
    }

    private static double[] only(double at) {
        return between(at, at);
    }

    private void addCube(Cell cell) {
        Cube.Walls walls = diagram.wallsAt(cell);
        BiPredicate<Axis, Integer> stands =
                (axis, side) -> !diagram.pipes().containsKey(new Link(side < 0 ? cell.step(axis, -1) : cell, axis));
        for (Axis axis : Axis.values()) {
            for (int side = -1; side <= 1; side += 2) {
                if (stands.test(axis, side)) {
                    volume.faces()
                            .add(new Volume.Face(
                                    piece(cell, Map.of(axis, only(side))), Volume.Kind.of(walls.facing(axis)), side));
                }
                Axis first = axis.across().get(0);
                Axis second = axis.across().get(1);
                for (int other = -1; other <= 1 && walls.facing(first) != walls.facing(second); other += 2) {
                    if (stands.test(first, side) && stands.test(second, other)) {
                        volume.corners().add(piece(cell, Map.of(first, only(side), second, only(other))));
                    }
                }
            }
        }
    }

    /** It fills the half of its cell that lies towards its pipe. */
    private void addHalfCube(Cell cell) {
        Link pipe = diagram.linksAt(cell).stream().findFirst().orElse(new Link(cell, Axis.TIME));
        double[] half = pipe.head().equals(cell) ? between(0, 1) : between(-1, 0);
        for (Axis axis : Axis.values()) {
            for (int side = -1; side <= 1; side += 2) {
                Map<Axis, double[]> limits = new HashMap<>(Map.of(pipe.axis(), half));
                limits.put(axis, only(axis == pipe.axis() ? half[(side + 1) / 2] : side));
                volume.faces().add(new Volume.Face(piece(cell, limits), Volume.Kind.Y_CUBE, side));
            }
        }
    }

    private void addPipe(Link link) {
        Pipe pipe = diagram.pipe(link);
        Cell head = link.head();
        List<Axis> across = link.axis().across();
        for (int side = -1; side <= 1; side += 2) {
            for (Axis axis : across) {
                for (Cell end : pipe.hadamard() ? link.ends() : List.of(head)) {
                    double[] length = between(end.equals(head) ? 1 : 2, pipe.hadamard() && end.equals(head) ? 2 : 3);
                    volume.faces()
                            .add(new Volume.Face(
                                    piece(head, Map.of(link.axis(), length, axis, only(side))),
                                    Volume.Kind.of(pipe.wall(link, end, axis)),
                                    side));
                }
            }
            for (int other = -1; other <= 1; other += 2) {
                volume.corners()
                        .add(piece(
                                head,
                                Map.of(
                                        link.axis(),
                                        between(1, 3),
                                        across.get(0),
                                        only(side),
                                        across.get(1),
                                        only(other))));
            }
        }
        if (pipe.hadamard()) {
            volume.faces().add(new Volume.Face(piece(head, Map.of(link.axis(), only(2))), Volume.Kind.DOMAIN_WALL, 1));
        }
    }

    public void draw(
            Surface surface,
            Camera camera,
            double width,
            double height,
            Palette palette,
            Optional<CorrelationSurface> selected) {
        Optional<Box> cells = diagram.footprint();
        if (cells.isEmpty()) {
            return;
        }
        int pitch = (int) (UNIT * PITCH);
        Box box = new Box(
                        pitch * cells.get().left(),
                        pitch * cells.get().top(),
                        pitch * cells.get().right(),
                        pitch * cells.get().bottom())
                .grown(1);
        int first = PITCH * diagram.cubes().firstKey().layer() - 1;
        int last = PITCH * diagram.cubes().lastKey().layer() + 1;
        Projection projection =
                new Projection(camera, box, first, last, width - 0.7 * VolumeFigure.AXIS_WIDTH, height - 30);
        VolumeFigure figure = new VolumeFigure(volume, projection, palette, first, last);
        figure.drawSurfaces(surface);
        selected.ifPresent(sheet -> drawSheets(
                sheet,
                (piece, basis) -> surface.fill(figure.pixels(piece), Palette.faded(sheetColour(basis, palette), 0.6))));
        figure.drawAxis(surface, box);
        Map<Cell, String> names = diagram.ports();
        diagram.yCubes().forEach(cell -> names.put(cell, "Y"));
        names.forEach((cell, label) -> {
            double[] at = projection.pixels(pitch * cell.x(), pitch * cell.y(), PITCH * cell.layer());
            surface.text(at[0], at[1], Words.oneLine(label), Font.centred(11).inBold(), palette.ink());
        });
        Legend legend = new Legend();
        Stream.of(Volume.Kind.values())
                .forEach(kind -> legend.with(
                        volume.faces().stream().anyMatch(face -> face.kind() == kind),
                        switch (kind) {
                            case X, Z -> kind + " wall";
                            case Y_CUBE -> "Y cube";
                            case DOMAIN_WALL -> "Hadamard";
                        },
                        Pen.solid(VolumeFigure.colourOf(kind, palette), 9)));
        selected.ifPresent(sheet -> drawSheets(
                sheet,
                (piece, basis) -> legend.with(true, basis + " sheet", Pen.solid(sheetColour(basis, palette), 9))));
        legend.draw(surface, width, height - 12, palette);
    }

    static int sheetColour(Basis basis, Palette palette) {
        return basis == Basis.X ? palette.configuration() : palette.replaced();
    }

    /** A sheet spans the two walls of its own basis. It runs on to the middle of a cube in which it does not lie flat. */
    private void drawSheets(CorrelationSurface sheet, BiConsumer<Volume.Piece, Basis> draw) {
        sheet.sheets()
                .forEach((link, bases) -> bases.forEach(basis -> link.ends().forEach(end -> {
                    Basis here = CorrelationSurface.atHead(diagram, link, end, basis);
                    Axis normal = link.axis().across().stream()
                            .filter(axis -> diagram.pipe(link).wall(link, end, axis) != here)
                            .findFirst()
                            .orElseThrow();
                    double reach = diagram.cubes().get(end) instanceof Cube.Walls
                                    && CorrelationSurface.commonBasis(diagram.wallsAt(end)) != here
                            ? 0
                            : 1;
                    draw.accept(
                            piece(
                                    link.head(),
                                    Map.of(
                                            normal,
                                            only(0),
                                            link.axis(),
                                            end.equals(link.head()) ? between(reach, 2) : between(2, PITCH - reach))),
                            here);
                })));
        for (Cell cell : sheet.filled()) {
            Cube.Walls walls = diagram.wallsAt(cell);
            Basis common = CorrelationSurface.commonBasis(walls);
            Stream.of(Axis.values())
                    .filter(axis -> walls.facing(axis) != common)
                    .forEach(normal -> draw.accept(piece(cell, Map.of(normal, only(0))), common));
        }
    }
}
