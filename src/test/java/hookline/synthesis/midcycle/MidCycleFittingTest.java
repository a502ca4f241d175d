package hookline.synthesis.midcycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.Deadline;
import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Instruction;
import hookline.circuit.Noise;
import hookline.circuit.NoiseModel;
import hookline.circuit.stim.StimText;
import hookline.design.Chip;
import hookline.design.Code;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Patch;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.compiler.Compiled;
import hookline.design.edit.StageEdits;
import hookline.design.file.DesignFile;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.engine.detectors.Audit;
import hookline.engine.detectors.Breakage;
import hookline.fixtures.Designs;
import hookline.fixtures.Surgery;
import hookline.synthesis.composition.CompositionTheorem;
import hookline.synthesis.composition.Joining;
import hookline.synthesis.composition.TimeLocality;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MidCycleFittingTest {
    /** No ancilla has a coupler to the north east. */
    static Chip hexagonal(Box box) {
        return Chip.PERFECT.withDead(
                Set.of(),
                Set.of(),
                box.grown(1).points().stream()
                        .map(at -> new Coupler(new Site(at.x(), at.y()), Corner.NE))
                        .collect(Collectors.toSet()));
    }

    private static MidCycleFitting.Fitted first(Design design) {
        return MidCycleFitting.first(design, Deadline.inSeconds(60));
    }

    /** The parities are deterministic and complete, the action is the drawn one, and only parts that work are used. */
    private static void assertSound(Design fitted) {
        Channel channel = Designs.channel(fitted);
        Chip chip = fitted.settings().chip();
        assertThat(Breakage.of(channel.program())).isEmpty();
        assertThat(Audit.countMissing(channel.annotated(), Deadline.inSeconds(60)))
                .hasValue(0);
        assertThat(channel.flows().toString())
                .isEqualTo(Designs.channel(fitted.withChip(Chip.PERFECT).withFit(Optional.empty()))
                        .flows()
                        .toString());
        for (Instruction instruction : channel.program().instructions()) {
            List<Place> places = Arrays.stream(instruction.qubits())
                    .mapToObj(channel.annotated().layout()::qubitPlace)
                    .toList();
            assertThat(places).allMatch(at -> at.isPoint() ? chip.works(at.point()) : chip.works(at.site()));
            for (int i = 0; instruction.entangles() && i < places.size(); i += 2) {
                List<Place> pair = places.subList(i, i + 2);
                Site site = pair.stream()
                        .filter(Place::isSite)
                        .findFirst()
                        .orElseThrow()
                        .site();
                assertThat(Corner.ALL)
                        .anyMatch(corner ->
                                pair.contains(Place.of(site.corner(corner))) && chip.works(new Coupler(site, corner)));
            }
        }
        assertThat(DesignFile.parse(DesignFile.text(fitted))).isEqualTo(fitted);
    }

    @Test
    void mergesRunOnAHexagonalChipAtFullDistance() {
        for (Template template : List.of(Template.MEMORY, Template.ZZ, Template.XX, Template.CNOT)) {
            Design design = template.at(3);
            MidCycleFitting.Fitted fitted =
                    first(design.withChip(hexagonal(design.extent().orElseThrow())));
            assertSound(fitted.design());
            assertThat(fitted.betweenMemories().exact()).as("%s", template).hasValue(3);
        }
    }

    @Test
    void experimentsArePreparedAndReadOutOnAnyKindOfPatch() {
        for (Basis basis : Basis.values()) {
            for (Basis ends : Basis.values()) {
                Code patch = new Patch(new Box(1, -2, 5, 2), ends, Checkerboard.EVEN_Z).code();
                Design design = Surgery.experiment(basis, List.of(new Stage.Rounds("Memory", 6, patch)));
                Design fitted = first(
                                design.withChip(Chip.PERFECT.withMoreDead(Set.of(new Point(3, 0)), Set.of(), Set.of())))
                        .design();
                assertSound(fitted);
                assertThat(Designs.channel(fitted).observableNames()).containsExactly(basis + " memory of patch 1");
                assertThat(Designs.channel(fitted).superstabilizers()).isEqualTo(2);
                assertThat(Designs.analyze(fitted).distance().exact()).hasValue(4);
            }
        }
    }

    @Test
    void theQuickScoreFindsTheDistanceThatTheEngineProves() {
        for (int seed = 0; seed < 6; seed++) {
            Design design = Template.MEMORY.at(5, 12);
            Chip chip = Designs.damagedChip(design.codeAt(1), 0.03, new Random(seed * 7919L));
            Patch patch = Patch.of(design.input()).orElseThrow();
            PlanSearch search = new PlanSearch(patch, chip, Noise.DEFAULT_PROBABILITY);
            PlanSearch.Found start = search.starts(8, Deadline.inSeconds(60)).get(0);
            Folding plan = start.plan();
            Random random = new Random(seed);
            WalkSum scores = new WalkSum(plan.trees, plan.period, chip, Noise.DEFAULT_PROBABILITY);
            for (int move = 0; move < 100; move++) {
                if (!plan.move(random) || scores.of(plan).shorter() == 0) {
                    plan.undo();
                }
            }
            Design fitted =
                    design.withChip(chip).withFit(Optional.of(new Fit.MidCycle(Map.of(patch.box(), plan.rounds()))));
            assertSound(fitted);
            assertThat(Analysis.distanceOf(Designs.channel(fitted), Deadline.inSeconds(60))
                            .exact())
                    .as("seed %d", seed)
                    .hasValue(scores.of(plan).shorter());
        }
    }

    @Test
    void aDeadSideCostsOneUnitOfDistance() {
        for (Box side : List.of(new Box(3, 0, 3, 3), new Box(0, 0, 3, 0))) {
            MidCycleFitting.Fitted fitted =
                    first(Template.MEMORY.at(4).withChip(Chip.PERFECT.withMoreDead(side.points(), Set.of(), Set.of())));
            assertSound(fitted.design());
            assertThat(fitted.distance().exact()).hasValue(3);
        }
    }

    @Test
    void mergesGoAroundDeadParts() {
        Design design = Template.ZZ.at(5);
        MidCycleFitting.Fitted fitted = first(design.withChip(Chip.PERFECT.withMoreDead(
                Set.of(new Point(5, 2)), Set.of(), Set.of(new Coupler(new Site(8, 1), Corner.NW)))));
        assertSound(fitted.design());
        assertThat(fitted.betweenMemories().exact()).hasValue(4);
    }

    @Test
    void theFitLastsThroughOtherRoundsAndGatesButNotThroughOtherDeadParts() {
        Design design = Template.MEMORY.at(3);
        Design fitted =
                first(design.withChip(hexagonal(design.extent().orElseThrow()))).design();
        assertThat(fitted.stages()).isEqualTo(design.stages());
        Noise slowReset = new Noise(NoiseModel.CIRCUIT, 0.001, Map.of(Noise.Place.RESET, 0.02), Noise.ALL_PAULIS);
        assertThat(StimText.of(Compiled.require(fitted, slowReset).circuit()))
                .containsPattern("(?m)^R .*\\nDEPOLARIZE1\\(0.02\\)");
        assertSound(StageEdits.setRounds(1, 7).change().apply(fitted));
        Design inCz = fitted.withChip(fitted.settings().chip().with(Chip.Gates.CZ));
        assertThat(Analysis.distanceOf(
                                Compiled.require(inCz, Noise.DEFAULT.withModel(NoiseModel.SI1000)),
                                Deadline.inSeconds(60))
                        .exact())
                .hasValue(3);
        assertThat(fitted.withChip(Chip.PERFECT)).isEqualTo(design);
        Design turned = Symmetry.CLOCKWISE.apply(fitted);
        assertSound(turned);
        assertThat(Designs.analyze(turned).countInWords())
                .isEqualTo(Designs.analyze(fitted).countInWords());
        Design twice = Joining.inTime(fitted, fitted);
        assertSound(twice);
        assertThat(TimeLocality.of(Designs.channel(twice)).holds()).isTrue();
        assertThat(CompositionTheorem.of(List.of(fitted), OptionalInt.empty(), Options.DEFAULT)
                        .verdict())
                .contains("not checked");
    }

    @Test
    void whatCannotBeDoneIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> first(Template.HADAMARD.at(3)))
                .hasMessageContainingAll("Expand", "no rectangle", "(0, 0)");
        Chip cut = Chip.PERFECT.withMoreDead(new Box(0, 0, 2, 2).points(), Set.of(), Set.of());
        assertThatThrownBy(() -> first(Template.MEMORY.at(3).withChip(cut))).hasMessageContaining("patch at (0, 0)");
    }
}
