package hookline.synthesis.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.InputException;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.Goal;
import hookline.design.LogicalQubit;
import hookline.design.ParityRole;
import hookline.design.Settings;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.design.blocks.Blueprint;
import hookline.design.logical.LogicalBasis;
import hookline.design.parities.Parity;
import hookline.engine.Options;
import hookline.fixtures.Designs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SharedSettingsTest {
    private static final Design INTACT = Template.MEMORY.at(5);
    private static final Design DAMAGED =
            INTACT.withChip(Chip.PERFECT.withDead(Set.of(new Point(2, 2)), Set.of(), Set.of()));

    /** Where a design goes beside a memory of distance 3. */
    private static final Symmetry BESIDE = Symmetry.shift(6, 0);

    @Test
    void aDeadQubitOfEitherDesignLowersTheDistance() {
        for (Design joined : List.of(
                Joining.inTime(INTACT, DAMAGED),
                Joining.inTime(DAMAGED, INTACT),
                Joining.sideBySide(INTACT, DAMAGED),
                Joining.sideBySide(DAMAGED, INTACT))) {
            assertThat(Designs.analyze(joined).distance().exact()).hasValue(4);
        }
    }

    @Test
    void theTheoremPutsEveryChannelOnTheSharedChipAndTriesBothTurns() {
        CompositionTheorem theorem =
                CompositionTheorem.of(List.of(INTACT, DAMAGED), OptionalInt.empty(), Options.DEFAULT);
        assertThat(theorem.distance()).isEqualTo(4);
        assertThat(theorem.conditions().get(0).finding()).startsWith("distance 4");
        assertThat(theorem.verdict()).contains("twice that many rounds");
        CompositionTheorem advised =
                CompositionTheorem.of(List.of(Template.MEMORY.at(5, 8), DAMAGED), OptionalInt.empty(), Options.DEFAULT);
        assertThat(advised.holds()).isTrue();
        assertThat(advised.conditions()).anyMatch(each -> each.subject().endsWith("a round later"));
    }

    @Test
    void gaugeChecksGoOnTakingTurnsBesideALongerDesign() {
        Design fitted = Cycles.folded(Designs.channel(DAMAGED).design());
        Design both = Joining.sideBySide(fitted, Template.MEMORY.at(5, 9));
        assertThat(both.input().gauge()).isNotEmpty().isEqualTo(fitted.input().gauge());
        assertThat(both.output().gauge()).isEqualTo(fitted.output().gauge());
        assertThat(Designs.channel(both).program().detectorCount())
                .isEqualTo(Designs.channel(Joining.sideBySide(DAMAGED, Template.MEMORY.at(5, 9)))
                        .program()
                        .detectorCount());
        assertThat(Designs.analyze(Joining.inTime(fitted, fitted)).distance().exact())
                .hasValue(4);
        Design withoutGauge = fitted.withParts(fitted.input().withGauge(List.of()), fitted.stages(), fitted.output());
        assertThatThrownBy(() -> Joining.inTime(fitted, withoutGauge)).hasMessageContaining("gauge check");
    }

    @Test
    void aChosenRoleStaysWithItsParity() {
        Design xx = Template.XX.at(3);
        Design twice = Joining.inTime(xx, xx);
        Parity repeated = Designs.channel(twice).parities().get(0);
        Design chosen = twice.withStage(
                repeated.stageIndex(),
                twice.roundsAt(repeated.stageIndex())
                        .orElseThrow()
                        .withParities(Map.of(repeated.key(), ParityRole.CHECK)));
        assertThat(repeated.role()).isEqualTo(ParityRole.OBSERVABLE);
        Design before = Designs.memory(xx.codeAt(2), 2);
        for (Design joined :
                List.of(Joining.inTime(before, chosen), Joining.sideBySide(Template.MEMORY.at(3, 2), chosen))) {
            assertThat(Designs.channel(joined).parities())
                    .extracting(Parity::role)
                    .containsExactly(ParityRole.CHECK);
        }
    }

    @Test
    void everySettingIsKeptOrNamedOrRefused() {
        Random random = new Random(11);
        int refused = 0;
        int trials = 300;
        for (int trial = 0; trial < trials; trial++) {
            Design first = randomMemory(random, "a");
            Design second = randomMemory(random, "b");
            boolean beside = random.nextBoolean();
            Design placed = beside ? BESIDE.apply(second) : second;
            Optional<String> conflict = conflict(first.settings(), placed.settings());
            Supplier<Design> join = () -> beside ? Joining.sideBySide(first, second) : Joining.inTime(first, second);
            if (conflict.isPresent()) {
                assertThatThrownBy(join::get).isInstanceOf(InputException.class).hasMessageContaining(conflict.get());
                refused++;
            } else {
                Design joined = join.get();
                String notes = String.join(" ", SharedSettings.changes(List.of(first, second), joined));
                assertKept(first, joined, notes);
                assertKept(placed, joined, notes);
            }
        }
        assertThat(refused).isBetween(trials / 10, trials * 2 / 3);
    }

    private static Optional<String> conflict(Settings first, Settings second) {
        if (!first.noise().equals(second.noise())) {
            return Optional.of("same noise");
        }
        if (first.chip().gates() != second.chip().gates()) {
            return Optional.of("same gates");
        }
        return Optional.of("error probabilities")
                .filter(text -> clash(first.chip().qubitErrors(), second.chip().qubitErrors())
                        || clash(first.chip().couplerErrors(), second.chip().couplerErrors()));
    }

    private static <K> boolean clash(Map<K, Double> first, Map<K, Double> second) {
        return first.entrySet().stream()
                .anyMatch(each ->
                        !second.getOrDefault(each.getKey(), each.getValue()).equals(each.getValue()));
    }

    private static void assertKept(Design part, Design joined, String notes) {
        Settings own = part.settings();
        Settings shared = joined.settings();
        assertThat(shared.noise()).isEqualTo(own.noise());
        assertThat(shared.chip().gates()).isEqualTo(own.chip().gates());
        assertThat(shared.chip()
                        .withMoreDead(
                                own.chip().deadQubits(),
                                own.chip().deadAncillas(),
                                own.chip().deadCouplers()))
                .isEqualTo(shared.chip());
        assertThat(shared.chip().qubitErrors()).containsAllEntriesOf(own.chip().qubitErrors());
        assertThat(shared.chip().couplerErrors())
                .containsAllEntriesOf(own.chip().couplerErrors());
        assertThat(joined.description()).contains(part.description());
        assertThat(joined.stages())
                .anySatisfy(stage -> assertThat(((Stage.Rounds) stage).locked())
                        .containsAll(part.roundsAt(1).orElseThrow().locked()));
        own.goal().distance().ifPresent(target -> {
            assertThat(shared.goal().distance().orElseThrow()).isLessThanOrEqualTo(target);
            assertThat(shared.goal().distance().orElseThrow() == target || notes.contains("target distance"))
                    .isTrue();
        });
        assertThat(notes).contains(own.goal().action()).contains(own.blueprint().isPresent() ? "block diagram" : "");
        for (int end : List.of(Design.INPUT, part.outputIndex())) {
            for (LogicalQubit qubit : part.drawnBasis(end)) {
                assertThat(joined.drawnBasis(end == Design.INPUT ? end : joined.outputIndex())
                                        .contains(qubit)
                                || notes.contains(qubit.label()))
                        .as(qubit.label())
                        .isTrue();
            }
        }
    }

    private static Design randomMemory(Random random, String name) {
        Design plain = Template.MEMORY.at(3, 2);
        Site site = new Site(random.nextInt(2), random.nextInt(2));
        Coupler coupler = new Coupler(site, Corner.NW);
        Chip chip = new Chip(
                random.nextInt(8) == 0 ? Chip.Gates.CZ : Chip.Gates.CX,
                random.nextBoolean() ? Set.of(site.corner(Corner.SE)) : Set.of(),
                random.nextBoolean() ? Set.of(site) : Set.of(),
                random.nextBoolean() ? Set.of(coupler) : Set.of(),
                random.nextBoolean() ? Map.of(Place.of(site), 0.01 * (1 + random.nextInt(2))) : Map.of(),
                random.nextBoolean() ? Map.of(coupler, 0.01 * (1 + random.nextInt(2))) : Map.of());
        Function<String, List<LogicalQubit>> basis = end -> random.nextBoolean()
                ? List.of(LogicalBasis.of(plain.input()).get(0).labelled(name + end))
                : List.of();
        return plain.describedAs(name, "About " + name)
                .withStage(1, plain.roundsAt(1).orElseThrow().locking(Set.of(site)))
                .withSettings(plain.settings()
                        .withChip(chip)
                        .withNoise(random.nextInt(8) == 0 ? Noise.DEFAULT.withProbability(0.002) : Noise.DEFAULT)
                        .withGoal(new Goal(
                                random.nextBoolean() ? OptionalInt.of(2 + random.nextInt(2)) : OptionalInt.empty(),
                                random.nextBoolean() ? "identity" : ""))
                        .withBlueprint(Optional.of(Blueprint.EMPTY).filter(each -> random.nextBoolean()))
                        .withBases(basis.apply("-in"), basis.apply("-out")));
    }
}
