package hookline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hookline.app.report.Diagnosis;
import hookline.app.report.Reasons;
import hookline.app.report.TextReport;
import hookline.base.Remedy;
import hookline.base.lattice.Box;
import hookline.base.lattice.Site;
import hookline.circuit.FaultSet;
import hookline.circuit.Instruction;
import hookline.design.Code;
import hookline.design.Orders;
import hookline.design.Patches;
import hookline.design.Template;
import hookline.design.compiler.Channel;
import hookline.engine.hooks.Hook;
import hookline.fixtures.Designs;
import hookline.fixtures.ForwardSimulation;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 2, 1", "3, 3, 2", "4, 4, 2", "5, 5, 3", "7, 7, 4", "11, 11, 6"})
    void swappedOrdersHalveTheDistance(int size, int standard, int swapped) {
        assertThat(Designs.analyze(Template.MEMORY.at(size)).distance().exact()).hasValue(standard);
        assertThat(Designs.analyze(Template.XX.at(size)).distance().exact()).hasValue(standard);
        assertThat(Designs.analyze(Designs.swappedMemory(size)).distance().exact())
                .hasValue(swapped);
    }

    @Test
    void tooFewMergeRoundsAreBlamedAndHooksAreNot() {
        Analysis analysis = Designs.analyze(Template.XX.at(5, 4));
        assertThat(analysis.distance().exact()).hasValue(4);
        assertThat(Reasons.ofDistance(analysis))
                .isEqualTo("The number of rounds in Merge sets the distance; the hazardous hooks cost nothing.");
    }

    @Test
    void aStringAroundAHoleIsFoundThoughItMeetsNoBoundary() {
        Code patch = Patches.standard(new Box(0, 0, 10, 10), Orders.STANDARD);
        Analysis analysis = Designs.analyze(Designs.memory(
                patch.without(check -> check.site().equals(new Site(5, 5))), 1));
        assertThat(analysis.solution(FaultSet.PHENOMENOLOGICAL).distance().exact())
                .hasValue(4);
        assertThat(analysis.program().observableCount()).isEqualTo(4);
    }

    @Test
    void hasRoomForMoreThanSixtyFourObservables() {
        Code patches = IntStream.range(0, 40)
                .mapToObj(i ->
                        Patches.standard(new Box(4 * i, 0, 4 * i + 2, 2), i == 39 ? Orders.SWAPPED : Orders.STANDARD))
                .reduce(Patches::union)
                .orElseThrow();
        Analysis analysis = Designs.analyze(Designs.memory(patches, 3));
        assertThat(analysis.program().observableCount()).isEqualTo(80);
        assertThat(analysis.distance().exact()).hasValue(2);
        assertThat(analysis.full().minimalCount())
                .isEqualTo(Designs.analyze(Designs.swappedMemory(3)).full().minimalCount());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7})
    void hooksOnOppositeCornersAreNotGraphLikeAndKeepTheDistance(int size) {
        Analysis analysis = Analysis.of(
                Designs.channel(Designs.with(Orders.OPPOSITE_CORNERS, Template.MEMORY.at(size))), Options.DEFAULT);
        assertThat(analysis.full().graph().isWhole()).isFalse();
        assertThat(analysis.distance().exact()).hasValue(size);
    }

    @Test
    void withNoTimeTheAnswerIsAnIntervalAndHooksAreUndecided() {
        Channel channel = Designs.channel(Designs.with(Orders.OPPOSITE_CORNERS, Template.MEMORY.at(15, 2)));
        Diagnosis diagnosis = Diagnosis.of(channel, Options.DEFAULT.withSeconds(0));
        Analysis analysis = diagnosis.analysis();
        assertThat(analysis.distance().exact()).isEmpty();
        assertThat(analysis.distance().lower()).isBetween(1, 14);
        assertThat(analysis.distance().upper()).isEqualTo(15);
        assertThat(analysis.full().minimalCount()).isEmpty();
        assertThat(analysis.hooks().count(Hook::isUndecided)).isPositive();
        assertThat(TextReport.of(diagnosis, Optional.empty(), Remedy.PLAIN)).contains("at least 0 hazardous");
    }

    @Test
    void aHookListsTheFaultsBehindIt() {
        Analysis analysis = Designs.analyze(Designs.swappedMemory(5));
        int hook = analysis.hooks().all().get(0).edge();
        assertThat(analysis.story(hook).spreadPlaces()).hasSize(2);
        List<Instruction> circuit = analysis.circuit().circuit().unrolled();
        assertThat(analysis.faultsBehind(hook))
                .hasSizeGreaterThan(1)
                .allSatisfy(story -> assertThat(ForwardSimulation.effectOf(circuit, List.of(story.fault())))
                        .isEqualTo(analysis.edges().effect(hook)));
    }

    @Test
    void anInterruptCancelsIt() {
        Channel channel = Designs.channel(Template.MEMORY.at(3));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Analysis.of(channel, Options.DEFAULT)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
