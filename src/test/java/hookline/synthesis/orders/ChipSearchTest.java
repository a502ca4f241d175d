package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.lattice.Point;
import hookline.decoding.RateModel;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Template;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ChipSearchTest {

    private static Chip withDeadQubit(int x, int y) {
        return Chip.PERFECT.withDead(Set.of(new Point(x, y)), Set.of(), Set.of());
    }

    private static Proposal<Design> search(Design design, boolean inContext, boolean polish) {
        Request request = new Request(
                OptionalInt.empty(), OptionalInt.empty(), (stageIndex, site) -> true, inContext, polish, 600);
        return OrderSearch.find(design, new Job(request, step -> {}), offer -> {});
    }

    @Test
    void aResultWithDeadPartsIsProvedBetweenMemoryRounds() {
        Proposal<Design> found = search(Designs.swappedMemory(5).withChip(withDeadQubit(2, 2)), true, false);
        assertThat(found.meetsTarget()).isTrue();
        assertThat(found.message()).endsWith("Between memory rounds the distance is at least 4.");
        assertThat(Designs.analyze(Memories.around(found.result())).distance().exact())
                .hasValue(4);
    }

    @Test
    void polishingLowersThePathSumAroundADeadQubit() {
        Design start = Designs.with(Orders.RISING, Template.MEMORY.at(4, 3)).withChip(withDeadQubit(0, 0));
        Proposal<Design> first = search(start, false, false);
        Proposal<Design> polished = search(start, false, true);
        assertThat(polished.meetsTarget()).isTrue();
        assertThat(polished.result().settings().chip())
                .isEqualTo(start.settings().chip());
        assertThat(pathSum(polished.result())).isLessThan(pathSum(first.result()));
    }

    private static double pathSum(Design design) {
        Analysis analysis = Designs.analyze(design);
        return new RateModel(analysis.circuit(), analysis.separation())
                .pathSum()
                .orElseThrow();
    }
}
