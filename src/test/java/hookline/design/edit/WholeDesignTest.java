package hookline.design.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.Deadline;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.ParityRole;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.parities.Parity;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import hookline.synthesis.composition.Joining;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WholeDesignTest {
    private static final List<Symmetry> MOVES =
            List.of(Symmetry.shift(3, -2), Symmetry.MIRROR_LEFT_RIGHT, Symmetry.MIRROR_UP_DOWN, Symmetry.CLOCKWISE);

    private static String distanceOf(Channel channel) {
        return Analysis.distanceOf(channel, Deadline.inSeconds(60)).toString();
    }

    @ParameterizedTest
    @EnumSource(names = {"CNOT", "HADAMARD", "S", "XZZX_MEMORY"})
    void aMoveKeepsTheActionAndTheDistance(Template template) {
        Design design = template.at(3);
        Channel before = Designs.channel(design);
        for (Symmetry move : MOVES) {
            Channel after = Designs.channel(WholeDesign.moved(design, move, false));
            assertThat(after.action())
                    .as("%s", move)
                    .hasToString(before.action().toString());
            assertThat(distanceOf(after)).isEqualTo(distanceOf(before));
        }
    }

    @Test
    void theChipStays() {
        Chip chip = Chip.square(new Box(0, 0, 9, 9)).withMoreDead(List.of(new Point(1, 1)), List.of(), List.of());
        Design moved = WholeDesign.move("Move", Symmetry.shift(3, 0))
                .change()
                .apply(Template.MEMORY.at(3).withChip(chip));
        assertThat(moved.settings().chip()).isEqualTo(chip);
        assertThat(moved.extent()).contains(new Box(3, 0, 5, 2));
        assertThat(distanceOf(Designs.channel(moved))).isEqualTo("3");
        assertThatThrownBy(() -> WholeDesign.moved(moved, Symmetry.shift(10_000, 0), false))
                .hasMessageContaining("limit");
    }

    @Test
    void anExchangeSeesTheActionThroughH() {
        Map.of(
                        Template.ZZ,
                        "XX measurement of 1 and 2",
                        Template.CNOT,
                        "CNOT from 2 to 1",
                        Template.HADAMARD,
                        "Hadamard",
                        Template.XZZX_MEMORY,
                        "identity")
                .forEach((template, action) -> {
                    Design exchanged = WholeDesign.exchange().change().apply(template.at(3));
                    assertThat(Designs.channel(exchanged).action()).hasToString(action);
                    assertThat(WholeDesign.exchange().change().apply(exchanged).stages())
                            .isEqualTo(template.at(3).stages());
                });
    }

    @Test
    void gatesAreExchangedToo() {
        Design memory = Template.MEMORY.at(3, 2);
        Stage.Rounds stage = memory.roundsAt(1).orElseThrow();
        Design asGates = memory.withStage(1, stage.withGates(List.of(stage.wholeRound(0))));
        Channel exchanged = Designs.channel(WholeDesign.exchange().change().apply(asGates));
        assertThat(exchanged.action()).hasToString("identity");
        assertThat(distanceOf(exchanged)).isEqualTo("3");
    }

    @Test
    void aParityKeepsItsChosenRole() {
        Design twice = Joining.inTime(Template.XX.at(3), Template.XX.at(3));
        Parity repeated = Designs.channel(twice).parities().get(0);
        Design chosen = twice.withStage(
                repeated.stageIndex(),
                twice.roundsAt(repeated.stageIndex())
                        .orElseThrow()
                        .withParities(Map.of(repeated.key(), ParityRole.CHECK)));
        for (Symmetry move : MOVES) {
            for (boolean exchanged : List.of(false, true)) {
                Channel image = Designs.channel(WholeDesign.moved(chosen, move, exchanged));
                assertThat(image.parities())
                        .singleElement()
                        .extracting(Parity::role)
                        .isEqualTo(ParityRole.CHECK);
                assertThat(image.warnings())
                        .hasSameSizeAs(Designs.channel(chosen).warnings());
            }
        }
    }
}
