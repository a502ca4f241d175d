package hookline.design.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.algebra.Letter;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.design.Cycles;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.Symmetry;
import hookline.design.Template;
import hookline.fixtures.Designs;
import hookline.fixtures.GateDesigns;
import hookline.synthesis.surgery.PatchOperation;
import hookline.synthesis.surgery.Plan;
import hookline.synthesis.surgery.Planner;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatchGatesTest {
    private static final Design MEMORY = Template.MEMORY.at(3);
    private static final Design OPENED = OpenedRounds.all(MEMORY);

    @Test
    void qubitsThatGatesPrepareAndReadGetNothingMore() {
        Design closed = GateDesigns.closedByGates(3);
        assertThat(Lifetimes.reconcile(closed)).isEqualTo(closed);
        assertThat(StageEdits.remove(StageEdits.split(closed, 2, 1), 3))
                .isEqualTo(StageEdits.setRounds(2, 1).change().apply(closed));
        assertThat(Designs.analyze(StageEdits.insertRounds(closed, 1))
                        .distance()
                        .exact())
                .hasValue(3);
        assertThat(StageEdits.remove(closed, 1).roundsAt(1).orElseThrow().prepared())
                .hasSize(9);
        assertThat(Lifetimes.reconcile(GateDesigns.yMeasurement(3))).isEqualTo(GateDesigns.yMeasurement(3));
        Design merge = OpenedRounds.all(Template.XX.at(3));
        assertThat(Lifetimes.reconcile(merge)).isEqualTo(merge);
    }

    @Test
    void aPatchTakesItsGatesAlong() {
        for (Symmetry move : List.of(Symmetry.shift(2, 0), Symmetry.MIRROR_LEFT_RIGHT, Symmetry.CLOCKWISE)) {
            Design moved = StageEdits.changeCode(
                    Clippings.moveGates(OPENED, 1, true, check -> true, move),
                    1,
                    true,
                    code -> Clippings.move(code, check -> true, move));
            assertThat(moved).isEqualTo(move.apply(OPENED));
        }
        assertThatThrownBy(() -> Clippings.moveGates(
                        OPENED, 1, true, check -> check.site().i() < 1, Symmetry.shift(9, 0)))
                .hasMessageContaining("select all of it");
    }

    @Test
    void aCopyHasItsGatesAndLosesThemWhenItIsErased() {
        Symmetry shift = Symmetry.shift(6, 0);
        List<GateRound> gates = Clippings.copyGates(OPENED, 1, check -> true);
        Design two = StageEdits.changeCode(
                Clippings.pasteGates(
                        OPENED,
                        1,
                        gates.stream().map(round -> round.moved(shift::apply)).toList()),
                1,
                true,
                code -> Clippings.paste(code, shift.apply(OPENED.codeAt(1))));
        assertThat(two.roundsAt(1).orElseThrow().ordinaryChecks(0).checks()).isEmpty();
        assertThat(Designs.channel(two).flows()).hasSize(4);
        assertThat(PatchEdits.erase(two, 1, true, new Box(6, 0, 8, 2), (before, after) -> after))
                .isEqualTo(OPENED);
        assertThatThrownBy(() -> Clippings.pasteGates(OPENED, 1, gates)).hasMessageContaining("in use");
    }

    @Test
    void roundsOfGatesFoldAgain() {
        assertThat(Cycles.folded(Cycles.unfolded(OPENED))).isEqualTo(OPENED);
    }

    @Test
    void surgeryKeepsGatesOrSaysWhyNot() {
        PatchOperation prepare = new PatchOperation.Prepare(List.of(new Point(0, 0)), Letter.X);
        assertThat(Planner.plan(GateDesigns.closedByGates(3), prepare))
                .isInstanceOfSatisfying(
                        Plan.Refused.class,
                        refused -> assertThat(refused.reason()).contains("gates of"));
        Design prepared = ((Plan.Ready) Planner.plan(OPENED, prepare)).design();
        Design read = ((Plan.Ready)
                        Planner.plan(prepared, new PatchOperation.ReadOut(List.of(new Point(0, 0)), Letter.X)))
                .design();
        assertThat(read.roundsAt(1).orElseThrow().gates())
                .isEqualTo(OPENED.roundsAt(1).orElseThrow().gates());
        assertThat(Designs.analyze(read).distance().exact()).hasValue(3);
    }
}
