package hookline.synthesis.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.base.algebra.Basis;
import hookline.base.algebra.Letter;
import hookline.base.lattice.Box;
import hookline.base.lattice.Checkerboard;
import hookline.base.lattice.Point;
import hookline.design.Chip;
import hookline.design.Design;
import hookline.design.Orders;
import hookline.design.Patch;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.design.edit.Scheduling;
import hookline.fixtures.Designs;
import hookline.synthesis.surgery.PatchOperation;
import hookline.synthesis.surgery.Plan;
import hookline.synthesis.surgery.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LocksTest {
    private static List<Integer> freeChecks(Design design) {
        return Locks.allBut((stageIndex, site) -> true, design)
                .roundStages()
                .map(stage -> stage.code()
                        .without(check -> stage.locked().contains(check.site()))
                        .checks()
                        .size())
                .toList();
    }

    @Test
    void everyKindOfPatchKeepsItsOrdersForDRoundsBesideATransition() {
        for (Basis ends : Basis.values()) {
            for (Checkerboard board : Checkerboard.values()) {
                Design design = Designs.memory(new Patch(new Box(1, 0, 3, 2), ends, board).code(), 3);
                List<Point> patch = List.of(new Point(2, 1));
                for (PatchOperation operation : List.of(
                        new PatchOperation.Prepare(patch, Letter.Y),
                        new PatchOperation.Idle(),
                        new PatchOperation.Idle(),
                        new PatchOperation.ReadOut(patch, Letter.Y))) {
                    design = ((Plan.Ready) Planner.plan(design, operation)).design();
                }
                assertThat(freeChecks(design)).containsExactly(0, 0, 0, 8, 0, 0, 0, 0);
            }
        }
    }

    @Test
    void otherOrdersBesideATransitionMayStillBeMended() {
        Design design = Template.Y_MEMORY.at(3);
        Stage.Rounds memory = design.roundsAt(3).orElseThrow();
        Design swapped =
                design.withStage(3, memory.withCode(Scheduling.set(memory.code(), check -> true, Orders.SWAPPED)));
        assertThat(freeChecks(swapped)).containsExactly(0, 0, 8, 0, 0, 0);
    }

    @Test
    void aDeadPartInATransitionIsRefusedBeforeAnySearch() {
        Design design = Template.S.at(3).withChip(Chip.PERFECT.withDead(Set.of(new Point(5, 1)), Set.of(), Set.of()));
        List<String> steps = new ArrayList<>();
        assertThatThrownBy(() -> OrderSearch.find(design, new Job(Request.DEFAULT, steps::add), offer -> {}))
                .hasMessageContaining("Measure Y")
                .hasMessageContaining("(5, 1)");
        assertThat(steps).isEmpty();
    }
}
