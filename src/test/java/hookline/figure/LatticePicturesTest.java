package hookline.figure;

import static hookline.figure.Palette.LIGHT;
import static hookline.figure.Recording.Shape.DISC;
import static hookline.figure.Recording.Shape.FILL;
import static hookline.figure.Recording.Shape.LINE;
import static hookline.figure.Recording.Shape.OUTLINE;
import static hookline.figure.Recording.Shape.RING;
import static hookline.figure.Recording.Shape.TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.circuit.NoiseModel;
import hookline.design.Check;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.edit.OpenedRounds;
import hookline.engine.Analysis;
import hookline.figure.Recording.Mark;
import hookline.figure.Recording.Pixel;
import hookline.fixtures.Designs;
import hookline.fixtures.StimFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

/** What the pictures of the lattice show: a slice, a layer, a chip, a heat map and the stages. */
class LatticePicturesTest {
    private static final Design MEMORY = Template.MEMORY.at(5);
    private static final List<Check> CHECKS = List.copyOf(MEMORY.codeAt(1).checks());

    static Picture.Subject subject(Design design) {
        return Picture.Subject.of(Optional.of(design), Optional.of(new GraphLayout(Designs.analyze(design))));
    }

    static Picture.Subject changed(Picture.Subject subject, int layer, Highlight highlight, Camera camera) {
        return new Picture.Subject(
                subject.design(),
                subject.midCycle(),
                Optional.empty(),
                subject.layout(),
                subject.slice(),
                layer,
                subject.gates(),
                subject.overlays(),
                subject.filter(),
                highlight,
                camera);
    }

    static Highlight witnessOf(Picture.Subject subject) {
        Analysis analysis = subject.layout().orElseThrow().analysis();
        return Highlight.of(
                analysis.edges(), OptionalInt.empty(), analysis.full().witness().orElseThrow());
    }

    private static Recording ground(Picture.Subject subject) {
        return Recording.onLattice(drawing -> new RoundFigure(subject, drawing).drawGround());
    }

    private static Recording faults(Picture.Subject subject) {
        return Recording.onLattice(drawing -> new RoundFigure(subject, drawing).drawFaults());
    }

    private static Pixel ancilla(Check check) {
        return Pixel.at(check.site().x(), check.site().y());
    }

    private static Pixel pixel(Point qubit) {
        return Pixel.at(qubit.x(), qubit.y());
    }

    @Test
    void aSliceHasEachQubitAndEachCheckWithItsColourLetterAndSteps() {
        Recording slice = ground(subject(MEMORY));
        assertThat(slice.all(DISC, LIGHT.ink()))
                .map(Mark::at)
                .containsExactlyInAnyOrderElementsOf(new Box(0, 0, 4, 4)
                        .points().stream().map(LatticePicturesTest::pixel).toList());
        assertThat(slice.all(FILL)).hasSize(24);
        assertThat(slice.texts()).hasSize(24 + 16 * 4 + 8 * 2);
        for (Check check : CHECKS) {
            assertThat(slice.all(FILL, check.basis() == Basis.X ? LIGHT.xCheck() : LIGHT.zCheck()))
                    .anyMatch(fill -> check.qubits().stream()
                            .allMatch(qubit -> fill.points().contains(pixel(qubit))));
            assertThat(slice.placesOf(check.basis().name())).contains(ancilla(check));
            for (Corner corner : check.order().corners()) {
                Point qubit = check.site().corner(corner);
                assertThat(slice.placesOf(Integer.toString(check.order().step(corner))))
                        .contains(Pixel.at(
                                (check.site().x() + qubit.x()) / 2,
                                (check.site().y() + qubit.y()) / 2));
            }
        }
    }

    @Test
    void swappedOrdersPutABrazenHookAcrossEachSquareCheckAndInTheLegend() {
        Picture.Subject swapped = subject(Designs.swappedMemory(5));
        assertThat(faults(swapped).all(LINE, LIGHT.brazen()))
                .filteredOn(line -> !line.dashed())
                .map(Mark::middle)
                .containsExactlyInAnyOrderElementsOf(CHECKS.stream()
                        .filter(check -> check.qubits().size() == 4)
                        .map(LatticePicturesTest::ancilla)
                        .toList());
        assertThat(Recording.of(Picture.of(Picture.View.SLICE, swapped).content())
                        .texts())
                .contains("brazen hook", "Memory · round 1 of 5");
        Recording standard =
                Recording.of(Picture.of(Picture.View.SLICE, subject(MEMORY)).content());
        assertThat(standard.all(LINE, LIGHT.brazen())).isEmpty();
        assertThat(standard.texts()).doesNotContain("brazen hook");
    }

    @Test
    void aSelectedConfigurationIsNumberedFromOneBoundaryToTheOther() {
        Picture.Subject memory = subject(MEMORY);
        List<Mark> numbers =
                faults(changed(memory, 0, witnessOf(memory), Camera.OBLIQUE)).all(TEXT, LIGHT.paper());
        assertThat(numbers).map(Mark::text).containsExactly("1", "2", "3", "4", "5");
        assertThat(List.of(
                        numbers.stream().map(mark -> mark.at().x()).toList(),
                        numbers.stream().map(mark -> mark.at().y()).toList()))
                .containsAnyOf(List.of(0L, 100L, 200L, 300L, 400L), List.of(400L, 300L, 200L, 100L, 0L));
    }

    @Test
    void aLayerHasItsOwnCnotsWithTheirControlsOnXAncillasAndTheirTargetsOnZAncillas() {
        Picture.Subject memory = subject(MEMORY);
        for (int layer = 1; layer <= 4; layer++) {
            List<Pixel> targets = new ArrayList<>();
            Recording drawn = ground(changed(memory, layer, Highlight.NONE, Camera.OBLIQUE));
            for (Check check : CHECKS) {
                for (Point qubit : check.qubits()) {
                    if (check.stepAt(qubit) == layer) {
                        Pixel control = check.basis() == Basis.X ? ancilla(check) : pixel(qubit);
                        Pixel target = check.basis() == Basis.X ? pixel(qubit) : ancilla(check);
                        assertThat(drawn.all(LINE)).map(Mark::points).contains(List.of(control, target));
                        targets.add(target);
                    }
                }
            }
            assertThat(drawn.all(RING)).hasSize(20).map(Mark::at).hasSameElementsAs(targets);
        }
    }

    @Test
    void aFileShowsItsCouplingsAndItsAncillasHollow() {
        Analysis file = StimFiles.analyze(StimFiles.exported(Template.MEMORY.at(3), NoiseModel.CIRCUIT));
        Picture.Subject subject = Picture.Subject.of(Optional.empty(), Optional.of(new GraphLayout(file)));
        Recording round = ground(subject.at(Slice.ofRound(subject.timeline(), 2)));
        assertThat(round.all(LINE)).hasSize(4 * 4 + 4 * 2);
        assertThat(round.all(DISC, LIGHT.paper())).hasSize(8);
    }

    @Test
    void aRoundOfGatesShowsWhatTheyJoinAndNoSteps() {
        Design checks = Template.MEMORY.at(3);
        assertThat(ground(subject(checks)).texts()).contains("1", "4");
        Recording gates = ground(subject(OpenedRounds.all(checks)));
        assertThat(gates.texts()).containsOnly("X", "Z");
        assertThat(gates.all(LINE)).hasSize(4 * 4 + 4 * 2);
    }

    @Test
    void aDeadQubitIsCrossedOutAndRingedByTwoSuperstabilizers() {
        Recording chip =
                ground(subject(MEMORY.withChip(Chip.PERFECT.withDead(Set.of(new Point(2, 2)), Set.of(), Set.of()))));
        assertThat(chip.all(DISC, LIGHT.brazen())).map(Mark::at).containsExactly(Pixel.at(2, 2));
        for (int colour : List.of(LIGHT.accent(), LIGHT.hazardous())) {
            assertThat(chip.all(OUTLINE, colour)).singleElement().satisfies(outline -> {
                assertThat(outline.points()).hasSize(6).doesNotContain(Pixel.at(2, 2));
                assertThat(outline.middle()).isEqualTo(Pixel.at(2, 2));
                assertThat(outline.dashed()).isEqualTo(colour == LIGHT.hazardous());
            });
        }
    }

    @Test
    void theAreaOfAHeatDiscIsItsCount() {
        HeatMap heat = new HeatMap(subject(Template.MEMORY.at(3)).layout().orElseThrow());
        Recording map = Recording.onLattice(drawing -> heat.draw(drawing, 1));
        Mark largest =
                map.all(DISC).stream().max(Comparator.comparing(Mark::radius)).orElseThrow();
        double most =
                map.texts().stream().mapToDouble(Double::parseDouble).max().orElseThrow();
        assertThat(Set.copyOf(map.texts())).hasSizeGreaterThan(2);
        for (Mark count : map.all(TEXT)) {
            assertThat(map.all(DISC))
                    .filteredOn(disc -> disc.at().equals(count.at()))
                    .singleElement()
                    .satisfies(disc -> assertThat(Math.pow(disc.radius() / largest.radius(), 2))
                            .isCloseTo(Double.parseDouble(count.text()) / most, within(1e-9)));
        }
    }

    @Test
    void aMergeThatIsTooShortIsHotAlongItsSeamAlone() {
        HeatMap heat = new HeatMap(subject(Template.XX.at(3, 1)).layout().orElseThrow());
        assertThat(Recording.onLattice(drawing -> heat.draw(drawing, 1)).all(DISC))
                .isNotEmpty()
                .allSatisfy(disc -> assertThat(disc.at().y()).isBetween(250L, 350L));
        assertThat(Recording.onLattice(drawing -> heat.draw(drawing, 2)).all()).isEmpty();
    }

    @Test
    void theStagesStandSideBySideEachWithItsOwnChecks() {
        Design design = Template.XX.at(3);
        Picture picture = Picture.of(Picture.View.STAGES, subject(design));
        Recording stages = Recording.of(picture.content());
        int cardWidth = picture.width() / 4;
        assertThat(stages.placesOf(design.nameOf(1) + " × 3"))
                .map(at -> at.x() / cardWidth)
                .containsExactly(1L);
        assertThat(IntStream.range(0, 4)
                        .mapToObj(card -> stages.all(OUTLINE).stream()
                                .filter(check -> check.middle().x() / cardWidth == card)
                                .count()))
                .containsExactly(16L, 20L, 16L, 16L);
    }

    @Test
    void anSvgHasOneElementForEachMarkWhateverTheNames() throws Exception {
        Picture picture = Picture.of(Picture.View.STAGES, subject(MEMORY.describedAs("<a> & \"b\"", "")));
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(picture.svg().getBytes(StandardCharsets.UTF_8)));
        Recording marks = Recording.of(picture.content());
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("<a> & \"b\"");
        assertThat(svg.getElementsByTagName("text").getLength())
                .isEqualTo(marks.texts().size());
        int rootTitleAndPaper = 3;
        assertThat(svg.getElementsByTagName("*").getLength())
                .isEqualTo(marks.all().size() + rootTitleAndPaper);
    }

    @Test
    void aPngHasEachChecksColourAtTwiceTheSize() throws IOException {
        Picture picture = Picture.of(Picture.View.SLICE, subject(MEMORY).with(Set.of()));
        var image = ImageIO.read(new ByteArrayInputStream(picture.png()));
        assertThat(Recording.of(picture.content()).all(FILL))
                .filteredOn(fill -> fill.points().size() == 4 && fill.colour() >>> 24 == 0xFF)
                .hasSize(16)
                .allSatisfy(check -> assertThat(image.getRGB(
                                2 * (int) check.middle().x() + 40,
                                2 * (int) check.middle().y() + 12))
                        .isEqualTo(check.colour()));
    }
}
