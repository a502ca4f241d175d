package hookline.design.deformation;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.app.report.Diagnosis;
import hookline.app.report.JsonReport;
import hookline.app.report.TextReport;
import hookline.base.Deadline;
import hookline.base.Remedy;
import hookline.design.Design;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.design.edit.OpenedRounds;
import hookline.engine.faults.Faults;
import hookline.engine.faults.Story;
import hookline.fixtures.Designs;
import hookline.fixtures.GateDesigns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GateStepTest {
    private static List<Deformation> steps(Design design) {
        return Deformations.all(Designs.channel(design), Deadline.inSeconds(60));
    }

    @Test
    void openedRoundsAreDescribedAsTheirChecks() {
        assertThat(steps(OpenedRounds.all(Template.XX.at(3)))).isEqualTo(steps(Template.XX.at(3)));
    }

    @Test
    void theGroupFollowsGatesThatPrepareAndRead() {
        List<Deformation> steps = steps(GateDesigns.closedByGates(3));
        assertThat(steps).extracting(Deformation::stabilizers).containsExactly(0, 9, 9, 0, 0);
        assertThat(steps.get(1).omission()).isEqualTo(Deformation.Omission.RANDOM_OUTCOMES);
        assertThat(steps.get(2).omission()).isEqualTo(Deformation.Omission.NONE);
    }

    @Test
    void aYMeasurementEndsTheLogicalQubit() {
        List<Deformation> steps = steps(GateDesigns.yMeasurement(3));
        assertThat(steps.get(1).summary()).startsWith("9 qubits, 8 stabilizers, 1 logical");
        assertThat(steps.get(2).summary()).startsWith("8 qubits, 8 stabilizers, 0 logical");
        assertThat(equivalents(GateDesigns.yMeasurement(3))).contains("none");
    }

    @Test
    void aStateWithNoCodeIsNotCounted() {
        Design design = GateDesigns.stating();
        assertThat(steps(design).get(1).summary()).contains("no code");
        Diagnosis diagnosis = Designs.diagnose(design);
        assertThat(diagnosis.fullDistance()).isEqualTo(3);
        assertThat(TextReport.of(diagnosis, Optional.of(hook -> true), Remedy.PLAIN))
                .contains("3 (exact)");
        assertThat(JsonReport.of(diagnosis, Optional.of(hook -> true), Remedy.PLAIN))
                .contains("stated parity 1");
    }

    private static List<String> equivalents(Design design) {
        Channel channel = Designs.channel(design);
        Faults faults = Faults.of(channel.program());
        List<String> found = new ArrayList<>();
        faults.forEach(
                faults.all(),
                fault -> channel.outcomeFlippedBy(new Story(channel.annotated(), fault))
                        .ifPresent(outcome -> found.add(EquivalentPaulis.of(channel, outcome)
                                .map(Object::toString)
                                .orElse("none"))));
        return found;
    }

    @Test
    void aFlipHasEquivalentPaulisOnlyWhereGatesJustMeasure() {
        assertThat(equivalents(OpenedRounds.all(Template.XX.at(3)))).isEqualTo(equivalents(Template.XX.at(3)));
        List<String> closed = equivalents(GateDesigns.closedByGates(3));
        assertThat(closed).hasSize(8 + 3 * 8 + 9).filteredOn("none"::equals).hasSize(8 + 9);
    }
}
