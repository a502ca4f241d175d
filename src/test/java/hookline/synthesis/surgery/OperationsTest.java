package hookline.synthesis.surgery;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Commutation;
import hookline.base.algebra.Letter;
import hookline.base.algebra.Pauli;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Patch;
import hookline.design.Patches;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import hookline.design.logical.Flow;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OperationsTest {
    private static Design done(Design design, PatchOperation operation) {
        Plan plan = Planner.plan(design, operation);
        assertThat(plan).as(operation.toString()).isInstanceOf(Plan.Ready.class);
        return ((Plan.Ready) plan).design();
    }

    private static Design patches(Patch... patches) {
        return Designs.memory(Patches.union(Stream.of(patches).map(Patch::code).toList()), patches[0].distance());
    }

    private static Patch square(int left, int top, int side, Basis ends, Checkerboard board) {
        return new Patch(new Box(left, top, left + side - 1, top + side - 1), ends, board);
    }

    private static int phenomenological(Design design) {
        return Analysis.distanceOf(
                        Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL)),
                        Deadline.inSeconds(60))
                .exact()
                .orElseThrow();
    }

    @Test
    void aPatchTurnsInPlaceAtAnySizeOnEitherCheckerboard() {
        for (int side = 2; side <= 6; side++) {
            for (Checkerboard board : Checkerboard.values()) {
                for (Basis ends : Basis.values()) {
                    Patch patch = square(1, -2, side, ends, board);
                    Design turned = done(
                            patches(patch),
                            new PatchOperation.Turn(List.of(patch.box().topLeft()), false));
                    Design hadamard = done(
                            turned, new PatchOperation.Turn(List.of(patch.box().topLeft()), true));
                    assertThat(Patch.of(hadamard.output())).hasValue(new Patch(patch.box(), ends.other(), board));
                    assertThat(Designs.channel(hadamard).action().name()).hasValue("Hadamard");
                    assertThat(phenomenological(hadamard)).isEqualTo(side);
                }
            }
        }
    }

    @Test
    void aRouteGoesWhereItIsToldAndSaysWhyItCannot() {
        Design two =
                patches(square(0, 0, 3, Basis.X, Checkerboard.EVEN_Z), square(4, 0, 3, Basis.X, Checkerboard.EVEN_Z));
        List<Point> both = List.of(new Point(0, 0), new Point(4, 0));
        assertThat(((Plan.Ready) Planner.plan(two, new PatchOperation.Measure(both, Basis.Z, List.of()))).footprint())
                .isEqualTo(new Box(3, 0, 3, 2).points());
        for (Point via : List.of(new Point(3, -4), new Point(3, 8))) {
            Design measured = done(two, new PatchOperation.Measure(both, Basis.X, List.of(via)));
            assertThat(measured.codeAt(2).qubits()).contains(via);
            assertThat(Designs.channel(measured).action().name()).hasValue("XX measurement of 1 and 2");
        }
        Design shutIn = patches(Stream.of(new Point(0, 0), new Point(4, 0), new Point(0, 4), new Point(0, -4))
                .map(at -> square(at.x(), at.y(), 3, Basis.X, Checkerboard.EVEN_Z))
                .toArray(Patch[]::new));
        assertThat(Planner.plan(shutIn, new PatchOperation.Measure(both, Basis.X, List.of())))
                .isInstanceOfSatisfying(Plan.Refused.class, refused -> {
                    assertThat(refused.reason()).contains("top or bottom side", "turn the patch");
                    assertThat(refused.places()).containsExactly(new Place(1, -1), new Place(1, 3));
                });
    }

    /** The action that was asked for is followed as a list of flows, with no lattice, and compared with the engine's. */
    @Test
    void randomSequencesDoWhatWasAskedAtFullDistance() {
        Random random = new Random(12);
        Map<String, Integer> made = new TreeMap<>();
        int refused = 0;
        for (int trial = 0; trial < 40; trial++) {
            int side = 3 + random.nextInt(2);
            List<Point> cells = new ArrayList<>(new Box(0, 0, 2, 1).points());
            Collections.shuffle(cells, random);
            Map<Integer, Patch> live = new TreeMap<>();
            cells.stream()
                    .limit(3)
                    .map(cell -> new Point(
                            cell.x() * (2 * side + 3) + random.nextInt(2),
                            cell.y() * (2 * side + 3) + random.nextInt(2)))
                    .sorted()
                    .forEach(at -> live.put(
                            live.size(),
                            square(
                                    at.x(),
                                    at.y(),
                                    side,
                                    random.nextBoolean() ? Basis.X : Basis.Z,
                                    random.nextInt(5) == 0 ? Checkerboard.EVEN_X : Checkerboard.EVEN_Z)));
            Design design = patches(live.values().toArray(Patch[]::new));
            AskedAction asked = new AskedAction(3);
            for (int step = 0; step < 4; step++) {
                List<Integer> chosen = new ArrayList<>(live.keySet());
                Collections.shuffle(chosen, random);
                PatchOperation operation =
                        randomOperation(random, chosen.stream().map(live::get).toList());
                if (Planner.plan(design, operation) instanceof Plan.Ready ready) {
                    design = ready.design();
                    made.merge(operation.getClass().getSimpleName(), 1, Integer::sum);
                    follow(operation, chosen, live, asked, design.output());
                } else {
                    refused++;
                }
            }
            List<Integer> outputs = live.keySet().stream()
                    .sorted(Comparator.comparing(each -> live.get(each).box().topLeft()))
                    .toList();
            assertThat(Designs.channel(design).action().mismatch(asked.flows(outputs)))
                    .as(DesignFile.text(design))
                    .isEmpty();
            assertThat(phenomenological(design)).as(DesignFile.text(design)).isEqualTo(side);
        }
        assertThat(made)
                .hasSize(6)
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(3));
        assertThat(refused).isLessThan(30);
    }

    private static PatchOperation randomOperation(Random random, List<Patch> patches) {
        List<Point> anchors =
                patches.stream().map(patch -> patch.box().topLeft()).toList();
        Box box = patches.get(0).box();
        Basis basis = random.nextBoolean() ? Basis.X : Basis.Z;
        return switch (random.nextInt(patches.size() > 1 ? 9 : 4)) {
            case 0 -> new PatchOperation.Idle();
            case 1 ->
                new PatchOperation.Move(
                        anchors.get(0), anchors.get(0).plus(random.nextInt(13) - 6, random.nextInt(13) - 6));
            case 2 ->
                new PatchOperation.Resize(
                        anchors.get(0),
                        new Box(
                                box.left(),
                                box.top(),
                                box.right() + random.nextInt(3),
                                box.bottom() + random.nextInt(2)));
            case 3 -> new PatchOperation.Turn(anchors.subList(0, 1), random.nextBoolean());
            case 4 -> new PatchOperation.ReadOut(anchors.subList(0, 1), Letter.of(basis));
            default ->
                new PatchOperation.Measure(
                        anchors.subList(0, 2 + random.nextInt(anchors.size() - 1)), basis, List.of());
        };
    }

    private static void follow(
            PatchOperation operation, List<Integer> chosen, Map<Integer, Patch> live, AskedAction asked, Code output) {
        int first = chosen.get(0);
        if (operation instanceof PatchOperation.Measure measure) {
            asked.measure(Pauli.of(
                    measure.letters().get(0).basis().orElseThrow(),
                    chosen.stream()
                            .limit(measure.patches().size())
                            .mapToInt(each -> each)
                            .toArray()));
        } else if (operation instanceof PatchOperation.ReadOut read) {
            asked.readOut(first, read.basis().basis().orElseThrow());
            live.remove(first);
        } else if (operation instanceof PatchOperation.Turn turn && turn.hadamard()) {
            asked.hadamard(first);
        }
        live.replaceAll((number, patch) -> {
            Point inside = (operation instanceof PatchOperation.Move move && number == first
                            ? move.to()
                            : patch.box().topLeft())
                    .plus(1, 1);
            return Patches.of(output).stream()
                    .filter(part -> part.qubits().contains(inside))
                    .findFirst()
                    .flatMap(Patch::of)
                    .orElseThrow();
        });
    }

    /** Each flow as its input and what it has become, by the rules for measuring a stabilizer state. */
    private static final class AskedAction {
        private final List<Pauli[]> flows = new ArrayList<>();

        AskedAction(int qubits) {
            Commutation.singles(IntStream.range(0, qubits).toArray())
                    .forEach(each -> flows.add(new Pauli[] {each, each}));
        }

        void hadamard(int qubit) {
            flows.forEach(flow -> flow[1] = flow[1].afterHadamard(each -> each == qubit));
        }

        void measure(Pauli product) {
            List<Pauli[]> clashing = flows.stream()
                    .filter(flow -> !flow[1].commutesWith(product))
                    .toList();
            clashing.stream()
                    .skip(1)
                    .forEach(flow -> Arrays.setAll(flow, end -> flow[end].times(clashing.get(0)[end])));
            clashing.stream().limit(1).forEach(flows::remove);
            flows.add(new Pauli[] {Pauli.IDENTITY, product});
        }

        void readOut(int qubit, Basis basis) {
            measure(Pauli.of(basis, qubit));
            flows.forEach(flow -> flow[1] = flow[1].restrictedTo(each -> each != qubit));
        }

        String flows(List<Integer> outputs) {
            return flows.stream()
                    .map(flow -> Flow.spelled(flow[0]) + "->" + Flow.spelled(flow[1].moved(outputs::indexOf)))
                    .collect(Collectors.joining(","));
        }
    }
}
