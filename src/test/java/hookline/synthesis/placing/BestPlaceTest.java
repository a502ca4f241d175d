package hookline.synthesis.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.Deadline;
import hookline.base.lattice.Box;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.circuit.Noise;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.ErrorKind;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.fixtures.Designs;
import hookline.synthesis.orders.OrderSearch;
import hookline.synthesis.orders.Request;
import hookline.synthesis.orders.StyleSearch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BestPlaceTest {
    private static Ranking place(Design design) {
        return BestPlace.of(design, StyleSearch.Style.ANCILLAS, Request.within(600), OrderSearch.Listener.SILENT);
    }

    private static List<Positions.Kind> kindsOf(Design design, Box chip) {
        return new Positions(design.withChip(Chip.square(chip)), Deadline.inSeconds(600)).kinds();
    }

    /** Strong noise makes the rates quick to sample. */
    private static Design memoryOn(Chip chip) {
        Design memory = Template.MEMORY.at(3, 2);
        return memory.withSettings(memory.settings()
                .withNoise(Noise.DEFAULT.withProbability(0.005))
                .withChip(chip));
    }

    @Test
    void theDesignLeavesADeadQubitWhereverBothLie() {
        Design design =
                memoryOn(Chip.square(new Box(0, 0, 3, 2)).withMoreDead(List.of(new Point(0, 1)), List.of(), List.of()));
        Ranking found = place(design);
        Tried best = found.places().get(0);
        assertThat(best.position().box()).isEqualTo(new Box(1, 0, 3, 2));
        assertThat(best.fitted()).isTrue();
        assertThat(best.distance()).hasToString("3");
        assertThat(found.best().result()).isEqualTo(best.design());
        assertThat(best.design().settings().chip()).isEqualTo(design.settings().chip());
        assertThat(found.places()).anyMatch(each -> each.position().equals(Position.of(design)) && !each.fitted());

        Symmetry shift = Symmetry.shift(-7, 4);
        assertThat(place(shift.apply(design)).best().result()).isEqualTo(shift.apply(best.design()));
    }

    @Test
    void theDesignLeavesAPoorReadout() {
        Chip chip = Chip.square(new Box(0, 0, 5, 2))
                .withErrors(
                        Map.of(),
                        Map.of(),
                        Map.of(
                                new Place(0.5, 0.5),
                                Map.of(ErrorKind.READOUT, 0.4),
                                new Place(1.5, 1.5),
                                Map.of(ErrorKind.READOUT, 0.4),
                                new Place(1.5, 0.5),
                                Map.of(ErrorKind.READOUT, 0.4)));
        Ranking found = place(memoryOn(chip));
        assertThat(found.places().get(0).position().box().left()).isGreaterThanOrEqualTo(2);
    }

    @Test
    void anIntactChipHasOneKindForEachShape() {
        assertThat(kindsOf(Template.MEMORY.at(3), new Box(0, 0, 9, 9)))
                .hasSize(4)
                .allMatch(kind -> kind.alike() == 64);
        // No mirror image gives an even patch its other checkerboard.
        assertThat(kindsOf(Template.MEMORY.at(4), new Box(0, 0, 3, 3)))
                .hasSize(4)
                .filteredOn(kind -> kind.position().exchanged())
                .hasSize(2);
    }

    @Test
    void everyImageKeepsTheAction() {
        for (Template template : List.of(Template.ZZ, Template.CNOT)) {
            Design design = template.at(3);
            assertThat(kindsOf(design, new Box(0, 0, 6, 6)))
                    .hasSizeGreaterThan(3)
                    .allSatisfy(kind -> assertThat(
                                    Designs.channel(kind.position().place(design))
                                            .action())
                            .hasToString(Designs.channel(design).action().toString()));
        }
    }

    @Test
    void aRefusalGivesItsCause() {
        assertThatThrownBy(() -> place(memoryOn(Chip.PERFECT))).hasMessageContaining("no outline");
        assertThatThrownBy(() -> place(memoryOn(Chip.square(new Box(0, 0, 8, 1)))))
                .hasMessageContainingAll("needs 3 × 3", "9 × 2");
        assertThatThrownBy(() -> place(memoryOn(Chip.hexagonal(new Box(0, 0, 2, 2)))))
                .hasMessageContainingAll("none of the 4 positions", "no NE couplers");
    }
}
