package hookline.figure;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Deadline;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Place;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Chip;
import hookline.design.Coupler;
import hookline.design.Design;
import hookline.design.ErrorKind;
import hookline.design.Template;
import hookline.design.midcycle.Fold;
import hookline.design.midcycle.MidCycleRounds;
import hookline.design.midcycle.PatchPlan;
import hookline.figure.Recording.Mark;
import hookline.figure.Recording.Pixel;
import hookline.figure.Recording.Shape;
import hookline.synthesis.midcycle.MidCycleFitting;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the pictures show of a chip, and of mid-cycle rounds. */
class ChipPicturesTest {
    private static final Design MEMORY = Template.MEMORY.at(3, 4);

    private static Recording slice(Design design, int round) {
        Picture.Subject subject =
                Picture.Subject.of(Optional.of(design), Optional.empty()).at(Slice.ofRound(design, round));
        return Recording.onLattice(drawing -> new RoundFigure(subject, drawing).drawGround());
    }

    @Test
    void aMidCycleRoundShowsItsTreesAndSuperstabilizersAndNoOrders() {
        Chip chip = Chip.PERFECT.withMoreDead(Set.of(new Point(2, 2)), Set.of(), Set.of());
        Design fitted = MidCycleFitting.first(Template.MEMORY.at(5, 4).withChip(chip), Deadline.inSeconds(60))
                .design();
        PatchPlan plan = MidCycleRounds.of(fitted).orElseThrow().plansAt(1).get(0);
        for (int round = 1; round <= 4; round++) {
            Recording drawn = slice(fitted, round);
            Fold fold = plan.foldOf(round);
            fold.roots()
                    .forEach((root, basis) ->
                            assertThat(drawn.placesOf(basis.name())).contains(Pixel.at(root.x(), root.y())));
            // A tree on n qubits has n - 1 CNOTs.
            int branches = fold.roots().keySet().stream()
                    .mapToInt(root -> fold.pieceAt(root).qubits().size() - 1)
                    .sum();
            assertThat(drawn.texts().stream().filter(text -> text.matches("\\d")))
                    .hasSize(branches)
                    .containsOnly("1", "2");
            assertThat(drawn.all(Shape.OUTLINE, Palette.LIGHT.accent()))
                    .singleElement()
                    .satisfies(outline -> assertThat(outline.points()).hasSize(6))
                    .extracting(Mark::middle)
                    .isEqualTo(Pixel.at(2, 2));
        }
        Picture.Subject subject = Picture.Subject.of(Optional.of(fitted), Optional.empty());
        assertThat(Picture.of(Picture.View.SLICE, subject).svg()).contains("X superstabilizer", "Z superstabilizer");
        assertThat(Recording.of(Picture.of(Picture.View.STAGES, subject).content())
                        .texts())
                .doesNotContain("3", "4");
    }

    @Test
    void aWorsePartIsDarkerAndLargerAndTheLegendHasTheRange() {
        Chip chip = Chip.square(new Box(0, 0, 3, 3))
                .withErrors(
                        Map.of(new Place(0, 0), 0.001),
                        Map.of(new Coupler(new Site(0, 0), Corner.SE), 0.02),
                        Map.of(new Place(1.5, 0.5), Map.of(ErrorKind.READOUT, 0.03, ErrorKind.RESET, 0.002)));
        List<Mark> discs = slice(MEMORY.withChip(chip), 1).all(Shape.DISC, Palette.LIGHT.replaced());
        assertThat(discs).extracting(Mark::at).containsExactly(Pixel.at(0, 0), Pixel.at(1.5, 0.5));
        assertThat(discs.get(1).radius()).isGreaterThan(discs.get(0).radius());
        assertThat(discs.get(1).colour() >>> 24).isGreaterThan(discs.get(0).colour() >>> 24);
        assertThat(Picture.of(
                                Picture.View.SLICE,
                                Picture.Subject.of(Optional.of(MEMORY.withChip(chip)), Optional.empty()))
                        .svg())
                .contains("qubit 0.001", "qubit 0.03", "coupler 0.02");

        assertThat(ChipPart.near(1.45, 0.55).describe(chip))
                .containsExactly("Ancilla (1.5, 0.5)", "readout 0.03", "reset 0.002", "otherwise the general p");
        assertThat(ChipPart.near(0.75, 0.75).describe(chip)).containsExactly("Coupler 0, 0, SE", "p = 0.02");
        assertThat(ChipPart.near(7, 7).describe(chip)).isEmpty();
    }

    @Test
    void qubitsBeyondTheOutlineAreCrossedOut() {
        Recording drawn = slice(MEMORY.withChip(Chip.square(new Box(0, 0, 1, 2))), 1);
        assertThat(drawn.all(Shape.DISC, Palette.LIGHT.brazen()))
                .extracting(Mark::at)
                .containsExactlyInAnyOrder(Pixel.at(2, 0), Pixel.at(2, 1), Pixel.at(2, 2));
    }
}
