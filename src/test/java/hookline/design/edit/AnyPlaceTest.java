package hookline.design.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.FaultSet;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Stage;
import hookline.design.Symmetry;
import hookline.fixtures.Designs;
import hookline.synthesis.orders.LocalFixes;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The drawing tools do the same wherever a design lies, and in a mirror. */
@Tag("slow")
class AnyPlaceTest {
    private static Design draw(Design design, int card, boolean linked, Symmetry where, Point from, Point to) {
        return PatchEdits.fill(design, card, linked, where.apply(from), where.apply(to), LocalFixes::fitted);
    }

    private static Design erase(Design design, int card, Symmetry where, Point from, Point to) {
        return PatchEdits.erase(
                design, card, false, Box.spanning(where.apply(from), where.apply(to)), LocalFixes::fitted);
    }

    private static Design edited(long seed, Symmetry where) {
        Random random = new Random(seed);
        Point corner = new Point(3 + random.nextInt(3), 3 + random.nextInt(3));
        Design design = draw(Design.empty(), 1, true, where, new Point(0, 0), corner);
        design = draw(design, 1, true, where, new Point(8, 0), corner.plus(8, 0));
        Point qubit = where.apply(new Point(1 + random.nextInt(2), 1 + random.nextInt(2)));
        Site side = where.apply(random.nextBoolean() ? new Site(-1, 1) : new Site(1, corner.y()));
        UnaryOperator<Code> change = switch (random.nextInt(5)) {
            case 0 -> code -> Boundaries.moveSide(code, side, 1 + random.nextInt(2));
            case 1 ->
                code -> Reshaping.paint(
                        code,
                        Boundaries.sideThrough(code, side, site -> true),
                        Boundaries.typeAt(code, side).other());
            case 2 -> code -> Pieces.toggleQubit(code, qubit);
            case 3 -> code -> Pieces.toggleCheck(code, side);
            default -> code -> code;
        };
        design = draw(design, 1, false, where, new Point(corner.x(), 0), new Point(8, corner.y()));
        design = erase(
                StageEdits.insertRounds(design, 1), 2, where, new Point(corner.x() + 1, 0), new Point(7, corner.y()));
        return StageEdits.changeCode(StageEdits.insertRounds(design, 2), 3, false, change);
    }

    private static Design shapes(Design design) {
        return design.withStages(design.stages().stream()
                .<Stage>map(stage -> ((Stage.Rounds) stage)
                        .withCode(((Stage.Rounds) stage).code().unscheduled()))
                .toList());
    }

    @Test
    void randomEditsCommuteWithMovingAndMirroring() {
        for (long seed = 0; seed < 40; seed++) {
            for (Symmetry where : List.of(
                    Symmetry.shift(1, 0), Symmetry.shift(0, -1), Symmetry.MIRROR_LEFT_RIGHT, Symmetry.MIRROR_UP_DOWN)) {
                assertThat(shapes(edited(seed, where)))
                        .as("seed %d, %s", seed, where)
                        .isEqualTo(shapes(where.apply(edited(seed, Symmetry.shift(0, 0)))));
            }
        }
    }

    @Test
    void aTeeNeedsSidesOfOneTypeAndASplitUndoesIt() {
        Symmetry here = Symmetry.shift(0, 0);
        Design design = Design.empty();
        for (Point corner : List.of(new Point(0, 0), new Point(12, 0), new Point(6, 6))) {
            design = draw(design, 1, true, here, corner, corner.plus(4, 4));
        }
        UnaryOperator<Design> tee = apart -> draw(
                draw(apart, 1, true, here, new Point(4, 0), new Point(12, 4)),
                1,
                false,
                here,
                new Point(6, 4),
                new Point(10, 6));
        Design unlike = design;
        assertThatThrownBy(() -> tee.apply(unlike))
                .hasMessageContainingAll("the patch at (6, 6) is Z", "route to its left or right");
        Predicate<Check> third = check -> check.site().j() >= 5;
        design = tee.apply(StageEdits.changeCode(
                design,
                1,
                true,
                code -> Clippings.move(code, third, Clippings.quarterTurn(Clippings.copy(code, third)))));
        design = erase(StageEdits.insertRounds(design, 1), 2, here, new Point(5, 0), new Point(11, 5));
        assertThat(design.output()).isEqualTo(design.input());
        assertThat(design.roundsAt(2).orElseThrow().measured())
                .isEqualTo(design.roundsAt(1).orElseThrow().prepared());
        assertThat(Designs.channel(design).action().name()).hasValue("ZZZ measurement of 1, 2 and 3");
        assertThat(Designs.analyze(design)
                        .solution(FaultSet.PHENOMENOLOGICAL)
                        .distance()
                        .exact())
                .hasValue(5);
    }
}
