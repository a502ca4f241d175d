package hookline.synthesis.surgery;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.stim.CircuitReader;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.logical.Flow;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import hookline.fixtures.Tableau;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class YOperationsTest {
    private static Design done(Design design, PatchOperation... operations) {
        Design result = design;
        for (PatchOperation operation : operations) {
            Plan plan = Planner.plan(result, operation);
            assertThat(plan).as(operation.toString()).isInstanceOf(Plan.Ready.class);
            result = ((Plan.Ready) plan).design();
        }
        return result;
    }

    private static Patch square(int left, int top, Basis ends, Checkerboard board) {
        return new Patch(new Box(left, top, left + 2, top + 2), ends, board);
    }

    private static Design patches(Patch... patches) {
        return Designs.memory(Patches.union(Stream.of(patches).map(Patch::code).toList()), 3);
    }

    private static int distance(Design design, NoiseModel model) {
        return Analysis.distanceOf(Compiled.require(design, Noise.DEFAULT.withModel(model)), Deadline.inSeconds(60))
                .exact()
                .orElseThrow();
    }

    /** In a plain simulator, every detector is even, and each observable has its flow's sign. */
    private static void assertSignsHold(Design design) {
        Channel channel = Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.NONE));
        Tableau tableau = new Tableau(channel.program().qubitCount(), new Random(1));
        for (Instruction instruction : channel.program().instructions()) {
            tableau.run(instruction);
            if (instruction.gate() == Gate.DETECTOR || instruction.gate() == Gate.OBSERVABLE_INCLUDE) {
                Optional<Flow> flow = Optional.of(instruction)
                        .filter(each -> each.gate() == Gate.OBSERVABLE_INCLUDE
                                && each.argument(0) < channel.flows().size())
                        .map(each -> channel.flows().get((int) each.argument(0)));
                // A Y on a reference qubit stands for minus Y on the input.
                assertThat(tableau.parity(tableau.outcomesOf(instruction)))
                        .as("%s", instruction)
                        .isEqualTo(flow.map(
                                        each -> each.negative() != (each.input().phase() % 2 == 1))
                                .orElse(false));
            }
        }
    }

    @Test
    void everyOperationWorksOnAllFourKindsOfPatchBesideANeighbour() {
        for (Basis ends : Basis.values()) {
            for (Checkerboard board : Checkerboard.values()) {
                Patch patch = square(1, -2, ends, board);
                List<Point> own = List.of(new Point(2, -1));
                Map<String, PatchOperation> operations = Map.of(
                        "S on 1", new PatchOperation.Phase(own, Basis.Z, false),
                        "S† on 1", new PatchOperation.Phase(own, Basis.Z, true),
                        "√X on 1", new PatchOperation.Phase(own, Basis.X, false),
                        "√X† on 1", new PatchOperation.Phase(own, Basis.X, true));
                // The neighbour takes the first choice of side from one of the two gates.
                Design two = patches(patch, patch.at(patch.box().moved(4, 0)));
                operations.forEach((name, operation) -> {
                    Design design = done(two, operation);
                    assertThat(Designs.channel(design).action().name()).hasValue(name);
                    assertThat(distance(design, NoiseModel.CIRCUIT))
                            .as("%s of %s", name, patch)
                            .isEqualTo(3);
                    assertSignsHold(design);
                });
                List<Point> both = List.of(own.get(0), own.get(0).plus(4, 0));
                Design prepared = done(two, new PatchOperation.Prepare(both, Letter.Y));
                Design read = done(two, new PatchOperation.ReadOut(both, Letter.Y));
                Design memory =
                        done(two, new PatchOperation.Prepare(own, Letter.Y), new PatchOperation.ReadOut(own, Letter.Y));
                assertThat(Designs.channel(prepared).action().name())
                        .hasValue("Y preparation of 1, Y preparation of 2");
                assertThat(Designs.channel(read).action().name()).hasValue("Y measurement of 1, Y measurement of 2");
                assertThat(Designs.channel(memory).observableNames()).contains("Y memory of patch 1");
                for (Design design : List.of(prepared, read, memory)) {
                    assertThat(distance(design, NoiseModel.CIRCUIT)).isEqualTo(3);
                    assertThat(Designs.channel(design).warnings()).isEmpty();
                    assertSignsHold(design);
                }
            }
        }
    }

    @Test
    void aPreparationInYCanBeChangedAgain() {
        Design one = patches(square(0, 0, Basis.X, Checkerboard.EVEN_Z));
        for (Point qubit : List.of(new Point(1, 1), new Point(0, 2))) {
            PatchOperation inY = new PatchOperation.Prepare(List.of(qubit), Letter.Y);
            PatchOperation inZ = new PatchOperation.Prepare(List.of(qubit), Letter.Z);
            assertThat(done(one, inY, inZ)).isEqualTo(done(one, inZ));
            assertThat(done(one, inZ, inY)).isEqualTo(done(one, inY));
            assertThat(Planner.plan(done(one, inY), inY)).isInstanceOf(Plan.Refused.class);
        }
    }

    @Test
    void otherOrdersAreKeptAwayFromATransition() {
        Design rising = Designs.with(Orders.RISING, Template.MEMORY.at(3));
        assertThat(done(rising, new PatchOperation.ReadOut(List.of(new Point(0, 0)), Letter.Y))
                        .codeAt(2))
                .isEqualTo(Template.MEMORY.at(3).codeAt(1));
    }

    @Test
    void aRefusalNamesItsPlace() {
        Patch middle = square(4, 0, Basis.X, Checkerboard.EVEN_Z);
        Design row = patches(
                middle.at(middle.box().moved(-4, 0)),
                middle,
                middle.at(middle.box().moved(4, 0)));
        assertThat(Planner.plan(row, new PatchOperation.Phase(List.of(new Point(4, 0)), Basis.Z, false)))
                .isInstanceOfSatisfying(
                        Plan.Refused.class,
                        refused -> assertThat(refused.places()).containsExactly(new Place(3, 1), new Place(7, 1)));
        assertThat(Planner.plan(Template.MEMORY.at(4), new PatchOperation.ReadOut(List.of(new Point(0, 0)), Letter.Y)))
                .isInstanceOfSatisfying(
                        Plan.Refused.class,
                        refused -> assertThat(refused.reason()).contains("4 by 4"));
    }

    /** Each flow that was asked for is followed with its sign and no lattice, in the run in which every outcome is +1. */
    @Test
    void randomSequencesHaveTheSignedActionOfAPlainTableau() {
        int measured = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            List<Point> anchors = List.of(new Point(1, 1), new Point(13, 1), new Point(25, 1));
            Design design = patches(anchors.stream()
                    .map(at -> square(
                            at.x() - 1, at.y() - 1, random.nextBoolean() ? Basis.X : Basis.Z, Checkerboard.EVEN_Z))
                    .toArray(Patch[]::new));
            design = done(design, new PatchOperation.Prepare(anchors.subList(2, 3), Letter.X));
            List<Instruction> asked = new ArrayList<>();
            int cnotAt = random.nextInt(5);
            for (int step = 0; step < 5; step++) {
                int a = random.nextInt(2);
                List<Point> one = List.of(anchors.get(a));
                int kind = random.nextInt(asked.stream().anyMatch(each -> each.gate() == Gate.MPP) ? 5 : 7);
                if (step == cnotAt) {
                    design = done(
                            design,
                            new PatchOperation.Measure(List.of(anchors.get(a), anchors.get(2)), Basis.Z, List.of()),
                            new PatchOperation.Measure(List.of(anchors.get(1 - a), anchors.get(2)), Basis.X, List.of()),
                            new PatchOperation.ReadOut(anchors.subList(2, 3), Letter.Z));
                    asked.add(new Instruction(Gate.CX, new int[] {a, 1 - a}));
                } else if (kind < 4) {
                    design = done(design, new PatchOperation.Phase(one, kind < 2 ? Basis.Z : Basis.X, kind % 2 == 1));
                    asked.add(new Instruction(
                            List.of(Gate.S, Gate.S_DAG, Gate.SQRT_X, Gate.SQRT_X_DAG)
                                    .get(kind),
                            new int[] {a}));
                } else if (kind == 4) {
                    design = done(design, new PatchOperation.Turn(one, true));
                    asked.add(new Instruction(Gate.H, new int[] {a}));
                } else {
                    List<Letter> letters = List.of(
                            List.of(Letter.values()).get(random.nextInt(3)),
                            List.of(Letter.values()).get(random.nextInt(3)));
                    design = done(design, new PatchOperation.Measure(anchors.subList(0, 2), letters, List.of()));
                    asked.addAll(CircuitReader.parse("MPP " + letters.get(0) + "0*" + letters.get(1) + "1")
                            .unrolled());
                    measured++;
                }
            }
            List<Flow> flows = Designs.channel(design).flows();
            assertThat(flows).hasSize(4);
            for (Flow flow : flows) {
                assertThat(holds(flow, asked, random))
                        .as("%s after %s", flow, asked)
                        .isTrue();
            }
            assertThat(distance(design, NoiseModel.PHENOMENOLOGICAL))
                    .as("%s", asked)
                    .isEqualTo(3);
        }
        assertThat(measured).isGreaterThan(1);
    }

    private static final int SEEDS = 6;

    /** Qubits 2 and 3 are the references. The simulator gives a product measurement the outcome 0 where it can. */
    private static boolean holds(Flow flow, List<Instruction> asked, Random random) {
        Tableau tableau = new Tableau(4, random);
        CircuitReader.parse("MPP X0*X2 Z0*Z2 X1*X3 Z1*Z3").unrolled().forEach(tableau::run);
        asked.forEach(tableau::run);
        return tableau.peek(Pauli.positive(flow.output()
                        .bits()
                        .plus(flow.input().moved(qubit -> qubit + 2).bits())))
                .equals(Optional.of(flow.negative() != (flow.input().phase() % 2 == 1)));
    }
}
