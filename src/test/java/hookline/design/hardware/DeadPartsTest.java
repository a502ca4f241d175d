package hookline.design.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hookline.app.sources.Import;
import hookline.base.Deadline;
import hookline.base.algebra.Bits;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.stim.StimText;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Coupler;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.faults.ErrorModel;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Separation;
import hookline.fixtures.Designs;
import hookline.fixtures.Shared;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Proposal;
import hookline.synthesis.orders.Request;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class DeadPartsTest {
    private static Chip dead(Set<Point> qubits, Set<Site> ancillas, Set<Coupler> couplers) {
        return Chip.PERFECT.withDead(qubits, ancillas, couplers);
    }

    private static Channel channel(Design design) {
        return Compiled.require(design, design.settings().noise());
    }

    private static String distance(Design design) {
        return Analysis.of(channel(design), Options.DEFAULT).distance().toString();
    }

    @ParameterizedTest
    @CsvSource({"5, 2, 2", "5, 1, 2", "7, 3, 3", "7, 2, 5"})
    void aDeadQubitInTheBulkCostsOneUnit(int distance, int x, int y) {
        Design design = Template.MEMORY.at(distance).withChip(dead(Set.of(new Point(x, y)), Set.of(), Set.of()));
        assertThat(distance(design)).isEqualTo(Integer.toString(distance - 1));
        assertThat(channel(design).action().name()).contains("identity");
        assertThat(channel(design).warnings()).isEmpty();
        assertThat(channel(design).superstabilizers()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "2, 1", "2, 2"})
    void aDeadAncillaOrCouplerInTheBulkCostsNone(int i, int j) {
        assertThat(distance(Template.MEMORY.at(5).withChip(dead(Set.of(), Set.of(new Site(i, j)), Set.of()))))
                .isEqualTo("5");
        Corner.ALL.forEach(corner -> assertThat(distance(Template.MEMORY
                        .at(5)
                        .withChip(dead(Set.of(), Set.of(), Set.of(new Coupler(new Site(i, j), corner))))))
                .as("%s", corner)
                .isEqualTo("5"));
    }

    @Test
    void anyOneDeadQubitLeavesAtLeastDistanceThreeOfFive() {
        new Box(0, 0, 4, 4)
                .points()
                .forEach(qubit -> assertThat(
                                distance(Template.MEMORY.at(5).withChip(dead(Set.of(qubit), Set.of(), Set.of()))))
                        .as("%s", qubit)
                        .isIn("3", "4"));
    }

    static Chip randomChip(Design design, double share, Random random) {
        Code all = new Code(design.extent().orElseThrow().points(), List.of());
        return dead(
                all.qubits().stream()
                        .filter(each -> random.nextDouble() < share)
                        .collect(Collectors.toSet()),
                all.sites().stream().filter(each -> random.nextDouble() < share).collect(Collectors.toSet()),
                all.sites().stream()
                        .flatMap(site -> Corner.ALL.stream().map(corner -> new Coupler(site, corner)))
                        .filter(each -> random.nextDouble() < share)
                        .collect(Collectors.toSet()));
    }

    /** One digit for each seed: Stim's shortest graph-like error in the exported circuit. A dash is a patch cut in two. */
    @ParameterizedTest
    @CsvSource({
        "MEMORY, 544553554545432554544344",
        "XX, 333433533533433533331333",
        "MOVE, 333333534433234333323343",
        "CNOT, 332332333333232333333332"
    })
    void randomMapsKeepTheActionOrSayWhyNotAndNoDeadPartIsUsed(Template template, String distances) {
        StringBuilder found = new StringBuilder();
        for (int seed = 0; seed < 24; seed++) {
            Design intact = template.at(5);
            Chip chip = randomChip(intact, 0.01 * (1 + seed % 3), new Random(1000L * seed));
            Design design = intact.withChip(chip);
            assertThat(DesignFile.parse(DesignFile.text(design))).isEqualTo(design);
            Compiled compiled = Channel.compile(design, Noise.DEFAULT);
            if (compiled instanceof Compiled.Invalid invalid) {
                assertThat(invalid.problems()).as("seed %d", seed).allSatisfy(problem -> {
                    assertThat(problem.message()).startsWith("Dead parts cut");
                    assertThat(problem.qubits()).isNotEmpty();
                });
                found.append('-');
                continue;
            }
            Channel channel = (Channel) compiled;
            assertThat(channel.action().isLike(channel(intact).action())).isTrue();
            assertUsesNoDeadPart(channel, chip);
            found.append(Analysis.distanceOf(channel, Deadline.inSeconds(60)));
            assertThat(Separation.of(Faults.of(channel.program())).edges().areGraphLike())
                    .as("seed %d", seed)
                    .isTrue();
        }
        assertThat(found).hasToString(distances);
    }

    private static void assertUsesNoDeadPart(Channel channel, Chip chip) {
        Set<Set<Place>> dead = Stream.of(
                        chip.deadQubits().stream().map(qubit -> Set.of(Place.of(qubit))),
                        chip.deadAncillas().stream().map(site -> Set.of(Place.of(site))),
                        chip.deadCouplers().stream()
                                .map(coupler -> Set.of(Place.of(coupler.site()), Place.of(coupler.qubit()))))
                .flatMap(each -> each)
                .collect(Collectors.toSet());
        assertThat(channel.circuit().unrolled().stream()
                        .filter(each -> each.gate().isQuantum() && each.gate().arity() > 0)
                        .flatMap(each -> each.eachApplication().stream())
                        .map(each -> Arrays.stream(each.qubits(0, each.targetCount()))
                                .mapToObj(channel.annotated().layout()::qubitPlace)
                                .collect(Collectors.toSet()))
                        .distinct())
                .noneMatch(places -> dead.stream().anyMatch(places::containsAll));
    }

    @Test
    void aCutIsNamedWhereItIs() {
        assertThatThrownBy(() ->
                        channel(Template.XX.at(3).withChip(dead(new Box(0, 3, 2, 3).points(), Set.of(), Set.of()))))
                .hasMessageContainingAll("stage 1", "Dead parts cut", "(1, 3)");
        assertThatThrownBy(() ->
                        channel(Template.HADAMARD.at(3).withChip(dead(Set.of(new Point(5, 1)), Set.of(), Set.of()))))
                .hasMessageContaining("The shift would carry");
    }

    @Test
    void aChannelWithGaugeChecksCanBeStatedAsOneCard() {
        Design stated = Cycles.folded(channel(
                                Template.MEMORY.at(5, 9).withChip(dead(Set.of(new Point(2, 2)), Set.of(), Set.of())))
                        .design())
                .withChip(Chip.PERFECT)
                .withDrawnBasis(Design.INPUT, List.of());
        assertThat(stated.stages()).hasSize(1);
        assertThat(DesignFile.parse(DesignFile.text(stated))).isEqualTo(stated);
        assertThat(distance(stated)).isEqualTo("4");
        assertThat(distance(Symmetry.shift(3, 2).apply(stated))).isEqualTo("4");
        assertThat(channel(stated).action().name()).contains("identity");
    }

    @Test
    void aMergeThroughASuperstabilizerGetsTheRoundsThatItNeeds() {
        Design design = Template.XX.at(5).withChip(dead(Set.of(new Point(2, 5)), Set.of(), Set.of()));
        assertThat(distance(design)).isEqualTo("3");
        Proposal<Design> found = OrderSearch.run(design, Request.within(30), OrderSearch.Listener.SILENT);
        assertThat(distance(found.result())).isEqualTo("4");
        assertThat(found.message()).contains("2 rounds were added");
    }

    @Test
    void fixHooksKeepsTheIntactDesign() {
        Design design = Designs.swappedMemory(5).withChip(dead(Set.of(new Point(2, 2)), Set.of(), Set.of()));
        Proposal<Design> found = OrderSearch.run(
                design,
                new Request(OptionalInt.empty(), OptionalInt.empty(), (stage, site) -> true, true, false, 30),
                OrderSearch.Listener.SILENT);
        assertThat(distance(found.result())).isEqualTo("4");
        assertThat(distance(found.result().withChip(Chip.PERFECT))).isEqualTo("5");
    }

    @ParameterizedTest
    @MethodSource("hookline.fixtures.Designs#templatesOfChecks")
    void czGatesKeepTheDistanceAndHaveNoTwoHInARow(Template template) {
        for (NoiseModel model : List.of(NoiseModel.CIRCUIT, NoiseModel.SI1000)) {
            Channel channel = Compiled.require(
                    template.at(5).withChip(Chip.PERFECT.with(Chip.Gates.CZ)), Noise.DEFAULT.withModel(model));
            assertThat(Analysis.of(channel, Options.DEFAULT).ladder().values())
                    .map(Object::toString)
                    .containsExactly("5", "5", "5");
            Map<Integer, Gate> last = new HashMap<>();
            for (Instruction each : channel.circuit().unrolled().stream()
                    .filter(each -> each.gate().isQuantum())
                    .toList()) {
                assertThat(each.gate()).isIn(Gate.R, Gate.M, Gate.H, Gate.CZ, Gate.MPP);
                assertThat(Arrays.stream(each.qubits(0, each.targetCount()))
                                .filter(qubit -> last.put(qubit, each.gate()) == Gate.H && each.gate() == Gate.H))
                        .isEmpty();
            }
        }
    }

    @Test
    void si1000GivesAPublishedCircuitItsOwnNoiseBack() {
        Import file = Import.ofFile(Shared.file("corpus/tesseract-surface-cz-d3.stim"))
                .orElseThrow();
        Function<Import, Map<Set<Integer>, Double>> chances = text -> {
            Separation separation = Separation.of(Faults.of(text.load().program()));
            return ErrorModel.of(separation).mechanisms().stream()
                    .collect(Collectors.toMap(
                            each -> Set.copyOf(separation
                                    .edges()
                                    .effect(Bits.of(each.edges().toArray()))
                                    .detectors()
                                    .toList()),
                            ErrorModel.Mechanism::probability,
                            Double::sum));
        };
        Map<Set<Integer>, Double> own = chances.apply(file);
        assertThat(chances.apply(file.withNoise(Optional.of(Noise.DEFAULT.withModel(NoiseModel.SI1000)))))
                .hasSameSizeAs(own)
                .allSatisfy((detectors, chance) -> assertThat(chance).isCloseTo(own.get(detectors), within(1e-12)));
    }

    @Test
    void theKeptFileOfVersionTwoOpensWholeAndItsPartsHaveTheirOwnProbabilities() {
        Design kept = DesignFile.read(Path.of("src/test/resources/formats/version-2-chip.hookline"));
        assertThat(kept.settings().chip())
                .isEqualTo(new Chip(
                        Chip.Gates.CZ,
                        Set.of(new Point(2, 2)),
                        Set.of(new Site(9, 9)),
                        Set.of(new Coupler(new Site(8, 8), Corner.NW)),
                        Map.of(new Place(0, 0), 0.004, new Place(0.5, 0.5), 0.003),
                        Map.of(new Coupler(new Site(0, 1), Corner.SE), 0.02)));
        assertThat(kept.hasCycles()).isTrue();
        assertThat(distance(kept)).isEqualTo("4");
        Channel channel = channel(kept);
        assertThat(StimText.of(channel.circuit()))
                .contains(
                        "DEPOLARIZE2(0.02) " + channel.qubits().of(new Site(0, 1)) + " "
                                + channel.qubits().of(new Point(1, 2)) + "\n",
                        "M(0.015) " + channel.qubits().of(new Site(0, 0)) + "\n",
                        "DEPOLARIZE1(0.008) 0\n");
    }
}
