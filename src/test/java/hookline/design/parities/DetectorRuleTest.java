package hookline.design.parities;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.report.Diagnosis;
import hookline.app.report.JsonReport;
import hookline.app.report.Reasons;
import hookline.app.report.TextReport;
import hookline.base.Deadline;
import hookline.base.Remedy;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Span;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Side;
import hookline.circuit.FaultSet;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.Target;
import hookline.circuit.annotated.CircuitSource;
import hookline.circuit.annotated.Warning;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.ParityRole;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.Lifetimes;
import hookline.design.edit.StageEdits;
import hookline.design.file.DesignFile;
import hookline.engine.Analysis;
import hookline.engine.distance.Distance;
import hookline.engine.distance.exact.GraphRealization;
import hookline.engine.faults.Faults;
import hookline.engine.hooks.Hook;
import hookline.fixtures.Designs;
import hookline.fixtures.PlainRule;
import hookline.fixtures.RandomDeformations;
import hookline.fixtures.Shared;
import hookline.fixtures.StimFiles;
import hookline.fixtures.Surgery;
import hookline.synthesis.composition.Joining;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks and observables: against the plain rule, and under changes that should make no difference. */
@Tag("slow")
class DetectorRuleTest {
    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    private static Design design(int seed) {
        Random random = new Random(1_000_003L * seed + 7);
        return seed % 6 == 0 ? deadQubits(random, 5) : RandomDeformations.design(random);
    }

    /** The dead qubits lie in the bulk, and may touch. */
    private static Design deadQubits(Random random, int distance) {
        Set<Point> dead = Stream.generate(
                        () -> new Point(1 + random.nextInt(distance - 2), 1 + random.nextInt(distance - 2)))
                .limit(1 + random.nextInt(distance - 3))
                .collect(toSet());
        return Surgery.deadQubitMemory(distance, random.nextBoolean() ? Basis.X : Basis.Z, dead, 4 + random.nextInt(2));
    }

    private static List<Bits> detectors(Channel channel) {
        List<Bits> detectors = new ArrayList<>();
        int outcomes = 0;
        for (Instruction instruction : channel.circuit().unrolled()) {
            outcomes += instruction.outcomes();
            int recorded = outcomes;
            if (instruction.gate() == Gate.DETECTOR) {
                detectors.add(Bits.of(instruction.targets(0, instruction.targetCount()))
                        .map(target -> recorded - Target.value(target)));
            }
        }
        return detectors;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theChecksSpanWhatThePlainRuleGives(int seed) {
        Channel channel = Designs.channel(design(seed));
        Span plain = new Span();
        PlainRule.checksOf(channel).forEach(plain::grow);
        assertThat(detectors(channel)).hasSize(plain.rank()).allMatch(plain::contains);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void faultsThatCanFormAGraphDoSoAsTheyAre(int seed) {
        Design design = design(seed);
        for (NoiseModel model : List.of(NoiseModel.PHENOMENOLOGICAL, NoiseModel.CIRCUIT)) {
            Channel channel = Compiled.require(design, Noise.DEFAULT.withModel(model));
            for (CircuitSource circuit : Stream.<CircuitSource>concat(
                            Stream.of(channel), channel.withCompleteDetectors().stream())
                    .toList()) {
                List<Bits> syndromes = Faults.of(circuit.program()).distinctSyndromes();
                if (syndromes.stream().anyMatch(each -> each.size() > 2)) {
                    assertThat(GraphRealization.of(syndromes, Deadline.inSeconds(60)))
                            .as("%s", model)
                            .isEmpty();
                }
            }
        }
    }

    private static List<Object> numbers(Design design) {
        Diagnosis diagnosis = Designs.diagnose(design);
        Analysis analysis = diagnosis.analysis();
        return List.of(
                StimFiles.counts(analysis),
                analysis.program().observableCount(),
                Reasons.ladder(analysis, " "),
                diagnosis.completeChecks().map(Distance::toString),
                diagnosis.warnings().stream().map(Warning::kind).toList());
    }

    private static boolean isGraph(Design design) {
        return Faults.of(Designs.channel(design).program()).distinctSyndromes().stream()
                .allMatch(each -> each.size() <= 2);
    }

    /** X for Z in every check, preparation and measurement. */
    private static Design exchanged(Design design) {
        UnaryOperator<Code> flip =
                code -> code.map(check -> new Check(check.site(), check.basis().other(), check.order()));
        Box everywhere = new Box(-99, -99, 99, 99);
        return design.withParts(
                flip.apply(design.input()),
                design.stages().stream()
                        .map(stage -> stage instanceof Stage.Rounds rounds
                                ? Lifetimes.switchBases(rounds.withCode(flip.apply(rounds.code())), everywhere)
                                : stage)
                        .toList(),
                flip.apply(design.output()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void movingMirroringAndExchangingChangeNoNumber(int seed) {
        Design design = design(seed);
        List<Object> expected = numbers(design);
        Symmetry turn = List.of(Symmetry.MIRROR_LEFT_RIGHT, Symmetry.MIRROR_UP_DOWN, Symmetry.CLOCKWISE)
                .get(seed % 3);
        assertThat(numbers(Symmetry.shift(seed % 5 - 2, 3).apply(design)))
                .as("moved")
                .isEqualTo(expected);
        Design turned = turn.apply(design);
        // Where the derived checks leave a fault wide, the graphs are found from the effects, and their edges need not
        // correspond.
        int from = isGraph(design) && isGraph(turned) ? 0 : 1;
        assertThat(numbers(turned))
                .as("mirrored")
                .endsWith(
                        expected.get(from),
                        expected.subList(from + 1, expected.size()).toArray());
        assertThat(numbers(exchanged(design))).as("exchanged").isEqualTo(expected);
    }

    /** The idle patch touches the design. It is wider than any distance here, and its own hooks are taken off. */
    @ParameterizedTest
    @MethodSource("seeds")
    void anIdlePatchBesideItChangesNoNumber(int seed) {
        Design design = design(seed);
        Box box = design.extent().orElseThrow();
        Code patch =
                Patches.standard(new Box(0, 0, 6, 6).moved(2 * Math.floorDiv(box.left(), 2) - 10, 0), Orders.STANDARD);
        Analysis alone = Designs.analyze(design);
        Design beside = design.withParts(
                Patches.union(design.input(), patch),
                design.stages().stream()
                        .map(stage -> stage instanceof Stage.Rounds rounds
                                ? rounds.withCode(Patches.union(rounds.code(), patch))
                                : stage)
                        .toList(),
                Patches.union(design.output(), patch));
        Analysis both = Designs.analyze(beside);
        assertThat(both.program().observableCount()).isEqualTo(alone.program().observableCount() + 2);
        if (alone.distance().exists()) {
            assertThat(Reasons.ladder(both, " ")).isEqualTo(Reasons.ladder(alone, " "));
            assertThat(both.full().minimalCount()).isEqualTo(alone.full().minimalCount());
            assertThat(both.hooks().all().stream()
                            .filter(hook -> both.story(hook.edge()).place().x() >= box.left() - 1)
                            .map(Hook::classes))
                    .containsExactlyInAnyOrderElementsOf(
                            alone.hooks().all().stream().map(Hook::classes).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19})
    void deadQubitsLeaveAMemoryOneObservable(int seed) {
        Diagnosis diagnosis = Designs.diagnose(deadQubits(new Random(1_000_003L * seed), 7));
        assertThat(diagnosis.channel().orElseThrow().observableNames())
                .singleElement()
                .asString()
                .endsWith(" memory of patch 1");
        assertThat(diagnosis.analysis().distance().exact().orElseThrow()).isBetween(3, 6);
        assertThat(diagnosis.analysis().full().graph().isWhole()).isTrue();
        assertThat(diagnosis.warnings()).isEmpty();
    }

    @Test
    void oneDeadQubitCostsOneAndGivesTwoSuperstabilizers() {
        Diagnosis diagnosis = Designs.diagnose(Surgery.deadQubitMemory(5, Basis.Z, Set.of(new Point(2, 2)), 5));
        Channel channel = diagnosis.channel().orElseThrow();
        assertThat(diagnosis.analysis().distance().exact()).hasValue(4);
        assertThat(channel.parities().stream().map(Parity::name).distinct())
                .containsExactlyInAnyOrder(
                        "X superstabilizer around (2, 2)", "Z superstabilizer around (2, 2)", "Z memory of patch 1");
        assertThat(TextReport.of(diagnosis, Optional.empty(), Remedy.PLAIN))
                .contains("2 superstabilizers count as checks");
        Parity first = channel.parities().get(0);
        assertThat(channel.traceOf(first).pieces())
                .filteredOn(piece -> !piece.carried().isIdentity())
                .hasSize(2)
                .allSatisfy(piece -> assertThat(piece.carried().letters()).hasSize(6));
        Design changed = StageEdits.withRole(channel.design(), first.stageIndex(), first.key(), ParityRole.OBSERVABLE);
        assertThat(Designs.channel(changed).observableNames()).containsExactly(first.name(), "Z memory of patch 1");
        assertThat(Designs.analyze(changed).distance().exact()).hasValue(2);
    }

    /** A random tree of cells, with a patch on each leaf. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19})
    void aMergeOfAnyShapeIsNoBetterThanItsRounds(int seed) {
        Random random = new Random(1_000_003L * seed);
        List<Point> cells = new ArrayList<>(List.of(new Point(0, 0)));
        ToIntFunction<Point> neighbours = cell -> (int) Arrays.stream(Side.values())
                .filter(side -> cells.contains(cell.plus(side.dx(), side.dy())))
                .count();
        while (cells.size() < 2 + seed % 5) {
            Side side = List.of(Side.values()).get(random.nextInt(4));
            Point next = cells.get(random.nextInt(cells.size())).plus(side.dx(), side.dy());
            if (!cells.contains(next) && neighbours.applyAsInt(next) == 1) {
                cells.add(next);
            }
        }
        Set<Point> patches =
                cells.stream().filter(cell -> neighbours.applyAsInt(cell) == 1).collect(toSet());
        for (int rounds = 1; rounds <= 3; rounds++) {
            Analysis analysis = Designs.analyze(Surgery.merge(3, Set.copyOf(cells), patches, rounds));
            assertThat(analysis.program().observableCount()).isEqualTo(patches.size() + 1);
            assertThat(analysis.solution(FaultSet.PHENOMENOLOGICAL).distance().exact())
                    .hasValue(rounds);
            assertThat(analysis.distance().upper()).isLessThanOrEqualTo(rounds);
        }
    }

    @Test
    void aProductMeasuredTwiceIsAnObservableAndThePapersChecksGiveMore() {
        Design twice = Joining.inTime(Template.XX.at(5, 2), Template.XX.at(5, 2));
        Diagnosis diagnosis = Designs.diagnose(twice);
        assertThat(diagnosis.channel().orElseThrow().observableNames()).endsWith("X1·X2, measured twice");
        assertThat(JsonReport.of(diagnosis, Optional.empty(), Remedy.PLAIN))
                .contains("\"distance\": 2,", "\"completeChecksDistance\": 4,");
        assertThat(JsonReport.of(Designs.diagnose(Template.XX.at(3)), Optional.empty(), Remedy.PLAIN))
                .contains("\"completeChecksDistance\": null,", "\"warnings\": []");
    }

    /** The keys and their effects are those that format version 1 was released with. */
    @Test
    void savedKeysKeepTheirMeaning() {
        Design twice = Joining.inTime(Template.XX.at(3, 1), Template.XX.at(3, 1));
        Design asCheck = StageEdits.withRole(twice, 3, "X(2.5, 3.5)", ParityRole.CHECK);
        assertThat(Designs.analyze(twice).distance().exact()).hasValue(1);
        assertThat(Designs.analyze(asCheck).distance().exact()).hasValue(2);
        assertThat(Designs.channel(asCheck).warnings()).isEmpty();
    }

    @Test
    void hadamardThenTheOldCheckerboardKeepsTheDistance() {
        Design memory = Template.MEMORY.at(5, 3);
        Code again = Patches.rectangle(
                new Box(0, 0, 4, 4), (side, site) -> side.standardType().other(), site -> Orders.SWAPPED);
        Analysis analysis = Designs.analyze(memory.withParts(
                memory.input(),
                List.of(
                        memory.stages().get(0),
                        new Stage.Hadamard("H", again.qubits()),
                        new Stage.Rounds("Again", 3, again)),
                again));
        assertThat(analysis.distance().exact()).hasValue(5);
        assertThat(analysis.program().observableCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "tee-one-round, 1, 4",
        "steane-x, 2, 3",
        "xx-twice, 2, 5",
        "xx-twice-beside-a-patch, 2, 7",
        "dead-qubit-z-memory, 4, 1",
        "dead-qubit-near-corner, 4, 2",
        "hadamard-then-same-checkerboard, 5, 2",
        "spare-qubit, 3, 4",
        "dead-ancilla, 5, 2"
    })
    void theReportedCasesAreRight(String name, int distance, int observables) {
        Analysis analysis = Designs.analyze(DesignFile.read(Shared.file("cases/" + name + ".hookline")));
        assertThat(analysis.distance().exact()).hasValue(distance);
        assertThat(analysis.program().observableCount()).isEqualTo(observables);
        assertThat(analysis.full().graph().isWhole()).isTrue();
    }
}
