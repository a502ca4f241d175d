package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Orders;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.design.edit.OpenedRounds;
import hookline.fixtures.Designs;
import hookline.fixtures.GateDesigns;
import hookline.synthesis.composition.Joining;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchBesideGatesTest {
    private static final Design SWAPPED = Designs.swappedMemory(3);

    private static Proposal<Design> search(Design design) {
        return OrderSearch.run(design, Request.within(60), false, OrderSearch.Listener.SILENT);
    }

    private static List<List<GateRound>> gates(Design design) {
        return design.roundStages().map(Stage.Rounds::gates).toList();
    }

    @Test
    void ordinaryChecksAreRepairedAndGatesStay() {
        Design inSeries = GateDesigns.withYRound(SWAPPED);
        for (Design design : List.of(
                inSeries,
                inSeries.withChip(Chip.PERFECT.with(Chip.Gates.CZ)),
                Joining.sideBySide(SWAPPED, OpenedRounds.all(Template.MEMORY.at(3))))) {
            assertThat(Designs.analyze(design).distance().exact()).hasValue(2);
            Proposal<Design> found = search(design);
            assertThat(found.meetsTarget()).isTrue();
            assertThat(Designs.analyze(found.result()).distance().exact()).hasValue(3);
            assertThat(gates(found.result())).isEqualTo(gates(design));
        }
    }

    @Test
    void theRoundsBeforeAYMeasurementAreRepaired() {
        Design design = Designs.reordered(GateDesigns.yMeasurement(3), 1, site -> true, Orders.SWAPPED);
        assertThat(Designs.analyze(design).distance().exact()).hasValue(2);
        assertThat(search(design).meetsTarget()).isTrue();
    }

    @Test
    void hooksInGatesAreLeftAndSaidToBe() {
        Design opened = OpenedRounds.all(SWAPPED);
        Proposal<Design> found = search(opened);
        assertThat(found.result()).isEqualTo(opened);
        assertThat(found.meetsTarget()).isFalse();
        assertThat(found.assessment().message()).contains("were not searched").doesNotContain("No graph-like");
        assertThat(LocalFixes.safeOrder(opened, 1, new Site(0, 0)).assessment().message())
                .contains("by hand");
        assertThatThrownBy(() -> search(GateDesigns.stating())).hasMessageContaining("no checks");
    }
}
