package hookline.figure;

import static hookline.figure.LatticePicturesTest.changed;
import static hookline.figure.LatticePicturesTest.subject;
import static hookline.figure.LatticePicturesTest.witnessOf;
import static hookline.figure.Palette.LIGHT;
import static hookline.figure.Recording.Shape.DISC;
import static hookline.figure.Recording.Shape.FILL;
import static hookline.figure.Recording.Shape.LINE;
import static hookline.figure.Recording.Shape.RING;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Basis;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.figure.Recording.Mark;
import hookline.figure.Recording.Pixel;
import hookline.fixtures.Designs;
import hookline.synthesis.diagrams.DiagramSample;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the pictures in space and time show: the graph, the volume and block diagrams. */
class SpacetimePicturesTest {
    private static final Diagram CNOT = DiagramSample.ALL.get(0).read().diagram();

    private static Recording graph(Design design, EdgeFilter filter, Camera camera) {
        GraphFigure figure = new GraphFigure(
                subject(design).layout().orElseThrow(),
                Optional.empty(),
                new GraphFigure.Style(filter, LIGHT, Optional.empty(), false));
        return Recording.of(surface -> figure.seenBy(camera, 800, 800).draw(surface, Optional.empty(), Highlight.NONE));
    }

    private static Recording volume(Picture.Subject subject) {
        return Recording.of(Picture.of(Picture.View.VOLUME, subject).content());
    }

    @Test
    void theGraphHasALevelOfDetectorsForEachRoundWithTimeUpwards() {
        List<Mark> detectors =
                graph(Template.MEMORY.at(3), EdgeFilter.DEFAULT, Camera.FRONT).all(DISC);
        assertThat(detectors.stream()
                        .collect(groupingBy(disc -> disc.at().y(), TreeMap::new, counting()))
                        .values())
                .containsExactly(8L, 8L, 8L, 8L);
        assertThat(detectors).map(disc -> -disc.at().y()).isSorted();
    }

    /** For one type of error, a level has 3 edges between detectors and 4 to the boundary, and a round 4 outcome flips. */
    @Test
    void phenomenologicalEdgesJoinDetectorsOrAreTintedAndLeadToTheBoundary() {
        Recording graph = graph(
                Template.MEMORY.at(3),
                EdgeFilter.DEFAULT.withErrorTypes(Set.of(Basis.X)).withClasses(Set.of(EdgeClass.PHENOMENOLOGICAL)),
                Camera.OBLIQUE);
        List<Pixel> detectors = graph.all(DISC).stream().map(Mark::at).toList();
        assertThat(detectors).hasSize(4 * 4);
        assertThat(graph.all(LINE, LIGHT.faint()))
                .hasSize(4 * 3 + 3 * 4)
                .allMatch(edge -> detectors.containsAll(edge.points()));
        assertThat(graph.all(LINE, LIGHT.accent()))
                .hasSize(4 * 4)
                .allMatch(edge ->
                        edge.points().stream().filter(detectors::contains).count() == 1);
    }

    @Test
    void theGraphHasTheBrazenHooksOfTheRoundsOnShow() {
        Design swapped = Designs.swappedMemory(5);
        assertThat(graph(swapped, EdgeFilter.DEFAULT, Camera.OBLIQUE).all(LINE, LIGHT.brazen()))
                .hasSize((int) Designs.analyze(swapped).hooks().count(hook -> hook.isBrazen()));
        assertThat(graph(swapped, EdgeFilter.DEFAULT.withRounds(2, 3), Camera.OBLIQUE)
                        .all(LINE, LIGHT.brazen()))
                .hasSize(2 * 16);
    }

    @Test
    void aMemoryIsATubeWithXWallsWhereItsXChecksLieOnTheBoundary() {
        Design memory = Template.MEMORY.at(3);
        boolean xOnTop = memory.codeAt(1).checks().stream()
                .anyMatch(check -> check.basis() == Basis.X && check.site().y() < 0);
        Recording fromAbove = volume(changed(subject(memory), 0, Highlight.NONE, Camera.TOP));
        for (int colour : List.of(LIGHT.xWall(), LIGHT.zWall())) {
            assertThat(fromAbove.all(FILL, colour))
                    .map(wall -> wall.points().stream()
                            .allMatch(at -> at.y() == wall.at().y()))
                    .hasSize(2)
                    .containsOnly(xOnTop == (colour == LIGHT.xWall()));
        }
        assertThat(Volume.of(memory).corners()).hasSize(4);
        assertThat(fromAbove.texts()).contains("X boundary", "Z boundary").doesNotContain("domain wall", "edge");
    }

    @Test
    void aHadamardHasADomainWallAndASelectionBringsItsEdges() {
        Picture.Subject hadamard = subject(Template.HADAMARD.at(3));
        assertThat(volume(hadamard).all(FILL, LIGHT.replaced())).hasSize(1);
        assertThat(volume(hadamard).texts()).contains("domain wall", "Expand", "time");
        assertThat(volume(changed(hadamard, 0, witnessOf(hadamard), Camera.OBLIQUE))
                        .texts())
                .contains("1", "2", "3", "edge", "configuration");
    }

    /** A twist cannot end, so each end of a piece meets just one other, unless it is in the input or the output. */
    @Test
    void twistsEndOnlyInTheInputAndTheOutput() {
        Map<Template, Integer> ports =
                Map.of(Template.S, 2, Template.PREPARE_Y, 1, Template.MEASURE_Y, 1, Template.Y_MEMORY, 0);
        ports.forEach((template, count) -> {
            for (int distance : List.of(3, 5)) {
                Design design = template.at(distance);
                List<Volume.Piece> twists = Volume.of(design).corners();
                Map<List<Double>, Long> ends = twists.stream()
                        .flatMap(line -> Stream.of(
                                List.of(line.left(), line.top(), line.start()),
                                List.of(line.right(), line.bottom(), line.end())))
                        .collect(groupingBy(end -> end, counting()));
                ends.values().removeIf(meeting -> meeting == 2);
                assertThat(ends.keySet())
                        .as(design.name())
                        .hasSize(4 * count)
                        .allMatch(end -> end.get(2) == 1 || end.get(2) == design.totalRounds() + 1);
                assertThat(twists)
                        .filteredOn(line -> line.left() != line.right() && line.top() != line.bottom())
                        .hasSize(template == Template.Y_MEMORY ? 2 : 1);
            }
        });
        assertThat(volume(subject(Template.S.at(3))).all(FILL, LIGHT.replaced()))
                .singleElement()
                .matches(wall -> wall.points().size() == 3);
    }

    @Test
    void aLayerOfBlocksHasItsOwnCubesAndPortsWhereAClickFindsThem() {
        CNOT.cubes().forEach((cell, cube) -> {
            BlockLayer layer = new BlockLayer(CNOT, cell.layer(), Recording.VIEW);
            Recording drawn = Recording.of(surface -> layer.draw(surface, LIGHT, List.of(), Optional.empty()));
            Pixel middle = Pixel.at(cell.x(), cell.y());
            assertThat(layer.hit((double) middle.x(), (double) middle.y()).cell())
                    .isEqualTo(cell);
            if (cube instanceof Cube.Walls walls) {
                assertThat(drawn.placesOf(cube.toString())).contains(middle);
                assertThat(drawn.all(FILL, LIGHT.check(walls.time())))
                        .map(Mark::middle)
                        .contains(middle);
            } else {
                assertThat(drawn.all(RING)).hasSize(2).map(Mark::at).contains(middle);
            }
        });
    }

    /** Each cube has six walls, less one for each of its pipes, and each pipe has four. */
    @Test
    void blocksInThreeDimensionsHaveTheirWallsPortsAndSheets() {
        BlockVolume blocks = new BlockVolume(CNOT);
        Recording plain =
                Recording.of(surface -> blocks.draw(surface, Camera.OBLIQUE, 800, 800, LIGHT, Optional.empty()));
        int pipesBetweenCubes = CNOT.pipes().size() - 4;
        assertThat(plain.all(FILL, LIGHT.xWall()).size()
                        + plain.all(FILL, LIGHT.zWall()).size())
                .isEqualTo(6 * 6 - 2 * pipesBetweenCubes - 4 + 4 * CNOT.pipes().size());
        assertThat(plain.texts()).containsAll(CNOT.ports().values()).doesNotContain("Hadamard", "X sheet", "Z sheet");
        assertThat(CorrelationSurface.of(CNOT))
                .map(sheet -> Recording.of(
                                surface -> blocks.draw(surface, Camera.OBLIQUE, 800, 800, LIGHT, Optional.of(sheet)))
                        .texts()
                        .stream()
                        .filter(text -> text.endsWith(" sheet"))
                        .toList())
                .containsExactlyInAnyOrder(
                        List.of("X sheet"), List.of("X sheet"), List.of("Z sheet"), List.of("Z sheet"));
    }
}
