package hookline.synthesis.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.InputException;
import hookline.base.lattice.Box;
import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.design.edit.StageEdits;
import hookline.engine.Analysis;
import hookline.engine.Options;
import hookline.fixtures.Designs;
import hookline.fixtures.RandomDeformations;
import hookline.fixtures.RandomDesigns;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompositionTest {
    private static final Design XX = Template.XX.at(3);
    private static final Design PAIR = Designs.memory(XX.codeAt(2), 3).describedAs("pair", "");

    @Test
    void codesThatDifferNameTheFirstCheck() {
        assertThatThrownBy(() -> Joining.inTime(Template.MEMORY.at(3), Template.MEMORY.at(5)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "first check that differs is at (3.5, -0.5), where the output has none and the input has Z on (3, 0), (4, 0)");
    }

    @Test
    void designsSideBySideKeepTheirActionsAndNumbers() {
        Design both = Joining.sideBySide(XX, Template.HADAMARD.at(3));
        Analysis analysis = Designs.analyze(both);
        assertThat(Designs.channel(both).action().name()).hasValue("XX measurement of 1 and 2, Hadamard on 3");
        assertThat(analysis.distance().exact()).hasValue(3);
    }

    @Test
    void aMoveCanFollowAMoveOnceItIsAligned() {
        Design move = Template.MOVE.at(3);
        assertThat(Designs.analyze(Joining.inTime(move, Joining.aligned(move, move)))
                        .distance()
                        .exact())
                .hasValue(3);
    }

    @Test
    void timeLocalityCountsRoundsAndNeedsTheInputSyndrome() {
        Design memory = Template.MEMORY.at(3, 6);
        assertThat(TimeLocality.of(Designs.channel(memory)).parts()).isEqualTo(6);
        assertThat(TimeLocality.of(Designs.channel(Template.HADAMARD.at(3))).parts())
                .isEqualTo(7);
        Code lacking = memory.codeAt(1).without(check -> check.site().equals(new Site(0, 0)));
        Design skipping = StageEdits.insert(StageEdits.split(memory, 1, 3), 1, new Stage.Rounds("Skip", 2, lacking));
        assertThat(TimeLocality.of(Designs.channel(skipping)).parts()).isEqualTo(6);
        assertThat(TimeLocality.of(Designs.channel(memory.withStages(List.of(new Stage.Rounds("Never", 2, lacking)))))
                        .holds())
                .isFalse();
    }

    @Test
    void theTheoremNamesWhatFails() {
        assertThat(CompositionTheorem.of(List.of(XX, PAIR), OptionalInt.empty(), Options.DEFAULT)
                        .verdict())
                .contains("Every sequence", "at least 3");
        assertThat(CompositionTheorem.of(List.of(Template.MEMORY.at(3, 2)), OptionalInt.empty(), Options.DEFAULT)
                        .verdict())
                .contains("no channel is time-local with 3 parts");
        Design oneBadRound =
                Designs.with(Orders.SWAPPED, Template.MEMORY.at(5, 1)).describedAs("bad", "");
        assertThat(CompositionTheorem.of(
                                List.of(oneBadRound, Template.MEMORY.at(5)), OptionalInt.of(5), Options.DEFAULT)
                        .verdict())
                .contains("does not give distance 5", "bad");
    }

    /** Channels on one code: random deformations that return to it, and memories with random schedules. */
    @Test
    void theBoundNeverExceedsTheDistanceOfASequence() {
        Random random = new Random(5);
        Code code = Patches.standard(new Box(0, 0, 2, 2), Orders.STANDARD);
        Map<Integer, Integer> proved = new TreeMap<>();
        for (int trial = 0; trial < 60; trial++) {
            Design memory = Designs.memory(random.nextBoolean() ? code : RandomDesigns.lineSchedule(random, code), 3);
            Design other = Stream.generate(() -> StageEdits.insert(
                            RandomDeformations.from(random, code, random.nextInt(3)),
                            9,
                            new Stage.Rounds("Back", 1 + random.nextInt(3), RandomDesigns.lineSchedule(random, code))))
                    .filter(RandomDeformations::isValid)
                    .findFirst()
                    .orElseThrow();
            CompositionTheorem theorem =
                    CompositionTheorem.of(List.of(memory, other), OptionalInt.empty(), Options.DEFAULT);
            if (theorem.holds()) {
                proved.merge(theorem.distance(), 1, Integer::sum);
                Design sequence = Stream.of(other, memory, other, memory, memory, other)
                        .reduce(Joining::inTime)
                        .orElseThrow();
                assertThat(Designs.analyze(sequence).distance().lower()).isGreaterThanOrEqualTo(theorem.distance());
            }
        }
        assertThat(proved).containsKeys(1, 2, 3);
    }
}
