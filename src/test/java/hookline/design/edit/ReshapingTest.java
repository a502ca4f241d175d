package hookline.design.edit;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Corner;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Template;
import hookline.design.Validation;
import hookline.design.logical.LogicalBasis;
import hookline.fixtures.Designs;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReshapingTest {
    private static final Code PATCH = Template.MEMORY.at(5).codeAt(1);

    @Test
    void aDraggedRectangleIsAStandardPatch() {
        for (Box box : List.of(new Box(0, 0, 4, 4), new Box(1, 0, 4, 5), new Box(-3, 2, -2, 3), new Box(0, 0, 5, 0))) {
            assertThat(Reshaping.fill(Code.EMPTY, box)).isEqualTo(Patches.standard(box, Orders.STANDARD));
        }
    }

    @Test
    void mergingAndSplittingGiveTheXxMeasurement() {
        Design xx = Template.XX.at(5);
        Box seam = new Box(0, 5, 4, 5);
        Design design = StageEdits.insertRounds(Designs.memory(xx.codeAt(2), 5), 1);
        design = StageEdits.changeCode(design, 1, false, code -> Reshaping.fill(code, seam));
        assertThat(design.roundsAt(1).orElseThrow().named("Merge"))
                .isEqualTo(xx.stages().get(0));
        assertThat(design.roundsAt(2).orElseThrow().named("Split").withRounds(1))
                .isEqualTo(xx.stages().get(1));
        assertThat(Reshaping.erase(xx.codeAt(1), seam)).isEqualTo(xx.codeAt(2));
    }

    @Test
    void aSideKeepsItsTypeAsItMoves() {
        assertThat(Boundaries.moveSide(PATCH, new Site(4, 2), 3))
                .isEqualTo(Patches.standard(new Box(0, 0, 7, 4), Orders.STANDARD));
        assertThat(Boundaries.moveSide(PATCH, new Site(2, -1), -2))
                .isEqualTo(Patches.standard(new Box(0, 2, 4, 4), Orders.STANDARD));
    }

    @Test
    void anySequenceOfRectanglesAndPaintLeavesAValidRound() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            Code code = PATCH;
            for (int edit = 0; edit < 6; edit++) {
                Box box = Box.spanning(
                        new Point(random.nextInt(9), random.nextInt(9)),
                        new Point(random.nextInt(9), random.nextInt(9)));
                Set<Site> sites = box.points().stream()
                        .map(point -> point.site(Corner.NW))
                        .collect(toSet());
                code = switch (random.nextInt(4)) {
                    case 0 -> Reshaping.erase(code, box);
                    case 1 -> Reshaping.paint(code, sites, random.nextBoolean() ? Basis.X : Basis.Z);
                    default -> Reshaping.fill(code, box);
                };
                assertThat(Validation.problemsOf(Designs.memory(code, 1))).isEmpty();
            }
        }
    }

    @Test
    void anLShapeKeepsOneLogicalQubit() {
        Code shape = Reshaping.fill(PATCH, new Box(0, 2, 8, 4));
        assertThat(LogicalBasis.of(shape)).isNotEmpty();
        assertThat(LogicalBasis.of(
                        Reshaping.paint(shape, Boundaries.sideThrough(shape, new Site(4, 0), site -> true), Basis.Z)))
                .hasSize(1);
    }

    @Test
    void swappingTurnsOnePresetIntoItsPartner() {
        assertThat(Scheduling.swap(PATCH, check -> true))
                .isEqualTo(Designs.swappedMemory(5).codeAt(1));
        assertThat(Scheduling.swap(Scheduling.set(PATCH, check -> true, Orders.RISING), check -> true))
                .isEqualTo(Scheduling.set(PATCH, check -> true, Orders.RISING_SWAPPED));
    }

    @Test
    void removingAPieceAndPuttingItBackChangesNothing() {
        Point qubit = new Point(2, 2);
        assertThat(Pieces.toggleQubit(PATCH, qubit).qubits()).doesNotContain(qubit);
        assertThat(Pieces.toggleQubit(Pieces.toggleQubit(PATCH, qubit), qubit)).isEqualTo(PATCH);
        for (Check check : PATCH.checks()) {
            assertThat(Pieces.toggleCheck(Pieces.toggleCheck(PATCH, check.site()), check.site()))
                    .isEqualTo(PATCH);
        }
    }
}
