package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.lattice.Point;
import hookline.decoding.RateModel;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.engine.Analysis;
import hookline.fixtures.Designs;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ChipSearchTest {
    private static final Chip CZ = Chip.PERFECT.with(Chip.Gates.CZ);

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
    void polishingLowersThePathSumOnTheChip() {
        Design start = Designs.rotation(3, 3).withChip(CZ);
        Design polished = search(start, true, true).result();
        assertThat(polished.settings().chip()).isEqualTo(CZ);
        assertThat(Designs.analyze(polished).distance().exact()).hasValue(3);
        assertThat(pathSum(polished))
                .isLessThan(pathSum(search(start, true, false).result()));
    }

    private static double pathSum(Design design) {
        Analysis analysis = Designs.analyze(design);
        return new RateModel(analysis.circuit(), analysis.separation())
                .pathSum()
                .orElseThrow();
    }
}
