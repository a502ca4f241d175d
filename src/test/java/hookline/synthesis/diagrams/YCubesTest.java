package hookline.synthesis.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.algebra.Pauli;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Design;
import hookline.design.LogicalQubit;
import hookline.design.blocks.Axis;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.Cell;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.blocks.Cube;
import hookline.design.blocks.Diagram;
import hookline.design.blocks.DiagramEdits;
import hookline.design.blocks.Link;
import hookline.design.blocks.Pipe;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import hookline.engine.Analysis;
import hookline.fixtures.Diagrams;
import hookline.fixtures.ZxTensor;
import hookline.synthesis.orders.Proposal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class YCubesTest {
    private static final Diagram S = DiagramSample.ALL.get(3).read().diagram();
    private static final Cell Y = new Cell(1, 0, -1);
    private static final Link UP = new Link(new Cell(0, 0, 0), Axis.TIME);

    private static Channel channel(Design design, NoiseModel model) {
        return Compiled.require(design, Noise.DEFAULT.withModel(model));
    }

    private static Design laid(Diagram diagram, int distance) {
        return Builder.lay("", new Blueprint(diagram, distance, Optional.empty()))
                .require();
    }

    private static Diagram wire(Link link, Pipe pipe) {
        return new Diagram(new TreeMap<>(), new TreeMap<>(Map.of(link, pipe)));
    }

    /** As many independent flows as ports, each of which fixes the state, are all the flows that it has. */
    static void assertHasTheFlowsOfItsTensor(Diagram diagram, Channel channel) {
        ZxTensor tensor = ZxTensor.of(diagram);
        assertThat(channel.flows()).hasSize(diagram.ports().size()).allSatisfy(flow -> {
            Map<String, Character> letters = new HashMap<>();
            BiConsumer<Pauli, List<LogicalQubit>> read = (pauli, basis) -> pauli.bits().stream()
                    .forEach(bit -> letters.merge(
                            basis.get(bit / 2).label(), Basis.ofBit(bit).name().charAt(0), (x, z) -> 'Y'));
            read.accept(flow.input(), channel.inputBasis());
            read.accept(flow.output(), channel.outputBasis());
            assertThat(tensor.isFixedBy(letters)).as("%s", letters).isTrue();
        });
        assertThat(CorrelationSurface.of(diagram)).allMatch(surface -> tensor.isFixedBy(surface.atPorts()));
    }

    @Test
    void theTensorTellsSFromAWire() {
        assertThat(ZxTensor.of(S).isFixedBy(Map.of("in", 'X', "out", 'Y'))).isTrue();
        assertThat(ZxTensor.of(S).isFixedBy(Map.of("in", 'X', "out", 'X'))).isFalse();
    }

    @Test
    void randomDiagramsHaveTheFlowsOfTheirZxGraphs() {
        int checked = 0;
        for (int seed = 0; seed < 24; seed++) {
            Diagram diagram = Diagrams.randomWithY(new Random(seed * 7919L), 3 + seed % 12, seed % 2 == 0);
            Blueprint blueprint = new Blueprint(diagram, 3, Optional.empty());
            if (Builder.lay("", blueprint) instanceof Built.Laid laid
                    && !diagram.yCubes().isEmpty()
                    && diagram.cubes().size() <= 18
                    && !CorrelationSurface.of(diagram).isEmpty()) {
                Channel channel = channel(laid.design(), NoiseModel.PHENOMENOLOGICAL);
                assertHasTheFlowsOfItsTensor(diagram, channel);
                assertThat(Agreement.mismatch(blueprint, channel))
                        .as("seed " + seed)
                        .isEmpty();
                assertThat(Analysis.distanceOf(channel, Deadline.inSeconds(20)))
                        .as("seed " + seed)
                        .hasToString("3");
                assertThat(DesignFile.parse(DesignFile.text(laid.design()))).isEqualTo(laid.design());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(9);
    }

    @Test
    void aYCubeMeansPlusYWhateverItsPipe() {
        for (Basis first : Basis.values()) {
            Diagram wire = wire(UP, new Pipe(first, false));
            Function<Cell, Optional<String>> name =
                    end -> channel(laid(DiagramEdits.put(wire, end, new Cube.HalfY()), 3), NoiseModel.NONE)
                            .action()
                            .name();
            assertThat(name.apply(UP.head())).hasValue("Y preparation");
            assertThat(name.apply(UP.tail())).hasValue("Y measurement");
        }
    }

    @Test
    void theGallerysGateIsSAndAHadamardOnItsYCubeInvertsIt() {
        Proposal<Design> built = Diagrams.build(S, 3, Optional.empty());
        assertThat(built.meetsTarget()).as(built.message()).isTrue();
        assertThat(channel(built.result(), NoiseModel.NONE).action().name()).hasValue("S");
        assertThat(Building.hasLatticeEdits(built.result())).isFalse();
        NavigableMap<Link, Pipe> pipes = new TreeMap<>(S.pipes());
        pipes.put(new Link(Y, Axis.TIME), new Pipe(Basis.Z, true));
        assertThat(channel(laid(new Diagram(S.cubes(), pipes), 3), NoiseModel.NONE)
                        .action()
                        .name())
                .hasValue("S†");
    }

    @Test
    void portsAreClosedInYWhereverTheyPoint() {
        for (Axis axis : Axis.values()) {
            Proposal<Design> built =
                    Diagrams.build(wire(new Link(UP.head(), axis), new Pipe(Basis.X, false)), 3, Optional.of(Letter.Y));
            assertThat(built.meetsTarget()).as(built.message()).isTrue();
            assertThat(channel(built.result(), NoiseModel.NONE).observableNames())
                    .containsExactly("Y memory of patch 1");
            assertThat(DesignFile.text(built.result())).contains("\"hookline\": 3");
            assertThat(DesignFile.parse(DesignFile.text(built.result()))).isEqualTo(built.result());
        }
    }

    @Test
    void ordersAreKeptBesideATransitionAndAJunctionIsKeptAway() {
        Function<Design, List<String>> stages = design -> design.roundStages()
                .map(stage ->
                        stage.name() + ": " + stage.rounds() + (stage.locked().isEmpty() ? "" : " locked"))
                .toList();
        assertThat(stages.apply(laid(S, 5)))
                .containsExactly("Layer -1: 4 locked", "Prepare Y: 1", "Layer 0: 5 locked", "End: 1");
        Diagram bent = DiagramEdits.draw(S, List.of(new Cell(1, 0, 0), new Cell(2, 0, 0), new Cell(2, 1, 0)));
        assertThat(stages.apply(laid(bent, 5)))
                .containsExactly(
                        "Layer -1: 4 locked", "Prepare Y: 1", "Standard orders: 5 locked", "Layer 0: 5", "End: 1");
    }

    @Test
    void aMisplacedYCubeIsRefusedWithItsPlace() {
        Diagram alone = DiagramEdits.togglePipe(S, new Link(Y, Axis.TIME), Y);
        Map.of(
                        "no pipe", alone,
                        "2 pipes", DiagramEdits.togglePipe(S, new Link(Y, Axis.X), Y),
                        "a pipe in space", DiagramEdits.togglePipe(alone, new Link(Y, Axis.X), Y))
                .forEach((cause, diagram) -> assertThatThrownBy(() -> laid(diagram, 3))
                        .hasMessageContaining("The Y cube at (1, 0, -1) has " + cause));
        assertThatThrownBy(() -> laid(S, 4)).hasMessageContainingAll("odd distance", "(1, 0, -1)");
    }
}
