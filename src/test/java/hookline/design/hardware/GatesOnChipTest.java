package hookline.design.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.annotated.Noisiness;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.Problem;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.OpenedRounds;
import hookline.fixtures.Designs;
import hookline.fixtures.GateDesigns;
import hookline.fixtures.Tableau;
import hookline.synthesis.composition.Joining;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GatesOnChipTest {
    private static final Design MEMORY = Template.MEMORY.at(3);
    private static final Design WITH_Y = GateDesigns.withYRound(MEMORY);
    private static final Chip CZ = Chip.PERFECT.with(Chip.Gates.CZ);

    private static Problem refusal(Design design) {
        return ((Compiled.Invalid) Channel.compile(design, Noise.DEFAULT))
                .problems()
                .get(0);
    }

    private static Chip dead(Point qubit) {
        return Chip.PERFECT.withDead(Set.of(qubit), Set.of(), Set.of());
    }

    private static Design withExtra(PlacedGate gate) {
        return MEMORY.withStage(
                1, MEMORY.roundsAt(1).orElseThrow().withGates(List.of(new GateRound(List.of(List.of(gate))))));
    }

    @Test
    void gatesOnDeadPartsAreRefusedWithTheirPlace() {
        Site site = new Site(0, 0);
        for (Chip chip : List.of(
                dead(new Point(0, 0)),
                Chip.PERFECT.withDead(Set.of(), Set.of(site), Set.of()),
                Chip.PERFECT.withDead(Set.of(), Set.of(), Set.of(new Coupler(site, Corner.NW))))) {
            Problem problem = refusal(WITH_Y.withChip(chip));
            assertThat(problem.message()).startsWith("Gates use a dead part");
            assertThat(problem.stageIndex()).isEqualTo(2);
            assertThat(problem.qubits()).contains(new Point(0, 0));
            assertThat(problem.sites()).contains(site);
        }
    }

    @Test
    void gatesThatTheChipLacksAreRefused() {
        Design far = withExtra(new PlacedGate(Gate.ISWAP, new Place(7, 0), new Place(8, 0)));
        assertThat(Channel.compile(far, Noise.DEFAULT)).isInstanceOf(Channel.class);
        assertThat(refusal(far.withChip(dead(new Point(20, 20)))).message())
                .contains("no coupler", "ISWAP (7, 0) (8, 0)");
        assertThat(refusal(far.withChip(CZ)).message()).contains("one CZ", "ISWAP (7, 0) (8, 0)");
    }

    @Test
    void aNeighbourOfGatesIsFittedAsUsual() {
        Design damaged = Template.MEMORY.at(5).withChip(dead(new Point(2, 2)));
        Design beside = Joining.sideBySide(damaged, OpenedRounds.all(Template.MEMORY.at(5)));
        assertThat(Designs.channel(beside).superstabilizers())
                .isEqualTo(Designs.channel(damaged).superstabilizers());
        assertThat(Designs.analyze(beside).distance().exact()).hasValue(4);
    }

    @Test
    void theWayAroundADeadPartMayNotBorrowFromGates() {
        Design memory = Template.MEMORY.at(5);
        GateRound one = GateRound.measuring(
                memory.codeAt(1).without(check -> !check.site().equals(new Site(2, 2))));
        Design design = memory.withStage(1, memory.roundsAt(1).orElseThrow().withGates(List.of(one)));
        Chip chip = Chip.PERFECT.withDead(Set.of(), Set.of(new Site(1, 2), new Site(2, 1)), Set.of());
        assertThat(refusal(design.withChip(chip)).message()).contains("way around the dead parts");
    }

    @Test
    void openingARoundOpensWhatRuns() {
        Design damaged = Template.MEMORY.at(5).withChip(dead(new Point(2, 2)));
        for (Design opened : List.of(OpenedRounds.all(damaged), OpenedRounds.round(damaged, 1, 1))) {
            assertThat(opened.hasGates()).isTrue();
            assertThat(quantum(opened)).isEqualTo(quantum(damaged));
            assertThat(Designs.channel(opened).program().detectorCount())
                    .isEqualTo(Designs.channel(damaged).program().detectorCount());
            assertThat(Designs.analyze(opened).distance().exact()).hasValue(4);
        }
    }

    private static List<String> quantum(Design design) {
        return Designs.channel(design).program().instructions().stream()
                .filter(each -> each.gate().isQuantum())
                .map(Instruction::toString)
                .toList();
    }

    @Test
    void aCouplersOwnErrorAppliesToItsGate() {
        Chip chip = new Chip(
                Chip.Gates.CX,
                Set.of(),
                Set.of(),
                Set.of(),
                Map.of(),
                Map.of(new Coupler(new Site(0, 0), Corner.NW), 0.02));
        List<Instruction> all = Designs.channel(WITH_Y.withChip(chip)).program().instructions();
        assertThat(IntStream.range(1, all.size())
                        .filter(i -> all.get(i - 1).gate() == Gate.CY
                                && all.get(i).toString().contains("(0.02)")))
                .hasSize(1);
    }

    @Test
    void czGatesKeepTheDistanceAndEverySign() {
        Design compiled = WITH_Y.withChip(CZ);
        assertThat(Designs.analyze(compiled).distance().exact()).hasValue(3);
        assertThat(recordOf(compiled)).isEqualTo(recordOf(WITH_Y));
        assertThat(Compiled.require(compiled, Noise.DEFAULT.withModel(NoiseModel.SI1000))
                        .annotated()
                        .noisiness())
                .isInstanceOfSatisfying(
                        Noisiness.Added.class,
                        added -> assertThat(added.notes())
                                .singleElement()
                                .asString()
                                .contains("stay noiseless"));
    }

    @Test
    void aYMeasurementCompilesToCzGates() {
        Design design = GateDesigns.yMeasurement(3);
        assertThat(recordOf(design.withChip(CZ))).isEqualTo(recordOf(design));
        assertThat(Designs.analyze(design.withChip(CZ)).distance().exact()).hasValue(3);
        assertThat(Channel.compile(design.withChip(dead(new Point(9, 9))), Noise.DEFAULT))
                .isInstanceOf(Channel.class);
    }

    @Test
    void dataRestsAlsoWhereItsFirstGateIsMergedAway() {
        ToLongFunction<Design> rests = design ->
                Compiled.require(design, Noise.DEFAULT.withModel(NoiseModel.PHENOMENOLOGICAL))
                        .program()
                        .instructions()
                        .stream()
                        .filter(each -> each.gate().isNoise())
                        .mapToLong(Instruction::targetCount)
                        .sum();
        assertThat(rests.applyAsLong(WITH_Y.withChip(CZ))).isEqualTo(rests.applyAsLong(WITH_Y));
    }

    private static List<Boolean> recordOf(Design design) {
        Tableau tableau = new Tableau(24, new Random(3));
        Designs.channel(design).program().instructions().forEach(tableau::run);
        return tableau.record;
    }
}
