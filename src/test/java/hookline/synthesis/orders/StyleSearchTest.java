package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.Fit;
import hookline.design.Template;
import hookline.fixtures.Designs;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class StyleSearchTest {
    private static Proposal<Design> fitted(Design design, StyleSearch.Style style) {
        return StyleSearch.run(design, style, Request.within(60), OrderSearch.Listener.SILENT);
    }

    private static boolean isInMidCycle(Proposal<Design> proposal) {
        return proposal.result().settings().fit().orElse(null) instanceof Fit.MidCycle;
    }

    @Test
    void aHexagonalChipGetsMidCycleRoundsAndKeepsItsDrawing() {
        Design design = Template.MEMORY.at(3).withChip(Chip.hexagonal(new Box(0, 0, 2, 2)));
        Proposal<Design> found = fitted(design, StyleSearch.Style.AUTO);
        assertThat(found.meetsTarget()).isTrue();
        assertThat(found.message()).startsWith("Distance 3 in mid-cycle rounds");
        assertThat(found.result().withFit(Optional.empty())).isEqualTo(design);
    }

    @Test
    void theStyleThatIsKeptIsNamedAndEitherCanBeForced() {
        Design design = Template.MEMORY
                .at(3, 6)
                .withChip(
                        Chip.PERFECT.withMoreDead(Set.of(), Set.of(), Set.of(new Coupler(new Site(0, 0), Corner.SE))));
        Proposal<Design> better = fitted(design, StyleSearch.Style.AUTO);
        Proposal<Design> ancillas = fitted(better.result(), StyleSearch.Style.ANCILLAS);
        assertThat(isInMidCycle(better)).isTrue();
        assertThat(isInMidCycle(ancillas)).isFalse();
        assertThat(better.message())
                .contains(
                        "Distance 3 in mid-cycle rounds",
                        "Rounds with ancillas reach "
                                + Designs.analyze(ancillas.result()).distance());
    }
}
