package hookline.synthesis.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Template;
import hookline.design.edit.OpenedRounds;
import hookline.engine.Options;
import hookline.fixtures.Designs;
import hookline.fixtures.GateDesigns;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class JoinedGatesTest {
    private static final Design WITH_Y = GateDesigns.withYRound(Template.MEMORY.at(3));

    private static long gates(Design design) {
        return Cycles.unfolded(design)
                .roundStages()
                .flatMap(stage -> stage.gates().stream())
                .flatMap(GateRound::gates)
                .count();
    }

    @Test
    void gatesStayInSeriesAndSideBySide() {
        Design opened = OpenedRounds.all(Template.MEMORY.at(3, 5));
        for (Design joined : List.of(
                Joining.inTime(WITH_Y, opened),
                Joining.sideBySide(WITH_Y, opened),
                Joining.sideBySide(opened, WITH_Y))) {
            assertThat(gates(joined)).isEqualTo(gates(WITH_Y) + gates(opened));
            assertThat(Designs.channel(joined).action().name()).contains("identity");
            assertThat(Designs.analyze(joined).distance().exact()).hasValue(3);
        }
    }

    @Test
    void statedObservablesStayApart() {
        Design one = GateDesigns.stating();
        for (Design joined : List.of(Joining.inTime(one, one), Joining.sideBySide(one, one))) {
            assertThat(Designs.channel(joined).program().observableCount()).isEqualTo(2);
            assertThat(Designs.channel(joined).program().detectorCount()).isEqualTo(4);
            assertThat(Designs.channel(joined).warnings()).isEmpty();
        }
        assertThatThrownBy(() -> Joining.sideBySide(WITH_Y, one)).hasMessageContaining("states its own");
    }

    @Test
    void aQubitThatWasUsedIsNoLongerFresh() {
        Design one = GateDesigns.stating();
        assertThatThrownBy(() -> Joining.inTime(one, one.withStages(one.stages().subList(1, 2))))
                .hasMessageContaining("qubit (0, 0) starting in |0>");
    }

    @Test
    void theTheoremSeesOpenedRoundsAsItSeesChecks() {
        Function<Design, CompositionTheorem> theorem =
                design -> CompositionTheorem.of(List.of(design), OptionalInt.empty(), Options.DEFAULT);
        assertThat(theorem.apply(OpenedRounds.all(Template.MEMORY.at(3))))
                .isEqualTo(theorem.apply(Template.MEMORY.at(3)));
        assertThat(theorem.apply(WITH_Y).holds()).isTrue();
    }
}
