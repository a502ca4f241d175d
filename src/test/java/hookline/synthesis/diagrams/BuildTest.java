package hookline.synthesis.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.design.blocks.Axis;
import hookline.design.blocks.BlockProblem;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Cell;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.DiagramEdits;
import hookline.design.blocks.Link;
import hookline.design.blocks.Pipe;
import hookline.design.blocks.file.BlockFile;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.StageEdits;
import hookline.design.file.DesignFile;
import hookline.design.logical.LogicalAction;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import hookline.fixtures.Diagrams;
import hookline.fixtures.Shared;
import hookline.synthesis.orders.Proposal;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BuildTest {
    private static final Diagram CNOT = DiagramSample.ALL.get(0).read().diagram();

    private static Channel channel(Design design, NoiseModel model) {
        return Compiled.require(design, Noise.DEFAULT.withModel(model));
    }

    private static void assertFullDistance(Proposal<Design> built, int distance) {
        assertThat(built.meetsTarget()).as(built.message()).isTrue();
        assertThat(Analysis.distanceOf(channel(built.result(), NoiseModel.CIRCUIT), Deadline.inSeconds(20))
                        .toString())
                .isEqualTo(Integer.toString(distance));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tqec-cnot.dae",
                "tqec-steane.dae",
                "tqec-three-cnots.bgraph",
                "tqec-cnots.bgraph",
                "piper-cz.dae"
            })
    void publishedDiagramsReachFullDistance(String name) {
        assertFullDistance(
                Diagrams.build(BlockFile.read(Shared.file("blocks/" + name)).diagram(), 3, Optional.empty()), 3);
    }

    @Test
    void theGalleryDoesWhatItsNamesSay() {
        List<LogicalAction> actions = DiagramSample.ALL.stream()
                .map(sample -> channel(sample.at(3), NoiseModel.NONE).action())
                .toList();
        assertThat(actions.get(0).name()).contains("CNOT from 1 to 2");
        assertThat(actions.get(1).name()).contains("CZ on 1 and 2");
        assertThat(
                        actions.get(2)
                                .mismatch(
                                        "X1->X1X2X3, Z1->Z1Z2Z3, ->X4X5X6X7, ->X2X3X6X7, ->X1X3X5X7, ->Z4Z5Z6Z7, ->Z2Z3Z6Z7, ->Z1Z3Z5Z7"))
                .isEmpty();
        assertThat(DiagramSample.ALL)
                .allSatisfy(sample -> assertThat(
                                channel(sample.at(3), NoiseModel.NONE).warnings())
                        .isEmpty());
    }

    @Test
    void theCnotTakesAsMuchAsTqecs() {
        Proposal<Design> built = Diagrams.build(CNOT, 5, Optional.of(Letter.Z));
        assertFullDistance(built, 5);
        assertThat(channel(built.result(), NoiseModel.CIRCUIT).program().observableCount())
                .isEqualTo(2);
        assertThat(channel(built.result(), NoiseModel.CIRCUIT).program().detectorCount())
                .isEqualTo(1248);
    }

    @Test
    void randomDiagramsHaveTheirFlowsAndFullPhenomenologicalDistance() {
        int laid = 0;
        for (int seed = 0; seed < 150; seed++) {
            Blueprint blueprint = new Blueprint(
                    Diagrams.random(new Random(seed), 4 + seed % 30, seed % 2 == 0),
                    3,
                    seed % 5 == 0 ? Optional.of(Letter.X) : Optional.empty());
            if (Builder.lay("", blueprint) instanceof Built.Laid result
                    && !CorrelationSurface.of(blueprint.asBuilt()).isEmpty()) {
                Channel channel = channel(result.design(), NoiseModel.PHENOMENOLOGICAL);
                assertThat(Agreement.mismatch(blueprint, channel))
                        .as("seed " + seed)
                        .isEmpty();
                assertThat(Analysis.distanceOf(channel, Deadline.inSeconds(10)).toString())
                        .as("seed " + seed)
                        .isEqualTo("3");
                assertThat(DesignFile.parse(DesignFile.text(result.design()))).isEqualTo(result.design());
                laid++;
            }
        }
        assertThat(laid).isGreaterThan(90);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void randomDiagramsGetOrders(int seed) {
        assertFullDistance(
                Diagrams.build(Diagrams.random(new Random(seed), 14, seed % 2 == 0), 3, Optional.empty()), 3);
    }

    @Test
    void aPipeBetweenTwoPortsIsAWireWhereverItLies() {
        for (Axis axis : Axis.values()) {
            for (boolean hadamard : List.of(false, true)) {
                Pipe pipe = new Pipe(Basis.Z, hadamard);
                Design alone = Diagrams.build(
                                withPipe(Diagram.EMPTY, new Link(new Cell(0, 0, 0), axis), pipe), 3, Optional.empty())
                        .result();
                assertThat(channel(alone, NoiseModel.NONE)
                                .action()
                                .mismatch(hadamard ? "X1->Z1, Z1->X1" : "X1->X1, Z1->Z1"))
                        .isEmpty();
                for (int layer = -3; layer <= 3; layer++) {
                    Blueprint beside = new Blueprint(
                            withPipe(CNOT, new Link(new Cell(3, 0, layer), axis), pipe), 3, Optional.empty());
                    Channel channel = channel(Builder.lay("", beside).require(), NoiseModel.PHENOMENOLOGICAL);
                    assertThat(Agreement.mismatch(beside, channel)).isEmpty();
                    assertThat(channel.inputBasis()).hasSize(3);
                    assertThat(Analysis.distanceOf(channel, Deadline.inSeconds(10)))
                            .hasToString("3");
                }
            }
        }
    }

    private static Diagram withPipe(Diagram diagram, Link link, Pipe pipe) {
        NavigableMap<Link, Pipe> pipes = new TreeMap<>(diagram.pipes());
        pipes.put(link, pipe);
        return new Diagram(diagram.cubes(), pipes);
    }

    @Test
    void withNothingToProtectOnlyPortsThatWouldHelpAreAdvised() {
        Diagram hadamard = withPipe(Diagram.EMPTY, new Link(new Cell(0, 0, 0), Axis.TIME), new Pipe(Basis.Z, true));
        assertThatThrownBy(() -> Diagrams.build(hadamard, 3, Optional.of(Letter.Z)))
                .hasMessageEndingWith("with its ports left open or closed in Y");
        assertThatThrownBy(() -> Diagrams.build(hadamard.closed(Letter.Z), 3, Optional.empty()))
                .hasMessageContaining("Change the basis");
    }

    @Test
    void aLayerWithAHoleIsSolvedInPartsAndThenMended() {
        assertFullDistance(Diagrams.build(DiagramSample.ALL.get(2).read().diagram(), 5, Optional.empty()), 5);
    }

    @Test
    void aLargeDesignIsSolvedInParts() {
        assertFullDistance(Diagrams.build(Diagrams.cnots(2, 2), 5, Optional.empty()), 5);
    }

    @Test
    void anotherDiagramsFlowsAreNoticed() {
        assertThat(Agreement.mismatch(
                        new Blueprint(CNOT, 3, Optional.empty()),
                        channel(DiagramSample.ALL.get(1).at(3), NoiseModel.NONE)))
                .isPresent();
    }

    private static List<BlockProblem> problems(Diagram diagram) {
        return ((Built.Refused) Builder.lay("", Blueprint.EMPTY.with(diagram))).problems();
    }

    @Test
    void whatCannotBeBuiltIsRefusedByNameAndPlace() {

        List<Cell> ring =
                List.of(new Cell(0, 0, 0), new Cell(1, 0, 0), new Cell(1, 1, 0), new Cell(0, 1, 0), new Cell(0, 0, 0));
        assertThat(problems(DiagramEdits.toggleHadamard(
                        DiagramEdits.draw(Diagram.EMPTY, ring), new Link(ring.get(0), Axis.X))))
                .isNotEmpty()
                .allSatisfy(problem -> assertThat(problem.cells()).isNotEmpty().isSubsetOf(ring));
        assertThat(problems(DiagramEdits.draw(CNOT, List.of(new Cell(0, 0, 0), new Cell(0, 1, 0)))))
                .anySatisfy(
                        problem -> assertThat(problem.message()).contains("(0, 0, 0) has pipes along all three axes"));
    }

    @Test
    void editsOnTheLatticeAreNoticedButNewOrdersAreNot() {
        Design design = DiagramSample.ALL.get(0).at(3);
        assertThat(Building.hasLatticeEdits(Designs.with(Orders.SWAPPED, design)))
                .isFalse();
        assertThat(Building.hasLatticeEdits(StageEdits.setRounds(1, 7).change().apply(design)))
                .isTrue();
    }

    @Test
    void theKeptFileOfVersionTwoOpensWhole() {
        Design kept = DesignFile.read(Path.of("src/test/resources/formats/version-2-blocks.hookline"));
        assertThat(kept.settings().blueprint()).contains(new Blueprint(CNOT, 3, Optional.empty()));
        assertThat(kept.settings().inputBasis()).map(LogicalQubit::label).containsExactly("in_a", "in_b");
        assertThat(DesignFile.text(Template.CNOT.at(3))).contains("\"hookline\": 1");
    }
}
