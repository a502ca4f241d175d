package hookline.design.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Box;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.circuit.Noise;
import hookline.design.Check;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.Order;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Problem;
import hookline.design.Template;
import hookline.design.edit.Pieces;
import hookline.design.edit.StageEdits;
import hookline.fixtures.Designs;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    private static final Design MEMORY = Template.MEMORY.at(3);
    private static final Site BULK = new Site(0, 0);

    private static List<Problem> problems(Design design) {
        return Channel.compile(design, Noise.DEFAULT) instanceof Compiled.Invalid invalid
                ? invalid.problems()
                : List.of();
    }

    private static Design withBulkCheck(UnaryOperator<Check> change) {
        return StageEdits.changeOrders(
                MEMORY, 1, false, code -> code.map(check -> check.site().equals(BULK) ? change.apply(check) : check));
    }

    @Test
    void checksThatAnticommute() {
        assertThat(problems(withBulkCheck(check -> new Check(BULK, Basis.X, check.order()))))
                .anySatisfy(problem -> {
                    assertThat(problem.message()).contains("X (0.5, 0.5) and Z (1.5, 1.5) anticommute");
                    assertThat(problem.qubits()).containsExactly(new Point(1, 1));
                    assertThat(problem.stageIndex()).isEqualTo(1);
                });
    }

    @Test
    void aQubitUsedTwiceInAStep() {
        assertThat(problems(withBulkCheck(check -> check.withOrder(Order.parse("NE,NW,SW,SE")))))
                .anySatisfy(problem -> assertThat(problem.message()).contains("both use qubit (1, 0) in step 1"));
        assertThat(problems(withBulkCheck(check -> check.withOrder(Order.parse("NW+NE,-,SW,SE")))))
                .anySatisfy(problem ->
                        assertThat(problem.message()).contains("ancilla of Z (0.5, 0.5) is used twice in step 1"));
    }

    @Test
    void interleavedCnots() {
        assertThat(problems(withBulkCheck(check -> check.withOrder(Order.parse("-,NE,SW,SE,NW")))))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.message()).contains("interleave");
                    assertThat(problem.sites()).containsExactly(new Site(-1, 0), BULK);
                    assertThat(problem.advice()).contains("(0, 0)", "(0, 1)");
                });
    }

    @Test
    void nothingToProtect() {
        Code closed = Patches.rectangle(new Box(0, 0, 2, 2), (side, site) -> Basis.X, site -> Orders.STANDARD);
        assertThat(problems(Designs.memory(closed, 2)))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("no logical qubit or outcome"));
        assertThat(problems(Design.empty()))
                .singleElement()
                .satisfies(problem -> assertThat(problem.advice()).contains("Drag out a patch"));
    }

    @Test
    void qubitsThatComeAndGoUnannounced() {
        Design xx = Template.XX.at(3);
        assertThat(problems(xx.withStage(1, xx.roundsAt(1).orElseThrow().preparing(Map.of()))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("never prepared", "(0, 3)"));
        assertThat(problems(xx.withStage(2, xx.roundsAt(2).orElseThrow().measuring(Map.of()))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("vanish"));
    }

    @Test
    void anOutputCodeThatTheStagesDoNotProduce() {
        Design turned =
                MEMORY.withParts(MEMORY.input(), MEMORY.stages(), Pieces.flipType(MEMORY.output(), check -> true));
        assertThat(problems(turned))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("leave these output checks random"));
    }
}
