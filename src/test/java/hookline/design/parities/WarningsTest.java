package hookline.design.parities;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Words;
import hookline.base.lattice.Point;
import hookline.base.lattice.Site;
import hookline.design.Code;
import hookline.design.Design;
import hookline.design.ParityRole;
import hookline.design.Patches;
import hookline.design.Stage;
import hookline.design.Template;
import hookline.design.edit.Lifetimes;
import hookline.design.edit.StageEdits;
import hookline.design.file.Sample;
import hookline.fixtures.Designs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static final Design MEMORY = Template.MEMORY.at(5, 2);
    private static final Code PATCH = MEMORY.codeAt(1);

    private static List<String> warnings(Design design) {
        return Designs.channel(design).warnings().stream()
                .map(each -> Words.lowerCase(each.kind()) + ": " + each.message())
                .toList();
    }

    private static Design then(Code... codes) {
        return MEMORY.withParts(
                PATCH,
                Stream.concat(Stream.of(PATCH), Stream.of(codes))
                        .<Stage>map(code -> new Stage.Rounds("Next", 2, code))
                        .toList(),
                codes[codes.length - 1]);
    }

    @Test
    void noSampleHasAny() {
        assertThat(Sample.ALL)
                .allSatisfy(sample -> assertThat(warnings(sample.design())).isEmpty());
    }

    @Test
    void aKeyThatNamesNothing() {
        assertThat(warnings(StageEdits.withRole(MEMORY, 1, "nonsense", ParityRole.CHECK)))
                .singleElement()
                .asString()
                .startsWith("unknown-parity: The key \"nonsense\" in the parities of stage 1 (Memory)");
    }

    @Test
    void aSpareQubitIsACheckAndNoLogicalQubit() {
        Design xx = Template.XX.at(3);
        Point spare = new Point(6, 3);
        Stage.Rounds merge = xx.roundsAt(1).orElseThrow();
        Design design = Lifetimes.reconcile(xx.withStage(
                1, merge.withCode(Patches.union(merge.code(), new Code(List.of(spare), List.of())))));
        assertThat(warnings(design))
                .singleElement()
                .asString()
                .startsWith("unchecked-qubit: Stage 1 (Merge) has 1 qubit in no check: (6, 3).");
        assertThat(Designs.analyze(design).distance().exact()).hasValue(3);
    }

    @Test
    void aCheckThatGoesForGoodCreatesALogicalQubitAndOneThatIsSkippedDoesNot() {
        Code holed = PATCH.without(check -> check.site().equals(new Site(1, 1)));
        assertThat(warnings(then(holed)))
                .singleElement()
                .asString()
                .startsWith("new-logical-qubit: Stage 2 (Next) creates 1 logical qubit");
        assertThat(warnings(then(holed, PATCH))).isEmpty();
    }

    @Test
    void aSingleErrorThatNoCheckSeesAndAPatchLeftAlone() {
        assertThat(warnings(then(PATCH.without(check -> check.site().equals(new Site(0, 0))))))
                .first()
                .asString()
                .startsWith("unprotected-logical-qubit: Stage 2 (Next)")
                .contains("(0, 0)");
        assertThat(warnings(then(PATCH.without(check -> true), PATCH)))
                .singleElement()
                .asString()
                .contains("measures none of its checks");
    }
}
